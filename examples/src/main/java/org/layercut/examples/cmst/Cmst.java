package org.layercut.examples.cmst;

import java.util.stream.IntStream;
import org.layercut.instances.ArcSet;
import org.layercut.instances.CustomInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.ProblemType;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;

/** Connect all points to point 0, with at most {@code capacity} others on each of its branches. */
record Cmst(String name, double[][] points, int capacity) implements CustomInstance {
  static final ProblemType TYPE =
      ProblemType.of("cmst", "Capacitated minimum spanning tree", "Esau and Williams 1966");

  Cmst {
    if (points.length == 0 || capacity < 1) {
      throw new InputException("a cmst needs a root and a capacity of at least 1");
    }
  }

  int size() {
    return points.length;
  }

  double cost(int i, int j) {
    return Math.rint(Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]));
  }

  @Override
  public ProblemType type() {
    return TYPE;
  }

  @Override
  public boolean hasIntegerCosts() {
    return true;
  }

  @Override
  public Verdict check(Solution solution) {
    int[] parent = solution instanceof ArcSet arcs ? arcs.parents(size()).orElse(null) : null;
    if (parent == null || IntStream.range(1, size()).anyMatch(v -> parent[v] < 0)) {
      return Verdict.reject("the arcs are no spanning tree from node 1");
    }
    int[] below = new int[size()];
    for (int v = 1; v < size(); v++) {
      for (int u = v; u != 0; u = parent[u]) {
        if (++below[u] > capacity) {
          return Verdict.reject("the branch at node " + (u + 1) + " is too large");
        }
      }
    }
    return Verdict.accept(IntStream.range(1, size()).mapToDouble(v -> cost(parent[v], v)).sum());
  }
}
