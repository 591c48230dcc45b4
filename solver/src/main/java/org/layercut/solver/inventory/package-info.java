/** Internal. The methods for inventory routing. */
@NullMarked
package org.layercut.solver.inventory;

import org.jspecify.annotations.NullMarked;
