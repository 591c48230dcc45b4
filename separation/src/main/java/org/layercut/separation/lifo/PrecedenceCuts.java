package org.layercut.separation.lifo;

import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.Support;

/**
 * (10): a set with the start and a delivery, but not its pickup or the end, is left twice. Exact
 * (5.2.1).
 */
public record PrecedenceCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "precedence", "A pickup comes before its delivery", "Cordeau et al. 2010, (10)");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    Support support = Support.of(arcs.graph(), point, round);
    MaxFlow flow = new MaxFlow(support, support::value);
    int size = support.nodes();
    for (int i = 1; i <= arcs.count() && round.wantsMore(); i++) {
      if (round.violated(
          flow.solve(
              Bits.of(size, 0, arcs.count() + i), Bits.of(size, i, size - 1), Bits.empty(size), 2),
          2)) {
        flow.nearSources(2).offer(FAMILY, arcs.graph(), support, round);
      }
    }
  }
}
