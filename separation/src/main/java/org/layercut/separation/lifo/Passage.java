package org.layercut.separation.lifo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.Support;

/**
 * The inequalities x(u, S) + x(S) + x(S, v) <= |S|, which forbid a path from u through exactly S to
 * v. By the degrees they say that a unit leaves S + u other than from S to v, so a minimum cut
 * finds the most violated one.
 */
final class Passage {
  private final int from;
  private final int to;
  private final int size;
  private final MaxFlow flow;

  Passage(Support support, int from, int to) {
    this.from = from;
    this.to = to;
    size = support.nodes();
    int[] kept =
        IntStream.range(0, support.arcs())
            .filter(arc -> support.head(arc) != to || support.tail(arc) == from)
            .toArray();
    // An arc back into u leaves S too, so it goes to a node that is always outside.
    flow =
        new MaxFlow(
            new Digraph(
                size,
                Arrays.stream(kept).map(support::tail).toArray(),
                Arrays.stream(kept)
                    .map(support::head)
                    .map(head -> head == from ? to : head)
                    .toArray()),
            arc -> support.value(kept[arc]));
  }

  /**
   * Offers the best set of customers that has the node {@code in} and lacks {@code out}; u and v
   * demand nothing.
   */
  void separate(int in, int out, CutFamily family, ArcPoint x, Round round) {
    if (round.violated(
        flow.solve(
            Bits.of(size, from, in), Bits.of(size, 0, size - 1, to, out), Bits.empty(size), 1),
        1)) {
      x.offer(
          family,
          this::write,
          Arrays.stream(Bits.members(flow.nearSources(1).from()))
              .filter(node -> node != from)
              .toArray());
    }
  }

  private int write(int[] set, Inequality.Terms terms) {
    for (int i : set) {
      terms.add(from, i);
      terms.add(i, to);
      for (int j : set) {
        terms.add(i, j);
      }
    }
    return set.length;
  }
}
