/** How to use layercut from a program, and how to extend it. */
@NullMarked
package org.layercut.examples;

import org.jspecify.annotations.NullMarked;
