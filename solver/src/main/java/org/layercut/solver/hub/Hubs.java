package org.layercut.solver.hub;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.hub.AllocationMoves;
import org.layercut.heuristics.hub.HubApproximation;
import org.layercut.heuristics.hub.LoadingMoves;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Problem;
import org.layercut.instances.Verdict;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;
import org.layercut.solver.Run;

/** The frame of the HND and the CHLP. */
final class Hubs {
  private static final int ALLOCATION_STEPS_PER_SITE = 5;
  private static final int LOADING_STEPS_PER_SITE = 300;
  private static final int ROUNDS_BEFORE_TREE = 3;
  private static final int ROUNDS_WITHOUT_LIMIT = 10;

  static final Frame<HubCosts> FRAME =
      Frame.of(
              HubInstance.class,
              (instance, run) -> HubCosts.of(instance),
              Problem.HND,
              Problem.CHLP)
          .withFirstBound(costs -> 0)
          .withHeuristic(
              (job, random) -> annealer(job, random)::nextRound,
              ROUNDS_BEFORE_TREE,
              ROUNDS_WITHOUT_LIMIT);

  private Hubs() {}

  static Annealer<?> annealer(Job<HubCosts> job, SplittableRandom random) {
    HubCosts costs = job.data();
    if (!costs.hasTrucks()) {
      return allocator(job, choice -> offer(job, costs.direct(choice.assignment())), random);
    }
    return new Annealer<>(
        new LoadingMoves(costs, loading -> offer(job, loading.network()), random, job.deadline()),
        (long) LOADING_STEPS_PER_SITE * costs.size(),
        loading -> {},
        random,
        job.deadline());
  }

  /** The search for the CHLP, which for an HND is its relaxation. */
  static Annealer<AllocationMoves.Choice> allocator(
      Job<HubCosts> job, Consumer<AllocationMoves.Choice> listener, SplittableRandom random) {
    HubCosts costs = job.data();
    return new Annealer<>(
        new AllocationMoves(costs.relaxed(job.deadline()), 1, random),
        (long) ALLOCATION_STEPS_PER_SITE * costs.size(),
        listener,
        random,
        job.deadline());
  }

  /**
   * Flows from an LP or a long search may miss the checker's tolerance; such a solution is passed
   * over. Returns its cost.
   */
  static double offer(Job<HubCosts> job, HubNetwork network) {
    Verdict verdict = job.run().tryOffer(network);
    return verdict.feasible() ? verdict.cost() : Double.POSITIVE_INFINITY;
  }

  /**
   * The cost of a solution that is the same under any seed: no optimal one costs more, nor one
   * under audit.
   */
  static double ceiling(Job<HubCosts> job) {
    HubCosts costs = job.data();
    Run run = job.run();
    int[] single = new int[costs.size()];
    Arrays.fill(
        single,
        IntStream.range(0, costs.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    k -> Arrays.stream(costs.spoke()).mapToDouble(row -> row[k]).sum()))
            .orElseThrow());
    double cost =
        Math.min(
            run.check(costs.direct(single)).cost(),
            run.check(costs.direct(HubApproximation.assignment(costs))).cost());
    return Math.max(cost, run.audited().map(network -> run.check(network).cost()).orElse(0.0));
  }
}
