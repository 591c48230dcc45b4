package org.layercut.instances;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.support.Partition;

/**
 * A solution that is a set of arcs, such as a tree, a matching or an assignment. In JSON it is
 * {@code "arcs": [[1, 2], [1, 3]]}.
 *
 * @param arcs they are kept sorted and without repeats
 */
@Api
public record ArcSet(List<ArcSet.Arc> arcs) implements Solution {
  static final String FIELD = "arcs";

  /**
   * An arc by the ids of its ends, which count from 1.
   *
   * @param from the node that is left
   * @param to the node that is entered
   */
  public record Arc(int from, int to) {
    @Override
    public String toString() {
      return from + ">" + to;
    }
  }

  public ArcSet {
    arcs =
        arcs.stream()
            .sorted(Comparator.comparingInt(Arc::from).thenComparingInt(Arc::to))
            .distinct()
            .toList();
  }

  /**
   * The forest with an arc from each node's parent to the node.
   *
   * @param parents by node, with nodes numbered from 0; negative for a root
   */
  public static ArcSet ofParents(int[] parents) {
    return new ArcSet(
        IntStream.range(0, parents.length)
            .filter(v -> parents[v] >= 0)
            .mapToObj(v -> new Arc(parents[v] + 1, v + 1))
            .toList());
  }

  static ArcSet read(JsonValue pairs) {
    return new ArcSet(
        pairs.items().stream()
            .map(pair -> new Arc(pair.items(2).get(0).id(), pair.items().get(1).id()))
            .toList());
  }

  /**
   * The inverse of {@link #ofParents}.
   *
   * @param nodes the number of nodes
   * @return each node's parent, numbered from 0, and -1 for a root. Empty unless the arcs are a
   *     forest: all ids from 1 to {@code nodes}, no node entered twice, and no cycle
   */
  public Optional<int[]> parents(int nodes) {
    int[] parents = new int[nodes];
    Arrays.fill(parents, -1);
    Partition trees = new Partition(nodes);
    for (Arc arc : arcs) {
      if (Math.min(arc.from, arc.to) < 1
          || Math.max(arc.from, arc.to) > nodes
          || parents[arc.to - 1] >= 0
          || !trees.join(arc.from - 1, arc.to - 1)) {
        return Optional.empty();
      }
      parents[arc.to - 1] = arc.from - 1;
    }
    return Optional.of(parents);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of(FIELD, arcs.stream().map(arc -> List.of(arc.from, arc.to)).toList());
  }

  @Override
  public String toString() {
    return arcs.isEmpty()
        ? "no arcs"
        : arcs.stream().map(Arc::toString).collect(Collectors.joining(" "));
  }
}
