/**
 * Maximises Lagrangian duals, whatever problem they come from: implement {@link
 * org.layercut.bounding.lagrange.Dual} and pass it to an {@link
 * org.layercut.bounding.lagrange.Optimiser}. Types without {@code @Api} are internal.
 */
@NullMarked
package org.layercut.bounding.lagrange;

import org.jspecify.annotations.NullMarked;
