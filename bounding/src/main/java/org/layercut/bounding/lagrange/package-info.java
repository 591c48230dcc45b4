/** Internal. Maximises Lagrangian duals, whatever problem they come from. */
@NullMarked
package org.layercut.bounding.lagrange;

import org.jspecify.annotations.NullMarked;
