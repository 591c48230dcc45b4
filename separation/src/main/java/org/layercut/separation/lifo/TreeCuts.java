package org.layercut.separation.lifo;

import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.Support;

/**
 * The requests form a tree on the floor: of each set, one is loaded onto something outside it.
 * Exact.
 */
public record TreeCuts(TreeColumns tree) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "stack-tree", "Every set of requests rests on something outside it", "layercut");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    int size = tree.on().length;
    Support support = Support.of(size, (r, a) -> tree.on()[r][a] < 0 ? 0 : point[tree.on()[r][a]]);
    MaxFlow flow = new MaxFlow(support, support::value);
    for (int a = 1; a < size && round.wantsMore(); a++) {
      if (round.violated(flow.solve(Bits.of(size, 0), Bits.of(size, a), Bits.empty(size), 1), 1)) {
        int[] set = Bits.members(flow.nearSinks(1).to());
        RowSum inside = new RowSum();
        for (int r : set) {
          for (int b : set) {
            inside.add(1, tree.on()[r][b]);
          }
        }
        round.add(inside.atMost(FAMILY, set.length - 1));
      }
    }
  }
}
