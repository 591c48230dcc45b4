package org.layercut.solver.drone;

import org.layercut.bounding.drone.SortieModel;
import org.layercut.bounding.paths.GrowingRelaxation;
import org.layercut.heuristics.drone.SplitSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.RunObserver;

/**
 * The method {@code auto}: ng-paths with a growing memory where their first graph fits, and else
 * the ring-star bound.
 */
final class DroneAuto {
  private static final int ROUNDS_BEFORE_SEARCH = 6;
  private static final int ROUNDS_BESIDE_SEARCH = 10;
  private static final int ROUNDS_WITHOUT_LIMIT = 12;

  /** The first graph has about 3.5 n^4 arcs. */
  private static final double BYTES_PER_FOURTH_POWER = 350;

  private static final int LARGEST_WITHOUT_FIRST_BOUND = 32;
  private static final int LARGEST_FOR_LP = 300;

  private DroneAuto() {}

  static void solve(DroneJob job) {
    Run run = job.run();
    int n = job.times().size();
    run.raiseBound(0);
    run.stage("heuristics");
    Annealer<SplitSearch.Order> annealer = job.annealer(run.random(0));
    int effort = BranchAndCut.usesHeuristics(run) ? 1 : 0;
    annealer.rounds(effort * Math.min(ROUNDS_BEFORE_SEARCH, n / 6));
    Runnable improve = () -> annealer.rounds(effort * Math.min(ROUNDS_BESIDE_SEARCH, n / 3));
    Runnable prove =
        () -> {
          if (n > LARGEST_WITHOUT_FIRST_BOUND && n <= LARGEST_FOR_LP) {
            run.stage("ring-star LP");
            RootBound.estimate(RingStars.relaxation(job).task(), false, run, run.deadline());
          }
          if (Math.pow(n, 4) * BYTES_PER_FOURTH_POWER < (double) MemoryBudget.bytes()) {
            run.stage("ng-paths");
            SortieModel model = new SortieModel(job.times());
            new GrowingRelaxation(
                    model, new RunObserver(run, model::tour), run::log, run.deadline())
                .run(new double[n]);
          }
        };
    Threads.together(run.options().threads(), improve, prove, run.deadline());
    run.statistics().putIfAbsent("stoppedBy", "memory");
    run.stage("heuristics");
    Rounds.onAllThreads(run, ROUNDS_WITHOUT_LIMIT, random -> job.annealer(random)::nextRound);
  }
}
