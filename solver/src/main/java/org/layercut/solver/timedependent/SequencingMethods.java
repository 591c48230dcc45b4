package org.layercut.solver.timedependent;

import java.util.List;
import java.util.Set;
import org.layercut.bounding.paths.GrowingRelaxation;
import org.layercut.bounding.paths.LabelSearch;
import org.layercut.bounding.timedependent.PositionModel;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.instances.support.Setting;
import org.layercut.model.timedependent.TimeSpace;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.AdditiveMethod;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.CpSat;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.RunObserver;
import org.layercut.solver.engine.SimpleMethod;
import org.layercut.solver.pdtsp.DiagramSettings;

/** The catalogue's entries for the TD-TSP, TD-TSPTW and TD-SOP. */
public final class SequencingMethods implements MethodProvider {
  private static final String PAPER = "Kinable et al. 2017, ";
  private static final int ROUNDS_WITHOUT_LIMIT = 12;
  private static final int ROUNDS_BEFORE_SEARCH = 3;
  private static final int ROUNDS_BESIDE_SEARCH = 12;
  private static final int BYTES_PER_TABLE_ENTRY = 25;

  /** The beam that finds a first route where the repair has not. */
  private static final int REPAIR_WIDTH = 2000;

  @Override
  public List<Method> methods() {
    List<Setting<?>> diagram = List.of(DiagramSettings.WIDTH, BranchAndCut.HEURISTICS);
    return List.of(
        SimpleMethod.of(
            info(
                "auto",
                Method.Kind.EXACT,
                "Lagrangian ng-paths with a growing memory, and a search over sets",
                ""),
            SequencingMethods::auto),
        SimpleMethod.of(
            info(
                "heuristic",
                Method.Kind.HEURISTIC,
                "Iterated descent, with a repair for time windows",
                ""),
            SequencingMethods::search,
            Rounds.ITERATIONS),
        new MilpMethod(
            info(
                "time-space",
                Method.Kind.FORMULATION,
                "Flow in the time-space network",
                PAPER + "5.3"),
            TimeSpace.FAMILIES,
            "x_i_pt is 1 if node i is at position t.",
            (instance, run) -> {
              SequencingJob job = SequencingJob.start(instance, run);
              return new MilpMethod.Preparation(
                  job.sequencing().infeasible(),
                  job::warmUp,
                  model -> new PositionEncoding(job, job.formulate(model)));
            }),
        new AdditiveMethod(
            info(
                "mdd",
                Method.Kind.DIAGRAM,
                "Relaxed diagram by incremental refinement",
                PAPER + "4"),
            diagram,
            List.of(),
            new SequencingDiagram(false)),
        new AdditiveMethod(
            info(
                "mdd-additive",
                Method.Kind.DIAGRAM,
                "mdd with the reduced costs of time-space's LP",
                PAPER + "5.2"),
            diagram,
            TimeSpace.FAMILIES,
            new SequencingDiagram(true)),
        SimpleMethod.of(
            info(
                "cpsat",
                Method.Kind.EXACT,
                "CP-SAT on a circuit with positions and times: the baseline",
                ""),
            (instance, run) -> {
              if (new SequencingCpSat(SequencingJob.start(instance, run).bounded()).solve()) {
                CpSat.finish(run, () -> auto(instance, run));
              }
            }));
  }

  private static void auto(Instance instance, Run run) {
    SequencingJob job = SequencingJob.start(instance, run).bounded();
    Annealer<int[]> annealer = job.annealer(run.random(0));
    boolean heuristics = BranchAndCut.usesHeuristics(run);
    run.stage("heuristics");
    annealer.rounds(!heuristics ? 0 : job.sequencing().hasWindows() ? 1 : ROUNDS_BEFORE_SEARCH);
    Runnable improve = () -> annealer.rounds(heuristics ? ROUNDS_BESIDE_SEARCH : 0);
    if (fitsTable(job)) {
      PositionModel model = new PositionModel(job.sequencing(), run.deadline());
      Runnable prove =
          () -> {
            run.stage("ng-paths");
            new GrowingRelaxation(
                    model, new RunObserver(run, job.stops()::route), run::log, run.deadline())
                .run();
          };
      if (run.options().threads() == 1 && !job.sequencing().hasWindows()) {
        annealer.rounds(heuristics ? ROUNDS_BEFORE_SEARCH : 0);
      }
      Threads.runAll(
          run.options().threads() == 1 ? List.of(prove) : List.of(prove, improve), run.deadline());
    }
    run.statistics().putIfAbsent("stoppedBy", "memory");
    run.stage("heuristics");
    Rounds.onAllThreads(run, ROUNDS_WITHOUT_LIMIT, random -> job.annealer(random)::nextRound);
  }

  private static void search(Instance instance, Run run) {
    SequencingJob job = SequencingJob.start(instance, run);
    if (job.sequencing().infeasible()) {
      return;
    }
    if (job.sequencing().hasWindows() && fitsTable(job)) {
      job.annealer(run.random(0)).nextRound();
      if (job.best().isEmpty()) {
        LabelSearch.unguided(
                new PositionModel(job.sequencing(), run.deadline()),
                new RunObserver(run, job.stops()::route).withoutBounds(),
                run.deadline())
            .pass(REPAIR_WIDTH);
      }
    }
    Rounds.onAllThreads(run, ROUNDS_WITHOUT_LIMIT, random -> job.annealer(random)::nextRound);
  }

  private static boolean fitsTable(SequencingJob job) {
    return Math.pow(job.sequencing().size(), 3) * Double.BYTES
            + (double) job.sequencing().network().arcCount()
                * job.sequencing().size()
                * BYTES_PER_TABLE_ENTRY
        < (double) MemoryBudget.bytes() / 2;
  }

  private static Method.Info info(
      String name, Method.Kind kind, String description, String source) {
    return new Method.Info(
        name, kind, Set.of(Problem.TDTSP, Problem.TDTSPTW, Problem.TDSOP), description, source);
  }
}
