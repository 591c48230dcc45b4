package org.layercut.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.picture.Sketch;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** A capacitated spanning tree problem, with all that the defaults of the door allow left out. */
public final class SpanningTrees implements ProblemProvider {
  static final ProblemType TYPE = ProblemType.of("trees", "Capacitated spanning tree", "");
  static final Setting<Long> NODES = Setting.whole("nodes", 1, 100, "Nodes (default 8).");

  /** No subtree under node 0 has more nodes than the capacity. */
  record Trees(String name, double[][] points, int capacity) implements CustomInstance {
    Trees {
      if (points.length == 0) {
        throw new InputException("needs a root");
      }
    }

    @Override
    public ProblemType type() {
      return TYPE;
    }

    @Override
    public boolean hasIntegerCosts() {
      return false;
    }

    @Override
    public Verdict check(Solution solution) {
      int n = points.length;
      int[] parent = solution instanceof ArcSet set ? set.parents(n).orElse(null) : null;
      if (parent == null || IntStream.range(1, n).anyMatch(v -> parent[v] < 0)) {
        return Verdict.reject("the arcs are no tree from node 1");
      }
      int[] load = new int[n];
      double cost = 0;
      for (int v = 1; v < n; v++) {
        cost +=
            Math.hypot(points[v][0] - points[parent[v]][0], points[v][1] - points[parent[v]][1]);
        for (int u = v; u != 0; u = parent[u]) {
          if (++load[u] > capacity) {
            return Verdict.reject("too many nodes lie under node " + (u + 1));
          }
        }
      }
      return Verdict.accept(cost);
    }
  }

  @Override
  public List<ProblemType> problems() {
    return List.of(TYPE);
  }

  @Override
  public Instance read(JsonInstance file) {
    file.allowOnly(List.of("points", "capacity"));
    return new Trees(file.name(), file.get("points").table(2), file.get("capacity").id());
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(NODES);
  }

  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[settings.get(NODES).orElse(8L).intValue()][];
    Arrays.setAll(points, v -> random.doubles(2, 0, 100).toArray());
    return new Trees("trees-" + seed, points, 3);
  }

  @Override
  public Picture picture(Instance instance) {
    return () -> Sketch.of(((Trees) instance).points());
  }
}
