package org.layercut.instances.pdtsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.layercut.instances.Route;
import org.layercut.instances.Verdict;

/**
 * Checks a route against the problem's definition. It uses no derived fact, so no solver's error
 * can hide here.
 */
final class PdtspChecker {
  private PdtspChecker() {}

  static Verdict check(PdtspInstance instance, Route route) {
    int n = instance.size();
    List<Integer> ids = route.nodes();
    if (ids.isEmpty() || ids.get(0) != instance.id(0)) {
      return Verdict.reject("the route must start at node " + instance.id(0));
    }
    if (ids.size() < 2 || ids.get(ids.size() - 1) != instance.id(n - 1)) {
      return Verdict.reject("the route must end at node " + instance.id(n - 1));
    }
    Map<Integer, Integer> unvisited = new LinkedHashMap<>();
    for (int node = 1; node < n - 1; node++) {
      unvisited.put(instance.id(node), node);
    }
    int[] path = new int[n];
    for (int p = 1; p < ids.size() - 1; p++) {
      int id = ids.get(p);
      Integer node = unvisited.remove(id);
      if (node == null) {
        boolean exists = IntStream.range(0, n).anyMatch(other -> instance.id(other) == id);
        return Verdict.reject("node " + id + (exists ? " is visited twice" : " does not exist"));
      }
      path[p] = node;
    }
    if (!unvisited.isEmpty()) {
      return Verdict.reject("node " + unvisited.keySet().iterator().next() + " is not visited");
    }
    path[n - 1] = n - 1;
    return checkPermutation(instance, path);
  }

  private static Verdict checkPermutation(PdtspInstance instance, int[] path) {
    int[] position = new int[path.length];
    for (int p = 0; p < path.length; p++) {
      position[path[p]] = p;
    }
    for (Precedence rule : instance.precedences()) {
      if (position[rule.before()] > position[rule.after()]) {
        return Verdict.reject(
            "node "
                + instance.id(rule.before())
                + " must precede node "
                + instance.id(rule.after()));
      }
    }
    long[] change = new long[path.length];
    for (Commodity goods : instance.commodities()) {
      if (position[goods.source()] > position[goods.destination()]) {
        return Verdict.reject(
            "the delivery at node "
                + instance.id(goods.destination())
                + " precedes its pickup at node "
                + instance.id(goods.source()));
      }
      change[goods.source()] += goods.quantity();
      change[goods.destination()] -= goods.quantity();
    }
    long capacity = instance.capacity().orElse(Long.MAX_VALUE);
    long load = 0;
    double cost = 0;
    for (int p = 0; p + 1 < path.length; p++) {
      load += change[path[p]];
      if (load > capacity) {
        return Verdict.reject(
            "the load after node "
                + instance.id(path[p])
                + " is "
                + load
                + ", above the capacity "
                + capacity);
      }
      cost += instance.cost(path[p], path[p + 1]);
      if (Double.isInfinite(cost)) {
        return Verdict.reject(
            "the arc from node "
                + instance.id(path[p])
                + " to node "
                + instance.id(path[p + 1])
                + " is forbidden");
      }
    }
    return Verdict.accept(cost);
  }
}
