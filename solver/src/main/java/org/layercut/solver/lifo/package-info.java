/** Internal. The methods for the TSPPDL. */
@NullMarked
package org.layercut.solver.lifo;

import org.jspecify.annotations.NullMarked;
