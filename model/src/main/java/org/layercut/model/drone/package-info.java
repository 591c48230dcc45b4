/** Internal. The models of the TSP-D. Equation numbers are those of Tang 2021. */
@NullMarked
package org.layercut.model.drone;

import org.jspecify.annotations.NullMarked;
