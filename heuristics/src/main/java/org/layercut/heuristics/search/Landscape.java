package org.layercut.heuristics.search;

import org.layercut.instances.Api;

/**
 * A problem's solutions and moves, for an {@link Annealer}. No method may change a solution that it
 * is given or has returned; for moves in place, implement {@link Walk}.
 *
 * @param <S> the type of a solution
 */
@Api
public interface Landscape<S> {
  /** Builds a new start. It should be random, so that rounds start in different places. */
  S construct();

  /**
   * The value to minimise.
   *
   * @param solution any solution of this landscape
   * @return its cost, which may be negative but not NaN. An infeasible solution must cost more than
   *     every feasible one
   */
  double cost(S solution);

  /**
   * Makes a random move.
   *
   * @param solution the current solution
   * @return a neighbour, or the same solution if the draw gave none
   */
  S shake(S solution);

  /**
   * Improves the best solution of a round by moves that are too slow for each step, for example
   * with {@link Vnd}.
   *
   * @param solution the solution to improve
   * @return one that costs no more; by default the same
   */
  default S descend(S solution) {
    return solution;
  }

  /**
   * Sets the scale of the schedule.
   *
   * @param solution the start of a round
   * @return the loss, in units of cost, that is accepted with probability 1/e at full heat; a
   *     fraction of the cost of one arc is typical
   */
  double temperature(S solution);
}
