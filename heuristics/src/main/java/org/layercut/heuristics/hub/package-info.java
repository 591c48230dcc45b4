/** Internal. Heuristics and approximations for hub networks and facility location. */
@NullMarked
package org.layercut.heuristics.hub;

import org.jspecify.annotations.NullMarked;
