package org.layercut.instances.testing;

import java.util.SplittableRandom;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.UflInstance;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.pdtsp.RouteInstance;
import org.layercut.instances.steiner.TreeInstance;

/**
 * A seeded awkward instance with its optimum by brute force, which is infinite if there is none.
 */
public record Case(Instance instance, double optimum) {
  public static Instance draw(Problem problem, long seed) {
    return switch (problem) {
      case MPDTSP, SOP, TSP -> RandomInstances.awkward(seed);
      case TSPPDL -> RandomLifo.awkward(seed);
      case TDTSP, TDTSPTW, TDSOP -> RandomSequencing.awkward(problem, seed);
      case TSPD -> RandomDrones.awkward(seed);
      case HND, CHLP -> RandomHubs.awkward(problem, seed);
      case UFL -> RandomHubs.facilities(seed);
      case HSTT, PCST -> RandomTrees.awkward(problem, seed);
      case IRP, CIRP -> RandomInventories.awkward(problem, seed);
    };
  }

  /**
   * As {@link #of}, but never of a related problem: the draws for the TSP, the SOP and the m-PDTSP
   * are one mixture.
   */
  public static Case ofExactly(Problem problem, long seed) {
    SplittableRandom others = new SplittableRandom(seed);
    long drawn = seed;
    while (draw(problem, drawn).problem() != problem) {
      drawn = others.nextInt(Integer.MAX_VALUE);
    }
    return of(problem, drawn);
  }

  public static Case of(Problem problem, long seed) {
    Instance instance = draw(problem, seed);
    return new Case(
        instance,
        switch (problem) {
          case MPDTSP, SOP, TSP, TSPPDL, TDTSP, TDTSPTW, TDSOP ->
              BruteForce.optimum((RouteInstance) instance);
          case TSPD -> RandomDrones.optimum((DroneInstance) instance);
          case HND, CHLP -> RandomHubs.optimum((HubInstance) instance);
          case UFL -> RandomHubs.optimum((UflInstance) instance);
          case HSTT, PCST -> RandomTrees.optimum((TreeInstance) instance);
          case IRP, CIRP -> RandomInventories.optimum((InventoryInstance) instance);
        });
  }
}
