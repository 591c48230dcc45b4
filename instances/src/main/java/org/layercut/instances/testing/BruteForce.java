package org.layercut.instances.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.instances.Solution;
import org.layercut.instances.route.RouteInstance;

/** The oracle of all tests: tries every permutation and asks the checker. */
public final class BruteForce {
  private BruteForce() {}

  public static List<int[]> feasiblePaths(RouteInstance instance) {
    List<int[]> paths = new ArrayList<>();
    permute(instance, IntStream.range(0, instance.stops().size()).toArray(), 1, paths);
    return paths;
  }

  /** Infinite for an infeasible instance. */
  public static double optimum(RouteInstance instance) {
    return optimum(instance, route -> instance.check(route).cost());
  }

  static double optimum(RouteInstance instance, ToDoubleFunction<Solution> cost) {
    return feasiblePaths(instance).stream()
        .mapToDouble(path -> cost.applyAsDouble(instance.stops().route(path)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void permute(RouteInstance instance, int[] path, int fixed, List<int[]> paths) {
    if (fixed >= path.length - 1 && instance.check(instance.stops().route(path)).feasible()) {
      paths.add(path);
    }
    for (int k = fixed; k < path.length - 1; k++) {
      int[] next = path.clone();
      next[fixed] = path[k];
      next[k] = path[fixed];
      permute(instance, next, fixed + 1, paths);
    }
  }
}
