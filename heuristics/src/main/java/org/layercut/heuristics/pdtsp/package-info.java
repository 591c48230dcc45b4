/**
 * Internal. Heuristics for the m-PDTSP, SOP and TSP. A path is the nodes of a network in visiting
 * order.
 */
@NullMarked
package org.layercut.heuristics.pdtsp;

import org.jspecify.annotations.NullMarked;
