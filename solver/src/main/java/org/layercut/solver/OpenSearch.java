package org.layercut.solver;

import com.google.ortools.linearsolver.PartialVariableAssignment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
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
  private static final double SECONDS_TO_RESTATE = 0.3;

  private final Instance instance;
  private final Formulation<?> formulation;
  private final HeldModel held;
  private final List<CutSource> userCuts;
  private final Edits edits;
  private final Run run;
  private final PointReferee referee;

  /**
   * The last point of each solution that was the best of a run. The result may be older than the
   * newest.
   */
  private final Map<Map.Entry<Solution, Double>, double[]> points = new ConcurrentHashMap<>();

  private volatile Optional<Task> searched = Optional.empty();

  OpenSearch(
      Instance instance,
      Formulation<?> formulation,
      HeldModel held,
      List<CutSource> userCuts,
      Options options) {
    this.instance = instance;
    this.formulation = formulation;
    this.held = held;
    this.userCuts = List.copyOf(userCuts);
    run = new Run(instance, options, formulation, false);
    edits = held.edits(userCuts);
    referee = new PointReferee(edits, this.userCuts, instance.hasIntegerCosts(), this::keep);
    run.measureBy(referee);
  }

  Result solve(Optional<Solution> start, Optional<Solution> last) {
    PartialVariableAssignment hint = held.solver().exportModelToProto().getSolutionHint();
    HeldModel.Built before = held.built();
    Openness openness = held.openness();
    Result result =
        Supervisor.prove(
            run,
            () -> {
              searched = held.task(rebuild(before, openness), edits, userCuts, referee, run);
              searched.ifPresent(
                  task -> {
                    run.fromStart(() -> tryStarts(task, start, hint));
                    last.ifPresent(solution -> complete(task, solution, run));
                    if (BranchAndCut.usesHeuristics(run)) {
                      run.borrow("heuristic", () -> tryHeuristic(task));
                    }
                    run.deadline().check();
                    Formulations.search(task, run);
                  });
            });
    double objective = result.objective().orElse(0);
    double[] point =
        result.solution().map(solution -> pointOf(solution, objective)).orElse(new double[0]);
    Answers.load(
        held.solver(),
        objective,
        point,
        new double[point.length],
        new double[held.solver().numConstraints()]);
    if (edits.any() || result.solution().isEmpty()) {
      return result;
    }
    // A search that was stopped may hold a point with idle parts, which its solution does not pay
    // for.
    return new Result(
        result.instance(),
        result.type(),
        result.method(),
        result.status(),
        OptionalDouble.of(instance.check(result.solution().get()).cost()),
        result.lowerBound(),
        result.solution(),
        result.converged(),
        result.seconds(),
        result.statistics());
  }

  private void tryStarts(Task task, Optional<Solution> start, PartialVariableAssignment hint) {
    start.ifPresent(
        given ->
            run.statistics().put("start", complete(task, given, run) ? "used" : "passed over"));
    if (hint.getVarIndexCount() > 0) {
      complete(task, hinted(hint, task.program().size()), run);
    }
  }

  private void tryHeuristic(Task task) {
    Run heuristic = run.aside(SHARE_PER_START * run.deadline().remaining(), own -> own);
    untilExpired(() -> formulation.warmUp(instance, heuristic));
    heuristic.solution().ifPresent(solution -> complete(task, solution, run));
  }

  private void keep(Solution solution, double cost, double[] point, Run finder) {
    if (cost <= run.objective()) {
      points.put(Map.entry(solution, cost), point);
    }
    run.keep(solution, cost);
    finder.keep(solution, cost);
  }

  /**
   * A decomposition finds its solution beside the master's point, so the point that states the
   * solution itself is tried first.
   */
  private double[] pointOf(Solution solution, double cost) {
    Task task = searched.orElseThrow();
    double[] found = Objects.requireNonNull(points.get(Map.entry(solution, cost)));
    if (task.encode(solution)
        .filter(
            own ->
                IntStream.range(0, edits.ownColumns())
                    .anyMatch(j -> task.program().integer()[j] && own[j] != found[j]))
        .isPresent()) {
      Run brief =
          new Run(
              instance,
              run.options().withTimeLimit(SECONDS_TO_RESTATE / SHARE_PER_START),
              formulation,
              false);
      complete(task, solution, brief);
    }
    return points.getOrDefault(Map.entry(solution, cost), found);
  }

  /**
   * Separators and encodings may report to a run, so they are made anew for this one. Generated
   * columns cannot be.
   */
  private HeldModel.Built rebuild(HeldModel.Built before, Openness openness) {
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

  private boolean complete(Task task, Solution solution, Run within) {
    return task.encode(solution)
        .map(
            values -> {
              Arrays.fill(values, edits.ownColumns(), values.length, Double.NaN);
              return complete(task, values, within);
            })
        .orElse(false);
  }

  /**
   * Searches with the integer columns at these values, where they are not NaN. Says whether that
   * gave a solution.
   */
  private boolean complete(Task task, double[] values, Run within) {
    Program program = task.program();
    double[] lower = program.lower().clone();
    double[] upper = program.upper().clone();
    for (int j = 0; j < values.length; j++) {
      if (program.integer()[j] && !Double.isNaN(values[j])) {
        lower[j] = Math.max(lower[j], values[j]);
        upper[j] = Math.min(upper[j], values[j]);
      }
    }
    Program fixed = program.withBounds(lower, upper);
    Run aside =
        within.aside(
            SHARE_PER_START * within.deadline().remaining(),
            own -> own.with(BranchAndCut.NODE_LIMIT.key(), NODES_PER_START));
    aside.measureBy(referee);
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
