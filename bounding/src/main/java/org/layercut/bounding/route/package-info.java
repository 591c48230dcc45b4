/**
 * Relaxed diagrams of a route under precedences and loads, with their Lagrangian dual (Castro, Cire
 * and Beck).
 */
@NullMarked
package org.layercut.bounding.route;

import org.jspecify.annotations.NullMarked;
