package org.layercut.solver.hub;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.layercut.bounding.hub.HubElimination;
import org.layercut.heuristics.hub.HubApproximation;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Setting;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.hub.Assignments;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FlowModel;
import org.layercut.model.hub.TransferModel;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.Residuals;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;

/**
 * The method {@code auto}. {@link HubElimination} gives a bound at once and removes most hubs. The
 * LP of the {@link TransferModel} raises the bound and removes more, again while that pays.
 * Branch-and-cut then runs on what is left: on that model for the CHLP, and on the flow model for
 * an HND that is small enough.
 */
final class HubAuto {
  private static final double WORTH_REPEATING = 0.7;
  private static final int FIRST_ROUNDS = 4;
  private static final int MORE_ROUNDS = 4;

  /** In flow columns. */
  private static final long LARGEST_FOR_TREE = 30_000;

  static final Setting<Long> TREE_COLUMNS =
      Setting.whole(
          "tree-columns",
          0,
          Integer.MAX_VALUE,
          "The most sites times pairs of remaining hubs for which an hnd gets a tree on flow (default "
              + LARGEST_FOR_TREE
              + ").");

  private final Job<HubCosts> job;
  private final Run run;
  private final Annealer<?> annealer;
  private final int effort;
  private Domains domains;

  HubAuto(Job<HubCosts> job) {
    this.job = job;
    run = job.run();
    annealer = Hubs.annealer(job, run.random(0));
    effort = BranchAndCut.usesHeuristics(run) ? 1 : 0;
    domains = Domains.all(job.data().size());
  }

  void solve() {
    run.raiseBound(0);
    run.stage("heuristics");
    Hubs.offer(job, job.data().direct(HubApproximation.assignment(job.data())));
    if (job.data().hasTrucks()) {
      // Loading the trucks takes long, so the bound comes first.
      Annealer<?> allocator =
          Hubs.allocator(
              job,
              choice -> Hubs.offer(job, job.data().direct(choice.assignment())),
              run.random(1));
      allocator.rounds(effort);
      eliminate();
      run.stage("heuristics");
    }
    annealer.rounds(effort * (job.data().hasTrucks() ? 1 : FIRST_ROUNDS));
    Threads.together(
        run.options().threads(),
        () -> annealer.rounds(effort * MORE_ROUNDS),
        this::reduce,
        run.deadline());
    if (!job.data().hasTrucks()) {
      Formulations.searchBeside(transfer().task, () -> {}, run);
    } else if (job.data().size() * Math.pow(domains.candidates().length, 2)
        <= run.setting(TREE_COLUMNS).orElse(LARGEST_FOR_TREE)) {
      run.usesModel("flow");
      try (Model model = new Model(run.deadline())) {
        Task task =
            Formulations.task(
                model, HubEncoding.ofFlow(model, job, domains), FlowModel.FAMILIES, run);
        Formulations.searchBeside(task, () -> annealer.rounds(effort * job.data().size() / 2), run);
      }
    }
    run.stage("heuristics");
    job.improve();
  }

  private record Formulated(Task task, Assignments spokes) {}

  private Formulated transfer() {
    run.usesModel("benders");
    try (Model model = new Model(run.deadline())) {
      Assignments spokes = TransferModel.addTo(model, job.data(), domains, run.objective());
      return new Formulated(
          Formulations.task(
              model, new HubEncoding(job, spokes, Optional.empty(), false), List.of(), run),
          spokes);
    }
  }

  private void eliminate() {
    run.stage("Lagrangian bound");
    HubElimination dual =
        new HubElimination(
            job.data().relaxed(run.deadline()),
            HubCosts.assignment(run.solution().orElseThrow()),
            run::cutoff,
            run.deadline());
    dual.run(run::raiseBound);
    Domains before = domains;
    adopt(Domains.of(job.data().size(), (i, k) -> before.allows(i, k) && dual.allows(i, k)));
  }

  private void reduce() {
    eliminate();
    run.stage("LP with Benders cuts");
    for (boolean last = false; ; ) {
      Formulated model = transfer();
      RootBound root =
          last
              ? RootBound.compute(model.task, Formulations.lpBackend(run), run, run.deadline())
              : RootBound.estimate(model.task, false, run, run.deadline());
      run.deadline().check();
      int before = domains.size();
      narrow(model, root);
      boolean stalled = domains.size() > WORTH_REPEATING * before;
      if (last || (stalled && !job.data().hasTrucks())) {
        return;
      }
      last = stalled;
    }
  }

  /** An assignment costs its own reduced cost and that of its hub. */
  private void narrow(Formulated model, RootBound root) {
    Program program = model.task.program();
    Residuals residuals =
        Residuals.of(program, root, column -> program.integer()[column], program.size());
    double bound =
        residuals.constant()
            + Arrays.stream(residuals.costs()).map(cost -> Math.min(0, cost)).sum();
    int[][] z = model.spokes.table();
    double cutoff = run.cutoff();
    adopt(
        Domains.of(
            job.data().size(),
            (i, k) ->
                z[i][k] >= 0
                    && bound
                            + Math.max(0, residuals.of(z[i][k]))
                            + (i == k ? 0 : Math.max(0, residuals.of(z[k][k])))
                        < cutoff));
  }

  private void adopt(Domains fewer) {
    domains = fewer;
    run.log(domains.size() + " assignments stay, to " + domains.candidates().length + " hubs");
    if (domains.isEmpty()) {
      run.raiseBound(Double.POSITIVE_INFINITY);
    }
    run.deadline().check();
  }
}
