package org.layercut.separation.route;

import java.util.function.Consumer;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/** The (pi, sigma)-inequalities (36), with X or Y a single node as in 6.1. */
public final class PiSigmaCuts extends SetSeparator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "pi-sigma",
          "A path from X to Y avoids the predecessors of X and the successors of Y",
          "Gouveia and Ruthmair 2015, (36), (47)");

  /** Each node costs a pass over the support, so large sets are left to the lifting of SOP cuts. */
  private static final int LARGEST_SET = 30;

  private final Precedences order;
  private final long[] customers;

  public PiSigmaCuts(LayeredGraph graph, Precedences order) {
    super(graph);
    this.order = order;
    customers = Bits.complement(Bits.of(order.size(), 0, order.size() - 1), order.size());
  }

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  void cutsFor(long[] set, Support support, Consumer<SetCut> cuts) {
    if (Bits.count(set) > LARGEST_SET) {
      return;
    }
    long[] outside = Bits.difference(customers, set);
    // With one node on each side the inequality is an SOP cut, which is separated exactly.
    for (int v : Bits.members(Bits.intersection(set, customers))) {
      long[] y = Bits.intersection(order.successors(v), outside);
      if (Bits.count(y) > 1) {
        cuts.accept(
            SetCut.leaving(set, order.size(), 1)
                .without(Bits.union(order.predecessors(v), order.successors(y))));
      }
      long[] x = Bits.intersection(order.predecessors(v), outside);
      if (Bits.count(x) > 1) {
        cuts.accept(
            SetCut.entering(set, order.size(), 1)
                .without(Bits.union(order.predecessors(x), order.successors(v))));
      }
    }
  }
}
