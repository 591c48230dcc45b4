/** Internal. The methods for the TD-TSP, TD-TSPTW and TD-SOP. */
@NullMarked
package org.layercut.solver.timedependent;

import org.jspecify.annotations.NullMarked;
