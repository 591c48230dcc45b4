package org.layercut.heuristics.search;

/**
 * A problem's solutions and moves, for an {@link Annealer}. Solutions are never changed in place.
 */
public interface Landscape<S> {
  /** A new start, with some randomness. */
  S construct();

  /** An infeasible solution, where there are any, costs more than every feasible one. */
  double cost(S solution);

  /** A random neighbour. */
  S shake(S solution);

  /** A local optimum of the neighbourhoods that are too slow for each step. */
  default S descend(S solution) {
    return solution;
  }

  /** A loss that is accepted about every third time at the start of a round. */
  double temperature(S solution);
}
