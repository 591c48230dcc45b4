/** Internal. The methods for the m-PDTSP, SOP and TSP. */
@NullMarked
package org.layercut.solver.pdtsp;

import org.jspecify.annotations.NullMarked;
