package org.layercut.instances.testing;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.WholeOptimum;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.UflInstance;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.route.RouteInstance;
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

  /**
   * As {@link #ofExactly}, but a third of the cases are in other units. Their trucks may also be a
   * hair too small for loads that would just fit.
   */
  public static Case inAnyUnits(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Case plain = ofExactly(problem, seed);
    if (random.nextInt(3) > 0) {
      return plain;
    }
    Rescaling units = Rescaling.draw(random);
    Instance scaled;
    try {
      scaled = units.apply(plain.instance);
    } catch (InputException e) {
      // Huge numbers cannot grow.
      return plain;
    }
    if (scaled instanceof InventoryInstance) {
      // Its brute force counts units of goods.
      double optimum = units.costs() * plain.optimum;
      return new Case(scaled, WholeOptimum.of(scaled) ? Math.rint(optimum) : optimum);
    }
    if (scaled instanceof HubInstance hubs && problem == Problem.HND) {
      scaled =
          hubs.withTrucks(
              hubs.truckCapacity().orElseThrow() * (1 - Rescaling.pick(random, 0, 7e-7, 1e-7)));
    }
    return new Case(scaled, optimum(scaled));
  }

  public static Case of(Problem problem, long seed) {
    Instance instance = draw(problem, seed);
    return new Case(instance, optimum(instance, solution -> 0));
  }

  /**
   * The least cost with a surcharge, which is not negative and may be infinite. Of a delivery plan
   * it sees the visits alone.
   */
  public static double optimum(Instance instance, ToDoubleFunction<Solution> surcharge) {
    ToDoubleFunction<Solution> cost =
        solution -> {
          Verdict verdict = instance.check(solution);
          return verdict.feasible()
              ? verdict.cost() + surcharge.applyAsDouble(solution)
              : Double.POSITIVE_INFINITY;
        };
    return switch (instance.problem()) {
      case MPDTSP, SOP, TSP, TSPPDL, TDTSP, TDTSPTW, TDSOP ->
          BruteForce.optimum((RouteInstance) instance, cost);
      case TSPD -> RandomDrones.optimum((DroneInstance) instance, cost);
      case HND, CHLP -> RandomHubs.optimum((HubInstance) instance, cost);
      case UFL -> RandomHubs.optimum((UflInstance) instance, cost);
      case HSTT, PCST -> RandomTrees.optimum((TreeInstance) instance, cost);
      case IRP, CIRP -> RandomInventories.optimum((InventoryInstance) instance, surcharge);
    };
  }

  public static double optimum(Instance instance) {
    return optimum(instance, solution -> 0);
  }
}
