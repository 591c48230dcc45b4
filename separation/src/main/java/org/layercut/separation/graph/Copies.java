package org.layercut.separation.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;

/** The nodes and arcs of a {@link Layering} while they are found, breadth first. */
public final class Copies {
  /** What an arc costs in the model, the LP solver and its cuts together, roughly. */
  public static final int BYTES_PER_ARC = 1200;

  private record Copy(int location, long state) {}

  private final LayeredGraph original;
  private final long maxArcs;
  private final List<Copy> copies = new ArrayList<>();
  private final Map<Copy, Integer> numbers = new HashMap<>();
  private final Ints tails = new Ints();
  private final Ints heads = new Ints();
  private final Ints originalArcs = new Ints();

  Copies(LayeredGraph original, long maxArcs) {
    this.original = original;
    this.maxArcs = maxArcs;
  }

  /** No arc leaves the location {@code end}; -1 stands for none. */
  Copies explore(long start, Layering.Successors successors, int end, Deadline deadline) {
    number(new Copy(0, start));
    for (int node = 0; node < copies.size(); node++) {
      deadline.check();
      int tail = node;
      Copy copy = copies.get(node);
      for (int arc : original.out(copy.location)) {
        int head = original.head(arc);
        if (copy.location != end && head != 0 && head != copy.location) {
          successors.forEach(copy.location, head, copy.state, state -> add(tail, arc, state));
        }
      }
    }
    return this;
  }

  private void add(int tail, int originalArc, long state) {
    if (tails.size() >= maxArcs) {
      throw new InputException(
          "the layered graph has more than "
              + maxArcs
              + " arcs; let the rule reach fewer states, or raise the limit (the Java heap, -Xmx,"
              + " unless Layering.atMost sets it)");
    }
    tails.add(tail);
    heads.add(number(new Copy(original.head(originalArc), state)));
    originalArcs.add(originalArc);
  }

  private int number(Copy copy) {
    return numbers.computeIfAbsent(
        copy,
        key -> {
          copies.add(key);
          return copies.size() - 1;
        });
  }

  LayeredGraph all() {
    int[] nodes = IntStream.range(0, copies.size()).toArray();
    return graph(nodes, nodes);
  }

  /** The part that reaches a copy of {@code end}, numbered breadth first from those copies. */
  LayeredGraph leadingTo(int end) {
    int[][] in = Digraph.group(copies.size(), heads.toArray());
    int[] renumbered = new int[copies.size()];
    Arrays.fill(renumbered, -1);
    Ints kept = new Ints();
    IntConsumer keep =
        node -> {
          if (renumbered[node] < 0) {
            renumbered[node] = kept.size();
            kept.add(node);
          }
        };
    IntStream.range(0, copies.size())
        .filter(node -> copies.get(node).location == end)
        .forEach(keep);
    for (int k = 0; k < kept.size(); k++) {
      for (int arc : in[kept.get(k)]) {
        keep.accept(tails.get(arc));
      }
    }
    return graph(kept.toArray(), renumbered);
  }

  private LayeredGraph graph(int[] kept, int[] renumbered) {
    int[] arcs =
        IntStream.range(0, heads.size()).filter(arc -> renumbered[heads.get(arc)] >= 0).toArray();
    return new LayeredGraph(
        original.nodes(),
        Arrays.stream(kept).map(node -> copies.get(node).location).toArray(),
        Arrays.stream(kept).mapToLong(node -> copies.get(node).state).toArray(),
        Arrays.stream(arcs).map(arc -> renumbered[tails.get(arc)]).toArray(),
        Arrays.stream(arcs).map(arc -> renumbered[heads.get(arc)]).toArray(),
        Arrays.stream(arcs).map(originalArcs::get).toArray(),
        false);
  }
}
