package org.layercut.solver.drone;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.layercut.bounding.drone.SortieModel;
import org.layercut.bounding.paths.LabelSearch;
import org.layercut.instances.drone.Times;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.RunObserver;

/**
 * The method {@code auto}: the dynamic program for a few nodes, and else the search on operations,
 * beside the heuristic.
 */
final class DroneAuto {
  private static final int LARGEST_FOR_PROGRAM = 11;
  private static final int ROUNDS_BESIDE_LP = 12;

  /** Past this the LP over operations takes so long that the ring-star LP gives a first bound. */
  private static final int LARGEST_WITHOUT_FIRST_BOUND = 60;

  private static final int LARGEST_FOR_LP = 300;

  private DroneAuto() {}

  static void solve(Job<Times> job) {
    Run run = job.run();
    int n = job.data().size();
    if (n <= LARGEST_FOR_PROGRAM) {
      run.stage("dynamic program");
      byProgram(job);
    } else if (n <= LARGEST_FOR_LP) {
      byOperations(job);
    }
    run.raiseBound(0);
    run.stage("heuristics");
    run.statistics().putIfAbsent("stoppedBy", "memory");
    job.improve();
  }

  static void byProgram(Job<Times> job) {
    Run run = job.run();
    SortieModel model = new SortieModel(job.bounded().warmedUp().data());
    run.usesModel("dp");
    LabelSearch.unguided(model, new RunObserver(run, model::tour), run.deadline())
        .pass(LabelSearch.widest(model));
    if (!run.closed()) {
      run.statistics().put("stoppedBy", "memory");
    }
  }

  static void byOperations(Job<Times> job) {
    Run run = job.run();
    int n = job.data().size();
    run.raiseBound(0);
    run.heuristic("heuristic", () -> run.offer(Drones.reference(job)));
    AtomicReference<OperationSearch> search = new AtomicReference<>();
    Threads.together(
        run.options().threads(),
        () -> {
          run.stage("heuristics");
          Drones.annealer(job, run.random(0))
              .rounds(BranchAndCut.usesHeuristics(run) ? Math.min(ROUNDS_BESIDE_LP, n / 3) : 0);
        },
        () -> {
          if (n > LARGEST_WITHOUT_FIRST_BOUND) {
            run.stage("ring-star LP");
            RootBound.estimate(RingStars.relaxation(job).task(), false, run, run.deadline());
          }
          run.stage("LP over operations");
          search.set(new OperationSearch(job));
        },
        run.deadline());
    run.stage("branch-and-cut");
    Objects.requireNonNull(search.get()).solve();
  }
}
