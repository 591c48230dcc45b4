package org.layercut.separation.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;

/**
 * A graph whose nodes are copies of locations, for paths from the first location to the last that
 * visit one copy of each (Gouveia and Ruthmair 2015, 5). The original graph has one copy of each.
 * Sets of nodes and of locations are {@link Bits}.
 */
@Api
public final class LayeredGraph extends Digraph {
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

  /** The original graph; {@code heads} gives the locations that may follow each one. */
  public static LayeredGraph original(int size, IntFunction<long[]> heads) {
    Ints from = new Ints();
    Ints to = new Ints();
    for (int i = 0; i < size; i++) {
      for (int j : Bits.members(heads.apply(i))) {
        from.add(i);
        to.add(j);
      }
    }
    return new LayeredGraph(
        size,
        IntStream.range(0, size).toArray(),
        new long[size],
        from.toArray(),
        to.toArray(),
        IntStream.range(0, from.size()).toArray(),
        true);
  }

  public boolean isOriginal() {
    return original;
  }

  public int locationCount() {
    return copies.length;
  }

  public int location(int node) {
    return locations[node];
  }

  /** What tells this copy from the others, such as a load. */
  public long state(int node) {
    return states[node];
  }

  public int[] copies(int location) {
    return copies[location];
  }

  /** The arc of the original graph that this arc is a copy of. */
  public int originalArc(int arc) {
    return originalArcs[arc];
  }

  /** The arc between two nodes, or -1. */
  public int arc(int tail, int head) {
    for (int arc : out(tail)) {
      if (head(arc) == head) {
        return arc;
      }
    }
    return -1;
  }

  /**
   * The nodes met by taking a chosen arc from each in turn, from node 0 on; nothing if one has
   * none. It may run into a cycle.
   */
  public Optional<int[]> follow(IntPredicate chosen) {
    int[] path = new int[locationCount()];
    for (int p = 1; p < path.length; p++) {
      OptionalInt arc = Arrays.stream(out(path[p - 1])).filter(chosen).findFirst();
      if (arc.isEmpty()) {
        return Optional.empty();
      }
      path[p] = head(arc.getAsInt());
    }
    return Optional.of(path);
  }

  /** All copies of the given locations. */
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

  /** The locations all of whose copies are among the nodes. */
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
