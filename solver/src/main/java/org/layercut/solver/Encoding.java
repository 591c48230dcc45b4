package org.layercut.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.ArcSet;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.model.ArcVariables;

/**
 * How a problem's solutions appear in a model. A point has one value per column of the model. Only
 * {@link #decode} is needed; the other methods make searches quicker, and their defaults are safe.
 */
@Api
@FunctionalInterface
public interface Encoding {
  /** For a model that only gives a bound. */
  Encoding NONE = point -> Optional.empty();

  /** What {@link #heuristic} gives if there is none. */
  Consumer<double[]> NO_HEURISTIC = point -> {};

  /**
   * For a problem whose solutions are {@link ArcSet}s: the arcs with x at 1. It takes starts, can
   * be audited and is drawn, if x are the model's only integer variables.
   *
   * @param x binary variables on an original graph, whose node v has the id v + 1
   * @return the encoding
   */
  static Encoding ofArcs(ArcVariables x) {
    return new ArcSetEncoding(x);
  }

  /**
   * Reads a solution from a point. It is checked afterwards, so it may be infeasible.
   *
   * @param point its integer columns are whole, up to the LP's tolerance
   * @return the solution, or nothing if the point makes no sense as one
   */
  Optional<Solution> decode(double[] point);

  /**
   * The inverse of {@link #decode}, which an audit and the start of an open model need.
   *
   * @param solution a feasible solution
   * @return the integer columns that are not 0, each as often as its value, and -1 for a part of
   *     the solution that has no column; nothing if this is not implemented
   */
  default Optional<IntStream> encode(Solution solution) {
    return Optional.empty();
  }

  /**
   * A heuristic that the tree calls now and then.
   *
   * @param seed differs from thread to thread, and each has a heuristic of its own
   * @return takes LP points, and offers what it finds to the run
   */
  default Consumer<double[]> heuristic(long seed) {
    return NO_HEURISTIC;
  }

  /**
   * The same as the formulation's paper has it, if at all. Under {@code as-published} it takes the
   * place of {@link #heuristic}.
   */
  default Optional<Consumer<double[]>> publishedHeuristic(long seed) {
    return Optional.empty();
  }

  /** Whether the integer columns are binary, and no solution's ones are among another's. */
  default boolean onesDetermine() {
    return false;
  }

  /**
   * Whether {@link #decode} reads the integer columns alone, so that the checker's verdict settles
   * them.
   */
  default boolean integersDecide() {
    return false;
  }

  /** Whether the continuous columns, too, can be whole at every solution. CP-SAT has no others. */
  default boolean allWhole() {
    return false;
  }

  /** The lines of a point's picture, for {@code layercut plot}. */
  default List<Link> links(double[] point) {
    return List.of();
  }

  /** Among fractional columns, only those of the highest priority are branched on. */
  default int priority(int column) {
    return 0;
  }
}
