package org.layercut.separation.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;

/**
 * A directed graph whose nodes are copies of locations, for paths or trees that start at location 0
 * and visit one copy of each location (Gouveia and Ruthmair 2015, 5). An <em>original</em> graph
 * has one copy of each, so its nodes are its locations; {@link Layering} makes the others from it.
 *
 * <p>Locations, nodes and arcs are numbered from 0, and a number outside its range is an {@link
 * IndexOutOfBoundsException}. The graph is immutable: do not write to the arrays that it returns. A
 * set in a {@code long[]} is laid out as by {@link java.util.BitSet#toLongArray}, but always has
 * one word for each 64 possible members or part of 64.
 */
@Api
public final class LayeredGraph extends Digraph {
  /** The graph's own arrays, and the lists from which they are made. */
  private static final int BYTES_PER_ARC = 40;

  private final int[] locations;
  private final long[] states;
  private final int[] originalArcs;
  private final int[][] copies;
  private final boolean original;

  LayeredGraph(
      int locationCount,
      int[] locations,
      long[] states,
      int[] tails,
      int[] heads,
      int[] originalArcs,
      boolean original) {
    super(locations.length, tails, heads);
    this.locations = locations;
    this.states = states;
    this.originalArcs = originalArcs;
    this.original = original;
    copies = group(locationCount, locations);
  }

  /**
   * The original graph with an arc from each location to each other one.
   *
   * @param size the number of locations
   * @return the graph, with arcs ordered by tail and then by head
   * @throws InputException if the size is negative, or the graph too large for the Java heap
   */
  public static LayeredGraph complete(int size) {
    MemoryBudget.require(
        "a complete graph of " + size + " locations", BYTES_PER_ARC * Math.max(0.0, size) * size);
    return of(size, (tail, head) -> true);
  }

  /** Whether the arc from one location to another exists. */
  @FunctionalInterface
  public interface ArcTest {
    boolean test(int tail, int head);
  }

  /**
   * The original graph with the arcs that pass a test.
   *
   * @param size the number of locations
   * @param hasArc asked for each tail and each other location as the head
   * @return the graph, with arcs ordered by tail and then by head
   * @throws InputException if the size is negative
   */
  public static LayeredGraph of(int size, ArcTest hasArc) {
    return original(
        size,
        i ->
            Bits.of(
                size, IntStream.range(0, size).filter(j -> i != j && hasArc.test(i, j)).toArray()));
  }

  /**
   * The original graph with the given sets of heads.
   *
   * @param size the number of locations
   * @param heads for each location, the set of those that may follow it
   * @return the graph, with arcs ordered by tail and then by head
   * @throws InputException if the size is negative, or a head is no location
   */
  public static LayeredGraph original(int size, IntFunction<long[]> heads) {
    if (size < 0) {
      throw new InputException("a graph cannot have " + size + " locations");
    }
    Ints from = new Ints();
    Ints to = new Ints();
    for (int i = 0; i < size; i++) {
      for (int j : Bits.members(heads.apply(i))) {
        from.add(i);
        to.add(j);
      }
    }
    return original(size, from, to);
  }

  static LayeredGraph original(int size, Ints tails, Ints heads) {
    return new LayeredGraph(
        size,
        IntStream.range(0, size).toArray(),
        new long[size],
        tails.toArray(),
        heads.toArray(),
        IntStream.range(0, tails.size()).toArray(),
        true);
  }

  void requireOriginal() {
    if (!original) {
      throw new InputException("layers copy an original graph, and this one is layered already");
    }
  }

  /** Whether this is an original graph, in which node i is location i. */
  public boolean isOriginal() {
    return original;
  }

  /** The number of locations, those without a copy included. */
  public int locationCount() {
    return copies.length;
  }

  /** The location that a node is a copy of. */
  public int location(int node) {
    return locations[node];
  }

  /**
   * What tells a node from the other copies of its location, such as a load; 0 in an original
   * graph.
   */
  public long state(int node) {
    return states[node];
  }

  /** The nodes that are copies of a location, in increasing order; there may be none. */
  public int[] copies(int location) {
    return copies[location];
  }

  /** The only copy of location 0, or -1 if the graph has no node. */
  public int root() {
    return nodes() == 0 ? -1 : copies[0][0];
  }

  /** The arcs that enter any copy of a location, ordered by head. */
  public int[] entering(int location) {
    return Arrays.stream(copies[location]).flatMap(node -> Arrays.stream(in(node))).toArray();
  }

  /** The arcs that leave any copy of a location, ordered by tail. */
  public int[] leaving(int location) {
    return Arrays.stream(copies[location]).flatMap(node -> Arrays.stream(out(node))).toArray();
  }

  /** The arc of the original graph that this arc is a copy of. */
  public int originalArc(int arc) {
    return originalArcs[arc];
  }

  /**
   * Looks for an arc among those that leave a node.
   *
   * @param tail a node, which in a layered graph is not the same as a location
   * @param head another node
   * @return the first arc from {@code tail} to {@code head}, or -1 if there is none
   */
  public int arc(int tail, int head) {
    for (int arc : out(tail)) {
      if (head(arc) == head) {
        return arc;
      }
    }
    return -1;
  }

  /**
   * Reads a path from a solution: starts at the root and always takes the first chosen arc.
   *
   * @param chosen whether an arc is in the solution
   * @return the first {@link #locationCount} nodes of that walk, which repeat if the chosen arcs
   *     form a cycle; nothing if the walk ends sooner
   */
  public Optional<int[]> follow(IntPredicate chosen) {
    if (nodes() == 0) {
      return Optional.empty();
    }
    int[] path = new int[locationCount()];
    path[0] = root();
    for (int p = 1; p < path.length; p++) {
      OptionalInt arc = Arrays.stream(out(path[p - 1])).filter(chosen).findFirst();
      if (arc.isEmpty()) {
        return Optional.empty();
      }
      path[p] = head(arc.getAsInt());
    }
    return Optional.of(path);
  }

  /**
   * Turns locations into nodes.
   *
   * @param set a set of locations
   * @return the set of all their copies; in an original graph, the argument itself
   */
  public long[] copiesOf(long[] set) {
    if (original) {
      return set;
    }
    long[] nodes = Bits.empty(nodes());
    for (int location : Bits.members(set)) {
      for (int node : copies[location]) {
        Bits.add(nodes, node);
      }
    }
    return nodes;
  }

  /**
   * Turns nodes into locations.
   *
   * @param nodes a set of nodes
   * @return the set of the locations that have no copy outside it; in an original graph, the
   *     argument itself
   */
  public long[] locationsWithin(long[] nodes) {
    if (original) {
      return nodes;
    }
    long[] touched = Bits.empty(locationCount());
    for (int node : Bits.members(Bits.complement(nodes, nodes()))) {
      Bits.add(touched, locations[node]);
    }
    return Bits.complement(touched, locationCount());
  }
}
