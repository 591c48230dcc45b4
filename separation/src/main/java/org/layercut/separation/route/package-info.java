/**
 * Cuts and layered graphs for one route through all nodes under precedences and loads (Gouveia and
 * Ruthmair 2015). All route problems use them.
 */
@NullMarked
package org.layercut.separation.route;

import org.jspecify.annotations.NullMarked;
