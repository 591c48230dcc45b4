/**
 * Internal. Local search for the TSP-D. An order lists every customer once, between two copies of
 * the depot.
 */
@NullMarked
package org.layercut.heuristics.drone;

import org.jspecify.annotations.NullMarked;
