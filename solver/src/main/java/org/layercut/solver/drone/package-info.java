/** Internal. The methods for the TSP-D. Section numbers are those of Tang 2021. */
@NullMarked
package org.layercut.solver.drone;

import org.jspecify.annotations.NullMarked;
