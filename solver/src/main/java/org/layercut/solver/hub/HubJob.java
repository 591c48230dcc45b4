package org.layercut.solver.hub;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.hub.AllocationMoves;
import org.layercut.heuristics.hub.HubApproximation;
import org.layercut.heuristics.hub.LoadingMoves;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Instance;
import org.layercut.instances.Verdict;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FlowModel;
import org.layercut.solver.Run;
import org.layercut.solver.engine.SubMip;

/** An HND or CHLP instance in a run. */
record HubJob(HubCosts costs, Run run) {
  private static final int ALLOCATION_STEPS_PER_SITE = 5;
  private static final int LOADING_STEPS_PER_SITE = 300;
  private static final int WARM_UP_ROUNDS = 3;

  static HubJob start(Instance instance, Run run) {
    return new HubJob(HubCosts.of((HubInstance) instance), run);
  }

  int size() {
    return costs.size();
  }

  Annealer<?> annealer(SplittableRandom random) {
    if (!costs.hasTrucks()) {
      return allocator(choice -> offer(costs.direct(choice.assignment())), random);
    }
    return new Annealer<>(
        new LoadingMoves(costs, loading -> offer(loading.network()), random, run.deadline()),
        (long) LOADING_STEPS_PER_SITE * size(),
        loading -> {},
        random,
        run.deadline());
  }

  /** The search for the CHLP, which for an HND is its relaxation. */
  Annealer<AllocationMoves.Choice> allocator(
      Consumer<AllocationMoves.Choice> listener, SplittableRandom random) {
    return new Annealer<>(
        new AllocationMoves(costs.relaxed(run.deadline()), 1, random),
        (long) ALLOCATION_STEPS_PER_SITE * size(),
        listener,
        random,
        run.deadline());
  }

  /**
   * Flows from an LP or a long search may miss the checker's tolerance; such a solution is passed
   * over. Returns its cost.
   */
  double offer(HubNetwork network) {
    Verdict verdict = run.tryOffer(network);
    return verdict.feasible() ? verdict.cost() : Double.POSITIVE_INFINITY;
  }

  void warmUp() {
    run.raiseBound(0);
    annealer(run.random(0)).rounds(WARM_UP_ROUNDS);
  }

  /**
   * The cost of a solution that is the same under any seed: no optimal one costs more, nor one
   * under audit.
   */
  double ceiling() {
    int[] single = new int[size()];
    Arrays.fill(
        single,
        IntStream.range(0, size())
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

  /** A model with all its rows, for a MIP solver. */
  record Stated(FlowModel columns, Program program) {}

  Stated state(Domains domains, FlowModel.Form form) {
    try (Model model = new Model(run.deadline())) {
      return new Stated(FlowModel.addTo(model, costs, domains, form), model.compile());
    }
  }

  /**
   * Solves the problem on these domains to within a gap, and reports and returns the solution, if
   * one was found in time.
   */
  Optional<HubNetwork> solveRestricted(Domains domains, double gap) {
    Stated stated = state(domains, FlowModel.Form.COMPACT);
    double[] point = SubMip.solve(stated.program, gap, run).values();
    return point.length == 0
        ? Optional.empty()
        : stated.columns.network(point).filter(network -> Double.isFinite(offer(network)));
  }
}
