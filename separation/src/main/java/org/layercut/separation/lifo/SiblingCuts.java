package org.layercut.separation.lifo;

import java.util.function.IntToDoubleFunction;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.Support;

/**
 * The requests loaded onto r form one path: a set of them is entered as often as any member lies on
 * r. Exact.
 */
public record SiblingCuts(TreeColumns tree) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily("sibling", "The requests that lie on the same one form a path", "layercut");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    for (int r = 0; r < tree.on().length && round.wantsMore(); r++) {
      separate(r, point, round);
    }
  }

  private void separate(int r, double[] point, Round round) {
    int size = tree.on().length;
    IntToDoubleFunction value = column -> column < 0 ? 0 : point[column];
    Support support =
        Support.of(
            size, (a, b) -> value.applyAsDouble(a == r ? tree.first(r, b) : tree.next()[r][a][b]));
    MaxFlow flow = new MaxFlow(support, support::value);
    for (int a = 1; a < size; a++) {
      double share = value.applyAsDouble(tree.on()[r][a]);
      if (round.exceeded(share)
          && round.exceeded(
              share - flow.solve(Bits.of(size, r), Bits.of(size, a), Bits.empty(size), share))) {
        int[] set = Bits.members(flow.nearSinks(1).to());
        RowSum inside = new RowSum().add(1, tree.on()[r][a]);
        for (int b : set) {
          inside.add(-1, tree.on()[r][b]);
          for (int c : set) {
            inside.add(1, tree.next()[r][b][c]);
          }
        }
        round.add(inside.atMost(FAMILY, 0));
      }
    }
  }
}
