package org.layercut.separation.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;

/**
 * Builds a layered graph from a rule for the state, keeping only copies on a path between the
 * depots (5.2).
 */
public final class Layering {
  /** The rule's answer for an arc that cannot be taken. States are not negative. */
  public static final long FORBIDDEN = -1;

  /** The state in which an arc's head is left, given that of its tail. */
  public interface Rule {
    long next(int tail, int head, long state);
  }

  private record Copy(int location, long state) {}

  private final List<Copy> copies = new ArrayList<>();
  private final Map<Copy, Integer> numbers = new HashMap<>();
  private final Ints tails = new Ints();
  private final Ints heads = new Ints();
  private final Ints originalArcs = new Ints();

  private Layering() {}

  /** The layered graph, or nothing if it would pass {@code maxArcs} arcs before trimming. */
  public static Optional<LayeredGraph> expand(
      LayeredGraph original, long start, Rule rule, long maxArcs, Deadline deadline) {
    Layering layering = new Layering();
    layering.number(new Copy(0, start));
    for (int node = 0; node < layering.copies.size(); node++) {
      deadline.check();
      Copy copy = layering.copies.get(node);
      for (int arc : original.out(copy.location)) {
        long state = rule.next(copy.location, original.head(arc), copy.state);
        if (state != FORBIDDEN) {
          layering.tails.add(node);
          layering.heads.add(layering.number(new Copy(original.head(arc), state)));
          layering.originalArcs.add(arc);
        }
      }
      if (layering.tails.size() > maxArcs) {
        return Optional.empty();
      }
    }
    return Optional.of(layering.trim(original.nodes()));
  }

  private int number(Copy copy) {
    return numbers.computeIfAbsent(
        copy,
        key -> {
          copies.add(key);
          return copies.size() - 1;
        });
  }

  private LayeredGraph trim(int locations) {
    Digraph graph = new Digraph(copies.size(), tails.toArray(), heads.toArray());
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
        .filter(node -> copies.get(node).location == locations - 1)
        .forEach(keep);
    for (int k = 0; k < kept.size(); k++) {
      for (int arc : graph.in(kept.get(k))) {
        keep.accept(graph.tail(arc));
      }
    }
    int[] arcs =
        IntStream.range(0, graph.arcs()).filter(arc -> renumbered[graph.head(arc)] >= 0).toArray();
    return new LayeredGraph(
        locations,
        Arrays.stream(kept.toArray()).map(node -> copies.get(node).location).toArray(),
        Arrays.stream(kept.toArray()).mapToLong(node -> copies.get(node).state).toArray(),
        Arrays.stream(arcs).map(arc -> renumbered[graph.tail(arc)]).toArray(),
        Arrays.stream(arcs).map(arc -> renumbered[graph.head(arc)]).toArray(),
        Arrays.stream(arcs).map(originalArcs::get).toArray(),
        false);
  }
}
