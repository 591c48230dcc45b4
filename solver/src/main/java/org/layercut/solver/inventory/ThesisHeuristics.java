package org.layercut.solver.inventory;

import java.util.List;
import org.layercut.bounding.steiner.AscentSearch;
import org.layercut.heuristics.inventory.CapacitatedOperations;
import org.layercut.heuristics.inventory.FleetRoutes;
import org.layercut.heuristics.inventory.GreedyCover;
import org.layercut.heuristics.inventory.Prizes;
import org.layercut.heuristics.inventory.TreeOperations;
import org.layercut.heuristics.inventory.Visits;
import org.layercut.heuristics.inventory.Waveform;
import org.layercut.heuristics.steiner.GoemansWilliamson;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.solver.Job;
import org.layercut.solver.Run;

/** The heuristics of Tang 2021, chapter 3 and appendix A, in a run. */
final class ThesisHeuristics {
  static final Setting<Double> LEAST_GAIN =
      Setting.number("least-gain", 0, 1, "A move must gain this share of the cost (default 0.01).");
  static final Setting<String> TREES =
      Setting.choice(
          "trees",
          List.of("exact", "primal-dual"),
          "How prize-collecting trees are found (default exact).");
  static final Setting<Boolean> SAME_DAY =
      Setting.flag("same-day", "Whether DELETE-ADD keeps to one day (default false).");
  static final Setting<Double> ALPHA =
      Setting.number(
          "alpha", 1.001, 100, "The factor by which the greedy density rises (default 1.5).");

  /** The rest of the time is for the tours. */
  private static final double SEARCH_SHARE = 0.9;

  private static final int MOST_REPAIR_ROUNDS = 10;

  private final Job<Supply> job;
  private final Run run;
  private final Deadline deadline;
  private final Prizes prizes;
  private final TreeOperations search;

  ThesisHeuristics(Job<Supply> job) {
    this.job = job;
    run = job.run();
    deadline = run.deadline().within(SEARCH_SHARE * run.deadline().remaining());
    prizes = new Prizes(job.data(), this::tree, run.asPublished());
    search = new TreeOperations(prizes, run.setting(LEAST_GAIN).orElse(0.01), deadline);
  }

  void delete() {
    report(job.data().isLimited() ? capacitated(false, true) : search.delete());
  }

  void add() {
    report(job.data().isLimited() ? capacitated(true, false) : search.add());
  }

  void prioritized() {
    report(job.data().isLimited() ? capacitated(true, true) : pruned(search.add()));
  }

  Visits greedy() {
    return GreedyCover.solve(prizes, run.setting(ALPHA).orElse(1.5), deadline);
  }

  Visits primalDual() {
    return Waveform.solve(prizes, deadline);
  }

  Visits pruned(Visits start) {
    return search.prioritized(start, run.setting(SAME_DAY).orElse(false));
  }

  /**
   * Visits that deliver just in time may not fit the fleet where other plans do; our annealer then
   * looks for one of those.
   */
  void report(Visits visits) {
    if (FleetRoutes.fits(visits)) {
      Inventories.offer(job, FleetRoutes.of(visits, run.random(0), run.deadline()));
    }
    if (run.solution().isEmpty()) {
      run.borrow("heuristic", this::repair);
    }
  }

  private void repair() {
    run.statistics().put("fallback", "heuristic");
    Runnable round = Inventories.search(job, run.random(0));
    for (int k = 0; k < MOST_REPAIR_ROUNDS && run.solution().isEmpty(); k++) {
      round.run();
    }
  }

  private Visits capacitated(boolean adds, boolean deletes) {
    CapacitatedOperations operations = new CapacitatedOperations(search);
    return operations.improve(
        adds ? operations.sparseStart() : Visits.everyone(job.data(), day -> true), adds, deletes);
  }

  private TreeProblem.Tree tree(TreeProblem problem) {
    run.statistics().count("trees", 1);
    return run.setting(TREES).orElse("exact").equals("exact")
        ? AscentSearch.improve(problem, GoemansWilliamson.solve(problem), deadline)
        : GoemansWilliamson.solve(problem, !run.asPublished());
  }
}
