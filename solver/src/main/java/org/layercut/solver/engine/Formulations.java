package org.layercut.solver.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Deadline;
import org.layercut.model.CutSource;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.backend.Backend;
import org.layercut.model.export.ModelFile;
import org.layercut.separation.CutFamily;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;

/** What every formulation's method does with its model: search, bound and export. */
public final class Formulations {
  /** The share of the time that export may spend on cuts: writing takes time too. */
  private static final double EXPORT_SHARE = 0.8;

  private Formulations() {}

  /**
   * The required families are on, and those in {@code switchedOn}, unless the user says otherwise.
   */
  public static Task task(
      Model model, Encoding encoding, Collection<CutFamily> switchedOn, Run run) {
    Program program = model.compile();
    run.statistics().put("columns", program.size());
    run.statistics().put("rows", program.rows().size());
    Set<String> on = required(model.cutSources());
    switchedOn.forEach(family -> on.add(family.name()));
    return new Task(
        program,
        model.cutSources(),
        family -> run.cuts(family).orElse(on.contains(family)),
        encoding);
  }

  public static Set<String> required(List<CutSource> sources) {
    return sources.stream()
        .filter(CutSource::required)
        .map(source -> source.separator().family().name())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The user's back end if it can run under our loops, else the default. */
  public static Backend lpBackend(Run run) {
    return run.backend().isMipSolver() ? Backend.CLP : run.backend();
  }

  public static void search(Task task, Run run) {
    if (run.backend().isMipSolver()) {
      MipLoop.solve(task, run);
    } else {
      new BranchAndCut(task, run.backend(), run.options().threads(), run, run.deadline()).solve();
    }
  }

  /**
   * For {@code auto}: our tree on all threads, the first of which runs a heuristic before it joins.
   */
  public static void searchBeside(Task task, Runnable heuristic, Run run) {
    int threads = run.options().threads();
    BranchAndCut tree = new BranchAndCut(task, lpBackend(run), threads, run, run.deadline());
    Threads.runEach(
        threads,
        id -> {
          if (id == 0) {
            run.stage("heuristics");
            heuristic.run();
          }
          run.stage("branch-and-cut");
          tree.work(id, () -> {});
        },
        run.deadline());
  }

  /** Reports the LP bound, and returns the LP's solution; it is empty if there is none. */
  public static double[] bound(Task task, Run run) {
    RootBound root = RootBound.compute(task, run.backend(), run, run.deadline());
    if (root.converged()) {
      run.converge();
    }
    return run.closed() ? new double[0] : root.point();
  }

  /** Writes the model with the root's cuts. The legend says what its main variables mean. */
  public static void export(
      String method, Instance instance, String legend, Supplier<Task> model, Run run, Path file) {
    ModelFile.requireWritable(file);
    Task task;
    try {
      task = model.get();
    } catch (Deadline.Expired e) {
      throw new InputException("stopped before the model was built; nothing was written", e);
    }
    if (task.program().size() == 0) {
      throw new InputException(
          "preprocessing leaves no variable of " + instance.name() + " to export");
    }
    RootBound root =
        RootBound.compute(
            task,
            run.backend(),
            run,
            run.deadline().within(EXPORT_SHARE * run.deadline().remaining()));
    if (root.converged()) {
      run.converge();
    }
    List<String> comments = new ArrayList<>();
    comments.add(
        "Formulation " + method + " of " + instance.name() + ", written by layercut. " + legend);
    Set<String> open = required(task.cutSources());
    if (!open.isEmpty()) {
      comments.add(
          "This file is only a relaxation: of the families "
              + String.join(", ", open)
              + " it holds just the cuts generated at the root,");
      comments.add("so its integer solutions need not be feasible.");
    }
    comments.add(
        root.converged()
            ? "Separation converged: the LP value is the formulation's bound."
            : "Separation was stopped early: the LP value may be under the formulation's bound.");
    ModelFile.write(task.program().with(root.cuts()), comments, file);
  }
}
