/** Internal. Travel costs: explicit matrices and TSPLIB's distance functions. */
@NullMarked
package org.layercut.instances.geometry;

import org.jspecify.annotations.NullMarked;
