package org.layercut.separation.graph;

import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;

/**
 * Builds a {@link LayeredGraph} from a state rule (Gouveia and Ruthmair 2015, 5.2). A state is any
 * number that tells the copies of a location apart, such as a load, a time or a depth. Location 0
 * is the root and has one copy; every other copy is one that the rule can reach from there. Arcs
 * into location 0 and loops are never copied.
 *
 * <pre>{@code
 * // Trees of depth at most 3: the state is the number of hops from the root.
 * LayeredGraph hops =
 *     Layering.of(LayeredGraph.complete(n), 0, (i, j, h) -> h < 3 ? h + 1 : Layering.FORBIDDEN)
 *         .trees();
 * }</pre>
 *
 * <p>A layering is immutable. Building asks the rule once for each copy and each original arc that
 * leaves its location. The same rule always gives the same numbering of nodes and arcs.
 */
@Api
public final class Layering {
  /** A {@link Rule}'s answer for an arc that cannot be taken. Every other long is a state. */
  public static final long FORBIDDEN = Long.MIN_VALUE;

  /** A rule under which an arc leads to at most one copy of its head. */
  @FunctionalInterface
  public interface Rule {
    /**
     * Follows an original arc.
     *
     * @param tail the location that the arc leaves
     * @param head the location that it enters
     * @param state the state at the tail
     * @return the state at the head, or {@link #FORBIDDEN}
     */
    long next(int tail, int head, long state);
  }

  /** A rule under which an arc may lead to several copies of its head. */
  @FunctionalInterface
  public interface BranchingRule {
    /**
     * Follows an original arc.
     *
     * @param tail the location that the arc leaves
     * @param head the location that it enters
     * @param state the state at the tail
     * @return the possible states at the head, and none if the arc cannot be taken; a repeated
     *     state counts once
     */
    LongStream next(int tail, int head, long state);
  }

  /** Both kinds of rule, without a stream for each arc of the simple kind. */
  interface Successors {
    void forEach(int tail, int head, long state, LongConsumer action);
  }

  private final LayeredGraph original;
  private final long start;
  private final Successors successors;
  private final long maxArcs;
  private final Deadline deadline;

  private Layering(
      LayeredGraph original, long start, Successors successors, long maxArcs, Deadline deadline) {
    this.original = original;
    this.start = start;
    this.successors = successors;
    this.maxArcs = maxArcs;
    this.deadline = deadline;
  }

  /**
   * A layering in which the state at an arc's tail decides the state at its head.
   *
   * @param original the graph of the locations
   * @param start the state at the root
   * @param rule the state after each arc
   * @return the layering; {@link #paths} or {@link #trees} builds its graph
   * @throws InputException if {@code original} is itself layered, or has no location
   */
  public static Layering of(LayeredGraph original, long start, Rule rule) {
    return create(
        original,
        start,
        (tail, head, state, action) -> {
          long next = rule.next(tail, head, state);
          if (next != FORBIDDEN) {
            action.accept(next);
          }
        });
  }

  /**
   * A layering in which an arc may lead to several states, such as the possible demands of the
   * subtree below it.
   *
   * @param original the graph of the locations
   * @param start the state at the root
   * @param rule the states after each arc
   * @return the layering; {@link #paths} or {@link #trees} builds its graph
   * @throws InputException if {@code original} is itself layered, or has no location
   */
  public static Layering branching(LayeredGraph original, long start, BranchingRule rule) {
    return create(
        original,
        start,
        (tail, head, state, action) ->
            rule.next(tail, head, state).sequential().distinct().forEachOrdered(action));
  }

  private static Layering create(LayeredGraph original, long start, Successors successors) {
    original.requireOriginal();
    if (original.nodes() == 0) {
      throw new InputException("a graph without locations has no root to start the layers from");
    }
    long maxArcs = MemoryBudget.bytes() / Copies.BYTES_PER_ARC;
    return new Layering(original, start, successors, maxArcs, Deadline.none());
  }

  /**
   * Sets the size at which building is refused. The default is what a linear program over the graph
   * can hold: one arc for each 1,200 bytes of the Java heap limit.
   *
   * @param arcs the most arcs, counted before {@link #paths} removes dead ends
   * @return a layering with this limit
   * @throws InputException if {@code arcs} is negative
   */
  public Layering atMost(long arcs) {
    if (arcs < 0) {
      throw new InputException("the limit on a layered graph's arcs is negative: " + arcs);
    }
    return new Layering(original, start, successors, arcs, deadline);
  }

  /**
   * Sets when building is given up. The default is never.
   *
   * @param stop the deadline
   * @return a layering with this deadline
   */
  public Layering until(Deadline stop) {
    return new Layering(original, start, successors, maxArcs, stop);
  }

  /**
   * Builds the graph for paths from location 0 to the last location. For a tour, let the last
   * location be a second depot. Only copies that lie on a walk between the two are kept, and no arc
   * leaves the last location.
   *
   * @return the graph, which has no node if the last location cannot be reached. Its root is {@link
   *     LayeredGraph#root}, not node 0
   * @throws InputException if the graph passes the limit of {@link #atMost}
   * @throws Deadline.Expired if the deadline of {@link #until} passes
   */
  public LayeredGraph paths() {
    int end = original.nodes() - 1;
    return new Copies(original, maxArcs).explore(start, successors, end, deadline).leadingTo(end);
  }

  /**
   * Builds the graph for trees that are directed away from location 0. Every copy that the root
   * reaches is kept, since any may be a leaf.
   *
   * @return the graph, with nodes in breadth-first order from the root, which is node 0. A location
   *     that cannot be reached has no copy
   * @throws InputException if the graph passes the limit of {@link #atMost}
   * @throws Deadline.Expired if the deadline of {@link #until} passes
   */
  public LayeredGraph trees() {
    return new Copies(original, maxArcs).explore(start, successors, -1, deadline).all();
  }
}
