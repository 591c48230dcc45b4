package org.layercut.heuristics.search;

import java.util.List;
import java.util.Optional;
import org.layercut.instances.Api;
import org.layercut.instances.support.Deadline;

/**
 * Variable neighbourhood descent: tries the neighbourhoods in order, and returns to the first after
 * each improvement, until none improves. With one neighbourhood it is plain local search.
 */
@Api
public final class Vnd {
  /**
   * One kind of move.
   *
   * @param <S> the type of a solution
   */
  @FunctionalInterface
  public interface Neighbourhood<S> {
    /**
     * Makes an improving move: the first, the best or any other.
     *
     * @param solution the current solution, which may be changed in place and returned
     * @return a strictly better solution, or nothing if there is none. One that is only as good may
     *     keep the descent going until its deadline
     */
    Optional<S> improve(S solution);
  }

  private Vnd() {}

  /**
   * Descends to a solution that no neighbourhood improves.
   *
   * @param start the first solution
   * @param neighbourhoods the kinds of move, best with the quickest first
   * @param deadline polled before each call of a neighbourhood
   * @return the local optimum, or the solution reached when the deadline expired
   */
  public static <S> S descend(
      S start, List<? extends Neighbourhood<S>> neighbourhoods, Deadline deadline) {
    S solution = start;
    int next = 0;
    while (next < neighbourhoods.size() && !deadline.expired()) {
      Optional<S> better = neighbourhoods.get(next).improve(solution);
      solution = better.orElse(solution);
      next = better.isPresent() ? 0 : next + 1;
    }
    return solution;
  }
}
