package org.layercut.model.timedependent;

import org.layercut.instances.pdtsp.Precedences;
import org.layercut.model.Model;
import org.layercut.separation.timedependent.TriangleCuts;

/**
 * The variables p that say which of two nodes comes first, (26)-(33). The network's arcs and
 * positions are (29) and (30).
 */
final class LinearOrder {
  private LinearOrder() {}

  /** Returns the columns p, which are binary here so that the route determines them. */
  static int[][] addTo(Model model, TimeSpace flow, Precedences order) {
    int n = order.size();
    int[][] p = new int[n][n];
    int[][] follows = new int[n][n];
    for (int i = 1; i < n - 1; i++) {
      for (int j = 1; j < n - 1; j++) {
        String name = flow.z().nodeName(i) + "_" + flow.z().nodeName(j);
        p[i][j] = i == j ? -1 : model.binary("p_" + name, 0);
        if (order.precedes(j, i)) {
          model.variable(p[i][j]).setUb(0); // (31)
        }
        follows[i][j] = flow.any(i, j);
        if (follows[i][j] >= 0) {
          model.row("before_" + name).add(1, p[i][j]).add(-1, follows[i][j]).atLeast(0); // (26)
        }
        if (j < i) {
          model.row("either_" + name).add(1, p[i][j]).add(1, p[j][i]).equalTo(1); // (27)
        }
      }
    }
    model.require(new TriangleCuts(p, follows)); // (28), (33)
    return p;
  }
}
