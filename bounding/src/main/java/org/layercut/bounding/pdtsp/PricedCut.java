package org.layercut.bounding.pdtsp;

import java.util.ArrayList;
import java.util.List;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.route.Chains;
import org.layercut.separation.route.SequenceCuts;

/** An inequality of an LP with its dual value. */
public record PricedCut(SetCut cut, double price) {
  /** The same cut in {@link Network#reversed()}. */
  public PricedCut reversed(int nodes) {
    return new PricedCut(
        new SetCut(Bits.mirror(cut.to(), nodes), Bits.mirror(cut.from(), nodes), cut.crossings()),
        price);
  }

  /**
   * The crossings that the precedences force, which are apart in time; none if they do not explain
   * the cut.
   */
  List<Crossing> crossings(Precedences order) {
    long[] excluded = Bits.complement(Bits.union(cut.from(), cut.to()), order.size());
    if (cut.crossings() > 1) {
      return alongChain(order, excluded);
    }
    long[] triggers = Bits.empty(order.size());
    for (int y : Bits.members(cut.to())) {
      if (Bits.containsAll(
          Bits.union(order.predecessors(before(order, y)), order.successors(y)), excluded)) {
        Bits.addAll(triggers, before(order, y));
      }
    }
    for (int x : Bits.members(cut.from())) {
      if (Bits.count(after(order, x)) > 0
          && Bits.containsAll(
              Bits.union(order.predecessors(x), order.successors(after(order, x))), excluded)) {
        Bits.add(triggers, x);
      }
    }
    return Bits.count(triggers) == 0
        ? List.of()
        : List.of(new Crossing(triggers, cut.from(), cut.to(), excluded, price));
  }

  /** Looks for the second and the last but one node of a chain as in {@link SequenceCuts}. */
  private List<Crossing> alongChain(Precedences order, long[] excluded) {
    int n = order.size();
    for (int second : Bits.members(cut.to())) {
      long[] first = before(order, second);
      long[] late = Bits.difference(excluded, order.predecessors(first));
      long[] lasts =
          Bits.count(first) == 0 ? first : Bits.intersection(cut.from(), order.successors(second));
      for (int last : Bits.members(lasts)) {
        if (Bits.count(after(order, last)) == 0
            || !Bits.containsAll(order.successors(after(order, last)), late)) {
          continue;
        }
        long[] between = Bits.intersection(order.successors(second), order.predecessors(last));
        int[] middle =
            Chains.alternating(
                order,
                Bits.intersection(between, cut.from()),
                Bits.intersection(between, cut.to()));
        if (middle.length / 2 + 2 >= cut.crossings()) {
          List<Crossing> crossings =
              new ArrayList<>(
                  List.of(new Crossing(first, cut.from(), Bits.of(n, second), excluded, price)));
          for (int k = 0; k < middle.length; k += 2) {
            crossings.add(
                new Crossing(
                    Bits.of(n, middle[k]), cut.from(), Bits.of(n, middle[k + 1]), excluded, price));
          }
          crossings.add(new Crossing(Bits.of(n, last), cut.from(), cut.to(), excluded, price));
          return crossings;
        }
      }
    }
    return List.of();
  }

  private long[] before(Precedences order, int node) {
    return Bits.intersection(cut.from(), order.predecessors(node));
  }

  private long[] after(Precedences order, int node) {
    return Bits.intersection(cut.to(), order.successors(node));
  }
}
