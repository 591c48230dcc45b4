package org.layercut.separation.graph;

import java.util.Arrays;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Ints;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;

/**
 * The inequality x(from, to) >= crossings for two disjoint node sets. Nodes in neither are
 * excluded.
 */
public record SetCut(long[] from, long[] to, int crossings) {

  /** The cut between a set and all other nodes of a graph. */
  public static SetCut leaving(long[] set, int nodes, int crossings) {
    return new SetCut(set, Bits.complement(set, nodes), crossings);
  }

  public static SetCut entering(long[] set, int nodes, int crossings) {
    return new SetCut(Bits.complement(set, nodes), set, crossings);
  }

  public SetCut without(long[] nodes) {
    return new SetCut(Bits.difference(from, nodes), Bits.difference(to, nodes), crossings);
  }

  public double value(Support support) {
    return support.flow(from, to);
  }

  /** Adds the cut to the round if it is violated enough, and says whether it was. */
  public boolean offer(CutFamily family, LayeredGraph graph, Support support, Round round) {
    boolean violated = round.violated(value(support), crossings);
    if (violated) {
      round.add(row(family, graph));
    }
    return violated;
  }

  /**
   * The row on the graph's arcs. In the original graph the degree equations give two more forms;
   * the sparsest wins.
   */
  public Row row(CutFamily family, LayeredGraph graph) {
    return sparsestRow(family, graph).from(this);
  }

  private Row sparsestRow(CutFamily family, LayeredGraph graph) {
    Ints across = new Ints();
    Ints otherOut = new Ints();
    for (int node : Bits.members(from)) {
      for (int arc : graph.out(node)) {
        (Bits.has(to, graph.head(arc)) ? across : otherOut).add(arc);
      }
    }
    if (!graph.isOriginal()) {
      return Row.atLeast(family.name(), across.toArray(), crossings);
    }
    int otherIn = -across.size();
    for (int node : Bits.members(to)) {
      otherIn += graph.in(node).length;
    }
    if (across.size() < Math.min(otherOut.size(), otherIn)) {
      return Row.atLeast(family.name(), across.toArray(), crossings);
    }
    if (otherOut.size() <= otherIn) {
      return Row.atMost(
          family.name(),
          otherOut.toArray(),
          Bits.count(from) - (Bits.has(from, graph.nodes() - 1) ? 1 : 0) - crossings);
    }
    Ints arcs = new Ints();
    for (int node : Bits.members(to)) {
      for (int arc : graph.in(node)) {
        if (!Bits.has(from, graph.tail(arc))) {
          arcs.add(arc);
        }
      }
    }
    int[] sorted = arcs.toArray();
    Arrays.sort(sorted);
    return Row.atMost(
        family.name(), sorted, Bits.count(to) - (Bits.has(to, 0) ? 1 : 0) - crossings);
  }
}
