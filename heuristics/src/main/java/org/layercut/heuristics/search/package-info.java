/**
 * The frames of local search, which know no problem: {@link org.layercut.heuristics.search.Vnd},
 * {@link org.layercut.heuristics.search.Grasp}, and annealing by {@link
 * org.layercut.heuristics.search.Annealer} or, in place, {@link
 * org.layercut.heuristics.search.Cooling}. Types without {@code @Api} are internal.
 */
@NullMarked
package org.layercut.heuristics.search;

import org.jspecify.annotations.NullMarked;
