package org.layercut.solver.drone;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.drone.Split;
import org.layercut.heuristics.drone.SplitSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.ForbiddenArcs;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Times;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;
import org.layercut.solver.Run;

/** The frame of the TSP-D. */
final class Drones {
  private static final int FIRST_STEPS_PER_NODE = 400;
  private static final int ROUNDS_BEFORE_TREE = 5;
  private static final int ROUNDS_WITHOUT_LIMIT = 12;

  /** The best order is split again with meetings up to this far apart. */
  private static final int FINAL_REACH = 20;

  static final Frame<Times> FRAME =
      Frame.of(DroneInstance.class, (instance, run) -> Times.of(instance), Problem.TSPD)
          .withFirstBound(times -> 0)
          .withHeuristic(
              (job, random) -> annealer(job, random)::nextRound,
              ROUNDS_BEFORE_TREE,
              ROUNDS_WITHOUT_LIMIT);

  private Drones() {}

  /** For a method that cannot honour a range, and perhaps no loops either. */
  static Frame<Times> withoutRange(String method, boolean takesLoops) {
    return FRAME.requiring(
        times -> {
          boolean loops = times.loops() && !takesLoops;
          if (loops || times.hasRange()) {
            throw new InputException(
                "method "
                    + method
                    + " cannot honour "
                    + (loops ? "loops" : "a range")
                    + "; auto, dp and cpsat can");
          }
        });
  }

  static Annealer<SplitSearch.Order> annealer(Job<Times> job, SplittableRandom random) {
    Split split = new Split(job.data(), FINAL_REACH);
    // The split subtracts times, so at the very edge of a range the checker has the last word.
    return new Annealer<>(
        new SplitSearch(job.data(), random, job.deadline()),
        (long) FIRST_STEPS_PER_NODE * job.data().size(),
        order -> job.run().tryOffer(split.tour(order.nodes())),
        random,
        job.deadline());
  }

  /**
   * A tour from one descent, the same under any seed, so that models that take its time as their
   * horizon are too.
   */
  static DroneTour reference(Job<Times> job) {
    SplitSearch search = new SplitSearch(job.data(), new SplittableRandom(1), job.deadline());
    int[] order = search.descend(search.construct()).nodes();
    DroneTour tour = new Split(job.data(), FINAL_REACH).tour(order);
    return job.run().check(tour).feasible() ? tour : new Split(job.data(), 1).tour(order);
  }

  /**
   * The time of a tour: no optimal one takes longer, nor one under audit. As published, it owes
   * nothing to our heuristic.
   */
  static double horizon(Job<Times> job) {
    return job.run().asPublished() ? plainHorizon(job) : horizonFrom(reference(job), job);
  }

  /** The horizon without any search: the truck alone visits the nodes in their given order. */
  static double plainHorizon(Job<Times> job) {
    int n = job.data().size();
    Route route = new Route(IntStream.rangeClosed(0, n).mapToObj(i -> i % n + 1).toList());
    return horizonFrom(tourOf(route), job);
  }

  /** The known tour may take a forbidden arc. */
  private static double horizonFrom(DroneTour known, Job<Times> job) {
    Run run = job.run();
    Verdict verdict = run.check(known);
    return Math.max(
        verdict.feasible() ? verdict.cost() : ForbiddenArcs.ceiling(job.instance()),
        run.audited().map(tour -> run.check(tour).cost()).orElse(0.0));
  }

  /**
   * The horizon once a user's change may make any tour the best. No tour takes longer: each node is
   * left once by the truck, or is the far end of one flight.
   */
  static double longestTour(Times times) {
    int n = times.size();
    return IntStream.range(0, n)
        .mapToDouble(
            i ->
                IntStream.range(0, n).mapToDouble(j -> times.truck()[i][j]).max().orElseThrow()
                    + 2
                        * IntStream.range(0, n)
                            .mapToDouble(j -> Math.max(times.drone()[i][j], times.drone()[j][i]))
                            .max()
                            .orElseThrow())
        .sum();
  }

  static DroneTour tourOf(Solution solution) {
    return solution instanceof Route route ? new DroneTour(route, List.of()) : (DroneTour) solution;
  }
}
