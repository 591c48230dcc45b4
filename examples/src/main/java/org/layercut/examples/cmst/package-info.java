/** A whole new problem from outside: the capacitated minimum spanning tree. */
@NullMarked
package org.layercut.examples.cmst;

import org.jspecify.annotations.NullMarked;
