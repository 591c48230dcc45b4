/** A fractional point goes in, violated inequalities come out. Nothing here knows an LP solver. */
@NullMarked
package org.layercut.separation;

import org.jspecify.annotations.NullMarked;
