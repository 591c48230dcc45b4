package org.layercut.separation.route;

import java.util.function.Consumer;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/** The pi-inequalities (34): the last exit from a set touches none of its predecessors. */
public final class PiCuts extends SetSeparator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "pi",
          "The last exit from a set avoids its predecessors",
          "Gouveia and Ruthmair 2015, (34), (45)");

  private final Precedences order;

  public PiCuts(LayeredGraph graph, Precedences order) {
    super(graph);
    this.order = order;
  }

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  void cutsFor(long[] set, Support support, Consumer<SetCut> cuts) {
    if (!Bits.has(set, order.size() - 1)) {
      cuts.accept(SetCut.leaving(set, order.size(), 1).without(order.predecessors(set)));
    }
  }
}
