/** Internal. Heuristics for inventory routing. */
@NullMarked
package org.layercut.heuristics.inventory;

import org.jspecify.annotations.NullMarked;
