package org.layercut.heuristics.search;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;

/**
 * A greedy randomised adaptive search procedure with an archive against repeated starts (Gouveia
 * and Ruthmair 2015, 7.3). The first start is the greedy solution; later ones draw each step from a
 * few of the cheapest candidates. Not for several threads at once.
 *
 * @param <S> the type of a solution
 */
@Api
public final class Grasp<S> {
  private static final int TRIES = 10;
  private static final int LARGEST_ARCHIVE = 100_000;

  /**
   * Builds a solution step by step.
   *
   * @param <S> the type of a solution
   */
  @FunctionalInterface
  public interface Construction<S> {
    /**
     * Builds one solution.
     *
     * @param choices each step should draw from this many of the cheapest candidates, for example
     *     with {@link Cheapest}; 1 asks for the greedy solution
     * @return a new feasible solution, or nothing after a dead end
     */
    Optional<S> build(int choices);
  }

  private final int choices;
  private final ToIntFunction<? super S> hash;
  private final Set<Integer> archive = new HashSet<>();

  /**
   * Starts with an empty archive. It holds hashes only, and is emptied after 100,000 of them.
   *
   * @param choices the candidates to draw from once the greedy solution has been used
   * @param hash equal for equal solutions, such as {@code Arrays::hashCode}
   * @throws InputException if {@code choices} is below 1
   */
  public Grasp(int choices, ToIntFunction<? super S> hash) {
    if (choices < 1) {
      throw new InputException("GRASP needs at least 1 choice in each step, not " + choices);
    }
    this.choices = choices;
    this.hash = hash;
  }

  /**
   * Builds a start that is not in the archive. It tries the greedy solution first, and allows one
   * more choice after each dead end.
   *
   * @param construction may differ from call to call, as when an LP's solution guides it
   * @return the start, or nothing after ten dead ends or repeats
   */
  public Optional<S> construct(Construction<S> construction) {
    if (archive.size() > LARGEST_ARCHIVE) {
      archive.clear();
    }
    int width = 1;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      Optional<S> start = construction.build(width);
      if (start.isPresent() && archive.add(hash.applyAsInt(start.get()))) {
        return start;
      }
      width = start.isEmpty() ? width + 1 : Math.max(choices, width);
    }
    return Optional.empty();
  }

  /**
   * Constructs and improves solutions, again and again.
   *
   * @param construction builds the starts
   * @param descent improves a start, for example by {@link Vnd}; it must not later change what it
   *     returns
   * @param cost the value to minimise
   * @param starts how often to call {@link #construct}
   * @param deadline polled before each start
   * @return the cheapest solution of this call, or nothing if no start was built
   * @throws InputException if {@code starts} is negative
   */
  public Optional<S> search(
      Construction<S> construction,
      UnaryOperator<S> descent,
      ToDoubleFunction<? super S> cost,
      long starts,
      Deadline deadline) {
    if (starts < 0) {
      throw new InputException("the number of starts is negative: " + starts);
    }
    Optional<S> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (long k = 0; k < starts && !deadline.expired(); k++) {
      Optional<S> next = construct(construction).map(descent);
      double value = next.map(cost::applyAsDouble).orElse(Double.POSITIVE_INFINITY);
      if (best.isEmpty() || value < least) {
        best = next;
        least = value;
      }
    }
    return best;
  }
}
