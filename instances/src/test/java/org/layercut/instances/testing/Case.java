package org.layercut.instances.testing;

import java.util.function.ToDoubleFunction;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.RouteInstance;

/**
 * A seeded awkward instance with its optimum by brute force, which is infinite if there is none.
 */
public record Case(Instance instance, double optimum) {
  public static Case of(Problem problem, long seed) {
    return switch (problem) {
      case MPDTSP, SOP, TSP -> routes(RandomInstances.awkward(seed));
      case TDTSP, TDTSPTW, TDSOP -> routes(RandomSequencing.awkward(problem, seed));
      case TSPD -> solved(RandomDrones.awkward(seed), RandomDrones::optimum);
      case HND, CHLP -> solved(RandomHubs.awkward(problem, seed), RandomHubs::optimum);
      case UFL -> solved(RandomHubs.facilities(seed), RandomHubs::optimum);
      case HSTT, PCST -> solved(RandomTrees.awkward(problem, seed), RandomTrees::optimum);
      case IRP, CIRP ->
          solved(RandomInventories.awkward(problem, seed), RandomInventories::optimum);
      case TSPPDL -> routes(RandomLifo.awkward(seed));
    };
  }

  private static <T extends Instance> Case solved(T instance, ToDoubleFunction<T> optimum) {
    return new Case(instance, optimum.applyAsDouble(instance));
  }

  private static Case routes(RouteInstance instance) {
    return new Case(instance, BruteForce.optimum(instance));
  }
}
