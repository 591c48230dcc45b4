package org.layercut.bounding.pdtsp;

/**
 * Lower bounds on the two parts of a route, before and after the node that a path goes to next.
 *
 * <p>A {@link Perimeter} needs two more things. The bounds are consistent: along a route that is
 * still of interest, no arc lowers {@link #from} or raises {@link #upTo} by more than it costs. And
 * the bound for the reversed network gives the same two values at the same state, swapped.
 */
public interface CompletionBound extends Ranking {
  /** The bound from {@code next} to the end depot, for a path that goes there now. */
  double from(int next);

  /** The bound from the start depot through the visited nodes to {@code next}. */
  double upTo(int next);

  /** What both bounds have given up for round-off. */
  double margin();

  @Override
  default double rank(int next, double cost, double cutoff) {
    double estimate = cost + from(next);
    return estimate < cutoff ? estimate : Double.POSITIVE_INFINITY;
  }
}
