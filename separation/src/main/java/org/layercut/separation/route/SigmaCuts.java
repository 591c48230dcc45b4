package org.layercut.separation.route;

import java.util.function.Consumer;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/** The sigma-inequalities (35): the first entry into a set touches none of its successors. */
public final class SigmaCuts extends SetSeparator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "sigma",
          "The first entry into a set avoids its successors",
          "Gouveia and Ruthmair 2015, (35), (46)");

  private final Precedences order;

  public SigmaCuts(LayeredGraph graph, Precedences order) {
    super(graph);
    this.order = order;
  }

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  void cutsFor(long[] set, Support support, Consumer<SetCut> cuts) {
    if (!Bits.has(set, 0)) {
      cuts.accept(SetCut.entering(set, order.size(), 1).without(order.successors(set)));
    }
  }
}
