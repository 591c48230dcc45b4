package org.layercut.solver.drone;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.drone.Split;
import org.layercut.heuristics.drone.SplitSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Times;
import org.layercut.model.drone.Walk;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;

/** A TSP-D instance in a run. */
record DroneJob(Times times, Run run) {
  private static final int FIRST_STEPS_PER_NODE = 400;
  private static final int WARM_UP_ROUNDS = 5;

  /** The best order is split again with meetings up to this far apart. */
  private static final int FINAL_REACH = 20;

  static DroneJob start(Instance instance, Run run) {
    return new DroneJob(Times.of((DroneInstance) instance), run);
  }

  /** Refuses the variants that a method cannot honour. */
  DroneJob without(String method, boolean loops, boolean range) {
    if ((loops && times.loops()) || (range && times.hasRange())) {
      throw new InputException(
          "method "
              + method
              + " cannot honour "
              + (loops && times.loops() ? "loops" : "a range")
              + "; auto, dp and cpsat can");
    }
    return this;
  }

  Annealer<SplitSearch.Order> annealer(SplittableRandom random) {
    Split split = new Split(times, FINAL_REACH);
    return new Annealer<>(
        new SplitSearch(times, random, run.deadline()),
        (long) FIRST_STEPS_PER_NODE * times.size(),
        order -> offer(split.tour(order.nodes())),
        random,
        run.deadline());
  }

  /** The split subtracts times, so at the very edge of a range the checker has the last word. */
  void offer(DroneTour tour) {
    run.tryOffer(tour);
  }

  /** For exact methods: a first bound, and a first solution unless heuristics are off. */
  DroneJob warmUp() {
    run.raiseBound(0);
    if (BranchAndCut.usesHeuristics(run) && !run.boundOnly()) {
      annealer(run.random(0)).rounds(WARM_UP_ROUNDS);
    }
    run.deadline().check();
    return this;
  }

  /**
   * A tour from one descent, the same under any seed, so that models that take its time as their
   * horizon are too.
   */
  DroneTour reference() {
    SplitSearch search = new SplitSearch(times, new SplittableRandom(1), run.deadline());
    int[] order = search.descend(search.construct()).nodes();
    DroneTour tour = new Split(times, FINAL_REACH).tour(order);
    return run.check(tour).feasible() ? tour : new Split(times, 1).tour(order);
  }

  /** The time of a tour: no optimal one takes longer, nor one under audit. */
  double horizon() {
    return Math.max(
        run.check(reference()).cost(),
        run.audited().map(tour -> run.check(tour).cost()).orElse(0.0));
  }

  static DroneTour tourOf(Solution solution) {
    return solution instanceof Route route ? new DroneTour(route, List.of()) : (DroneTour) solution;
  }

  static List<Link> links(Walk walk, double[] point) {
    int n = walk.arcs().length;
    return IntStream.range(0, n * n)
        .filter(k -> k / n != k % n)
        .mapToObj(k -> new Link(k / n + 1, k % n + 1, point[walk.arcs()[k / n][k % n]]))
        .toList();
  }
}
