package org.layercut.solver;

import com.google.ortools.linearsolver.PartialVariableAssignment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.Solution;
import org.layercut.instances.support.Deadline;
import org.layercut.model.CutSource;
import org.layercut.model.Model;
import org.layercut.model.Openness;
import org.layercut.model.Program;
import org.layercut.model.backend.Answers;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Edits;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.PointReferee;
import org.layercut.solver.engine.Task;
import org.layercut.solver.engine.UserProgram;

/**
 * One {@link OpenModel#solve}: first solutions, each completed to a point of the model, and then
 * the tree.
 */
final class OpenSearch {
  /** Completing a start may take a search of its own over the user's variables. */
  private static final double SHARE_PER_START = 0.2;

  private static final String NODES_PER_START = "200";

  private final Instance instance;
  private final Formulation<?> formulation;
  private final HeldModel held;
  private final List<CutSource> userCuts;

  /**
   * Every point that a run has kept, by its cost: the result may be older than the last of them.
   */
  private final Map<Double, double[]> kept = new ConcurrentHashMap<>();

  OpenSearch(
      Instance instance, Formulation<?> formulation, HeldModel held, List<CutSource> userCuts) {
    this.instance = instance;
    this.formulation = formulation;
    this.held = held;
    this.userCuts = List.copyOf(userCuts);
  }

  Result solve(Options options, Optional<Solution> start, Optional<Solution> last) {
    Run run = new Run(instance, options, formulation, false);
    Edits edits = held.edits(userCuts);
    PartialVariableAssignment hint = held.solver().exportModelToProto().getSolutionHint();
    HeldModel.Built before = held.built();
    Openness openness = held.openness();
    PointReferee referee =
        new PointReferee(
            edits,
            userCuts,
            instance.hasIntegerCosts(),
            (solution, cost, point, own) -> {
              synchronized (run) {
                if (run.keep(solution, cost)) {
                  kept.put(cost, point);
                }
              }
              own.keep(solution, cost);
            });
    run.setWhole(referee.isWhole());
    Result result =
        Supervisor.run(
            run,
            () ->
                held.task(rebuild(before, openness, run), edits, userCuts, referee, run)
                    .ifPresent(
                        task -> {
                          start.ifPresent(
                              given ->
                                  run.statistics()
                                      .put(
                                          "start",
                                          complete(task, given, referee, run)
                                              ? "used"
                                              : "passed over"));
                          if (hint.getVarIndexCount() > 0) {
                            complete(task, hinted(hint, task.program().size()), referee, run);
                          }
                          last.ifPresent(solution -> complete(task, solution, referee, run));
                          Run heuristic =
                              run.aside(SHARE_PER_START * run.deadline().remaining(), own -> own);
                          untilExpired(() -> formulation.warmUp(instance, heuristic));
                          heuristic
                              .solution()
                              .ifPresent(solution -> complete(task, solution, referee, run));
                          run.deadline().check();
                          Formulations.search(task, run);
                        }));
    double[] point =
        Optional.ofNullable(kept.get(result.objective().orElse(Double.NaN))).orElse(new double[0]);
    Answers.load(
        held.solver(),
        result.objective().orElse(0),
        point,
        new double[point.length],
        new double[held.solver().numConstraints()]);
    return result;
  }

  /**
   * Separators and encodings may report to a run, so they are made anew for this one. Generated
   * columns cannot be.
   */
  private HeldModel.Built rebuild(HeldModel.Built before, Openness openness, Run run) {
    if (before.notes().partial().isPresent()) {
      return before;
    }
    try (Model scratch = new Model(run.deadline(), openness)) {
      // What it would report there has the problem's costs, not the user's.
      return HeldModel.Built.of(
          formulation, scratch, instance, run.aside(Double.POSITIVE_INFINITY, own -> own));
    }
  }

  private static double[] hinted(PartialVariableAssignment hint, int columns) {
    double[] values = new double[columns];
    Arrays.fill(values, Double.NaN);
    IntStream.range(0, hint.getVarIndexCount())
        .forEach(k -> values[hint.getVarIndex(k)] = Math.rint(hint.getVarValue(k)));
    return values;
  }

  private boolean complete(Task task, Solution solution, PointReferee referee, Run run) {
    return task.encode(solution)
        .map(
            values -> {
              Arrays.fill(values, referee.ownColumns(), values.length, Double.NaN);
              return complete(task, values, referee, run);
            })
        .orElse(false);
  }

  /**
   * Searches with the integer columns at these values, where they are not NaN. Says whether that
   * gave a solution.
   */
  private boolean complete(Task task, double[] values, PointReferee referee, Run run) {
    Program program = task.program();
    double[] lower = program.lower().clone();
    double[] upper = program.upper().clone();
    for (int j = 0; j < values.length; j++) {
      if (program.integer()[j] && !Double.isNaN(values[j])) {
        lower[j] = Math.max(lower[j], values[j]);
        upper[j] = Math.min(upper[j], values[j]);
      }
    }
    Program fixed =
        new Program(
            program.costs(), lower, upper, program.integer(), program.names(), program.rows());
    Run aside =
        run.aside(
            SHARE_PER_START * run.deadline().remaining(),
            own -> own.with(BranchAndCut.NODE_LIMIT.key(), NODES_PER_START));
    aside.setWhole(referee.isWhole());
    if (!UserProgram.contradicts(fixed)) {
      untilExpired(
          () ->
              new BranchAndCut(
                      task.withProgram(fixed),
                      Formulations.lpBackend(run),
                      1,
                      aside,
                      aside.deadline())
                  .solve());
    }
    return aside.solution().isPresent();
  }

  private static void untilExpired(Runnable step) {
    try {
      step.run();
    } catch (Deadline.Expired e) {
      // The step has used up its share, or has closed its own gap.
    }
  }
}
