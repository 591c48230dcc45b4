package org.layercut.solver.timedependent;

import java.util.List;
import org.layercut.bounding.paths.GrowingRelaxation;
import org.layercut.bounding.paths.LabelSearch;
import org.layercut.bounding.timedependent.PositionModel;
import org.layercut.bounding.timedependent.TimedRelaxation;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.instances.support.Setting;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.model.timedependent.TimeSpace;
import org.layercut.solver.Job;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.AdditiveMethod;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.RunObserver;
import org.layercut.solver.route.DiagramSettings;

/** The catalogue's entries for the TD-TSP, TD-TSPTW and TD-SOP. */
public final class SequencingMethods implements MethodProvider {
  private static final String PAPER = "Kinable et al. 2017, ";

  private static final int ROUNDS_BEFORE_SEARCH = 3;
  private static final int ROUNDS_BESIDE_SEARCH = 12;
  private static final int BYTES_PER_TABLE_ENTRY = 25;

  /** The beam that finds a first route where the repair has not. */
  private static final int REPAIR_WIDTH = 2000;

  @Override
  public List<Method> methods() {
    List<Setting<?>> diagram = List.of(DiagramSettings.WIDTH, BranchAndCut.HEURISTICS);
    return List.of(
        Sequencings.FRAME.method(
            "auto",
            Method.Kind.EXACT,
            "Lagrangian ng-paths with a growing memory, and a search over sets",
            "",
            SequencingMethods::auto),
        Sequencings.FRAME.method(
            "heuristic",
            Method.Kind.HEURISTIC,
            "Iterated descent, with a repair for time windows",
            "",
            SequencingMethods::search,
            Rounds.ITERATIONS),
        Sequencings.FRAME
            .formulation(
                "time-space",
                "Flow in the time-space network",
                PAPER + "5.3",
                (model, job) -> Sequencings.formulate(model, job, job.run().boundOnly()))
            .withCuts(TimeSpace.FAMILIES)
            .withLegend("x_i_t is 1 if node i is at position t, and y_i_j_t if j then follows it."),
        new AdditiveMethod(
            Sequencings.FRAME.info(
                "mdd",
                Method.Kind.DIAGRAM,
                "Relaxed diagram by incremental refinement",
                PAPER + "4"),
            diagram,
            List.of(),
            new SequencingDiagram(false)),
        new AdditiveMethod(
            Sequencings.FRAME.info(
                "mdd-additive",
                Method.Kind.DIAGRAM,
                "mdd with the reduced costs of time-space's LP",
                PAPER + "5.2"),
            diagram,
            TimeSpace.FAMILIES,
            new SequencingDiagram(true)),
        Sequencings.FRAME.method(
            "cpsat",
            Method.Kind.EXACT,
            "CP-SAT on a circuit with positions and times: the baseline",
            "",
            job -> {
              if (new SequencingCpSat(job.bounded()).solve()) {
                // Only the rounding of costs can have left a gap.
                job.run().finishBy("auto", () -> auto(job));
              }
            }));
  }

  private static void auto(Job<Sequencing> job) {
    Run run = job.bounded().run();
    Annealer<int[]> annealer = Sequencings.annealer(job, run.random(0));
    boolean heuristics = BranchAndCut.usesHeuristics(run);
    run.stage("heuristics");
    annealer.rounds(!heuristics ? 0 : job.data().hasWindows() ? 1 : ROUNDS_BEFORE_SEARCH);
    Runnable improve = () -> annealer.rounds(heuristics ? ROUNDS_BESIDE_SEARCH : 0);
    if (fitsTable(job)) {
      PositionModel model = new PositionModel(job.data(), run.deadline());
      Runnable prove =
          () -> {
            run.stage("ng-paths");
            RunObserver observer = new RunObserver(run, Sequencings.stops(job)::route);
            TimedRelaxation.of(job.data(), model, observer, run.deadline())
                .ifPresentOrElse(
                    timed -> timed.run(run::log),
                    () -> new GrowingRelaxation(model, observer, run::log, run.deadline()).run());
          };
      if (run.options().threads() == 1 && !job.data().hasWindows()) {
        annealer.rounds(heuristics ? ROUNDS_BEFORE_SEARCH : 0);
      }
      Threads.runAll(
          run.options().threads() == 1 ? List.of(prove) : List.of(prove, improve), run.deadline());
    }
    run.statistics().putIfAbsent("stoppedBy", "memory");
    run.stage("heuristics");
    job.improve();
  }

  private static void search(Job<Sequencing> job) {
    Run run = job.run();
    if (job.data().infeasible()) {
      return;
    }
    if (job.data().hasWindows() && fitsTable(job)) {
      Sequencings.annealer(job, run.random(0)).nextRound();
      if (Sequencings.best(job).isEmpty()) {
        LabelSearch.unguided(
                new PositionModel(job.data(), run.deadline()),
                new RunObserver(run, Sequencings.stops(job)::route).withoutBounds(),
                run.deadline())
            .pass(REPAIR_WIDTH);
      }
    }
    job.improve();
  }

  private static boolean fitsTable(Job<Sequencing> job) {
    return Math.pow(job.data().size(), 3) * Double.BYTES
            + (double) job.data().network().arcCount() * job.data().size() * BYTES_PER_TABLE_ENTRY
        < (double) MemoryBudget.bytes() / 2;
  }
}
