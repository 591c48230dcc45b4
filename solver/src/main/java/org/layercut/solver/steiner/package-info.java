/** Internal. The methods for the prize-collecting and the hub Steiner tree. */
@NullMarked
package org.layercut.solver.steiner;

import org.jspecify.annotations.NullMarked;
