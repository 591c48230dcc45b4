package org.layercut.model.lifo;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.lifo.Arcs;
import org.layercut.separation.lifo.SiblingCuts;
import org.layercut.separation.lifo.TreeColumns;
import org.layercut.separation.lifo.TreeCuts;
import org.layercut.separation.pdtsp.LoadFlowCuts;

/**
 * The route as an ordered tree, in which a request's parent is the one that it is loaded onto. The
 * children of r form a path from r's pickup to r's delivery, and each arc from a delivery to a
 * pickup lies on one such path. This implies (35)-(37).
 */
public final class StackTree implements LifoFormulation {
  @Override
  public Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs) {
    int n = arcs.count();
    model.expect((double) n * n * n);
    TreeColumns tree = columns(model, x, arcs);
    for (int r = 0; r <= n; r++) {
      for (int a = 1; a <= n; a++) {
        if (a != r) {
          addChild(model, x, tree, r, a);
        }
      }
    }
    for (int a = 1; a <= n; a++) {
      for (int b = 1; b <= n; b++) {
        if (a != b && arcs.of(n + a, b) >= 0) {
          RowBuilder row =
              model.row("link_" + x.arcName(arcs.of(n + a, b))).add(-1, arcs.of(n + a, b));
          for (int r = 0; r <= n; r++) {
            row.add(1, tree.next()[r][a][b]);
          }
          row.equalTo(0);
        }
      }
    }
    model.require(new TreeCuts(tree));
    model.require(new SiblingCuts(tree));
    if (arcs.requests().network().capacitated()) {
      model.require(new LoadFlowCuts(x.graph(), arcs.requests().network()), x);
    }
    return path -> {
      int[] parents = arcs.requests().parents(path);
      return IntStream.rangeClosed(1, n).map(a -> tree.on()[parents[a]][a]);
    };
  }

  private static TreeColumns columns(Model model, ArcVariables x, Arcs arcs) {
    int n = arcs.count();
    TreeColumns tree = new TreeColumns(arcs, new int[n + 1][n + 1], new int[n + 1][n + 1][n + 1]);
    for (int r = 0; r <= n; r++) {
      for (int a = 0; a <= n; a++) {
        String name = x.nodeName(r) + "_" + x.nodeName(a);
        tree.on()[r][a] = a == 0 || a == r ? -1 : model.binary("on_" + name, 0);
        for (int b = 0; b <= n; b++) {
          boolean possible = tree.on()[r][a] >= 0 && b != 0 && b != r && arcs.of(n + a, b) >= 0;
          tree.next()[r][a][b] =
              possible ? model.continuous("next_" + name + "_" + x.nodeName(b), 1) : -1;
        }
      }
    }
    return tree;
  }

  /** A child of r is entered and left on r's path. */
  private static void addChild(Model model, ArcVariables x, TreeColumns tree, int r, int a) {
    String name = x.nodeName(r) + "_" + x.nodeName(a);
    RowBuilder before =
        model.row("before_" + name).add(-1, tree.on()[r][a]).add(1, tree.first(r, a));
    RowBuilder after = model.row("after_" + name).add(-1, tree.on()[r][a]).add(1, tree.last(r, a));
    for (int b = 1; b < tree.on().length; b++) {
      before.add(1, tree.next()[r][b][a]);
      after.add(1, tree.next()[r][a][b]);
    }
    before.equalTo(0);
    after.equalTo(0);
  }
}
