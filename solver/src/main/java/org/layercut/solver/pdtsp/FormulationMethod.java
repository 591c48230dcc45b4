package org.layercut.solver.pdtsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.bounding.pdtsp.Refinement;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.model.ArcVariables;
import org.layercut.model.CutSource;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.export.ModelFile;
import org.layercut.model.pdtsp.PdtspFormulation;
import org.layercut.model.pdtsp.ValidInequalities;
import org.layercut.separation.CutFamily;
import org.layercut.separation.pdtsp.ConnectivityCuts;
import org.layercut.separation.pdtsp.LoadFlowCuts;
import org.layercut.separation.pdtsp.SopCuts;
import org.layercut.solver.Method;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.engine.MipLoop;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;

/**
 * A formulation of the m-PDTSP as a method: its LP bound, branch-and-cut on it, and its export.
 *
 * @param switchedOn the families that are on by default, beyond those that the formulation requires
 */
public record FormulationMethod(
    Method.Info info, PdtspFormulation formulation, List<CutFamily> switchedOn) implements Method {
  /** The share of the time that export may spend on cuts: writing takes time too. */
  private static final double EXPORT_SHARE = 0.8;

  private static final Setting<String> DIAGRAM =
      Setting.choice(
          "diagram",
          List.of("none", "capacity", "tour"),
          "A Lagrangian diagram that gives branch-and-cut a bound and removes arcs (default none).");

  /**
   * A catalogue entry for a formulation of one's own. The families that it offers and names here
   * can be switched with {@code --cuts}.
   */
  public static FormulationMethod of(
      String name,
      String description,
      String source,
      PdtspFormulation formulation,
      CutFamily... switchedOn) {
    return new FormulationMethod(
        new Method.Info(
            name,
            Method.Kind.FORMULATION,
            Set.of(Problem.MPDTSP, Problem.SOP, Problem.TSP),
            description,
            source),
        formulation,
        List.of(switchedOn));
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(BranchAndCut.SETTINGS.stream(), Stream.of(DIAGRAM)).toList();
  }

  @Override
  public List<CutFamily> cutFamilies() {
    return Stream.concat(
            Stream.of(ConnectivityCuts.FAMILY, SopCuts.FAMILY, LoadFlowCuts.FAMILY),
            Stream.concat(ValidInequalities.FAMILIES.stream(), switchedOn.stream()))
        .distinct()
        .toList();
  }

  @Override
  public void solve(Instance instance, Run run) {
    Job job = Job.start(instance, run);
    job.boundByCheapestArcs();
    if (BranchAndCut.usesHeuristics(run)) {
      Heuristics.warmUp(job);
    }
    search(formulate(job, reduceByDiagram(job), run.deadline()), run);
  }

  static void search(Task task, Run run) {
    if (run.backend().isMipSolver()) {
      MipLoop.solve(task, run);
    } else {
      new BranchAndCut(task, run.backend(), run.options().threads(), run, run.deadline()).solve();
    }
  }

  @Override
  public void bound(Instance instance, Run run) {
    Job job = Job.start(instance, run);
    if (job.network().infeasible()) {
      run.raiseBound(Double.POSITIVE_INFINITY);
    } else if (RootBound.compute(
            formulate(job, job.network(), run.deadline()), run.backend(), run, run.deadline())
        .converged()) {
      run.converge();
    }
  }

  @Override
  public void export(Instance instance, Run run, Path file) {
    ModelFile.requireWritable(file);
    Task task;
    try {
      Job job = Job.start(instance, run);
      if (job.network().arcCount() == 0) {
        throw new InputException(
            instance.name() + " is infeasible, and preprocessing leaves no variable to export");
      }
      task = formulate(job, job.network(), run.deadline());
    } catch (Deadline.Expired e) {
      throw new InputException("stopped before the model was built; nothing was written", e);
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
        "Formulation "
            + info.name()
            + " of "
            + instance.name()
            + ", written by layercut. x_i_j is 1 if node j follows node i.");
    Set<String> open = required(task.cutSources());
    if (!open.isEmpty()) {
      comments.add(
          "This file is only a relaxation: of the families "
              + String.join(", ", open)
              + " it holds just the cuts generated at the root,");
      comments.add("so its integer solutions need not be feasible routes.");
    }
    comments.add(
        root.converged()
            ? "Separation converged: the LP value is the formulation's bound."
            : "Separation was stopped early: the LP value may be under the formulation's bound.");
    ModelFile.write(task.program().with(root.cuts()), comments, file);
  }

  private static Network reduceByDiagram(Job job) {
    String order = job.run().setting(DIAGRAM).orElse("none");
    if (order.equals("none")) {
      return job.network();
    }
    Refinement refinement =
        DiagramSettings.refinement(
            job,
            order.equals("tour") ? DiagramSettings.TOUR_FIRST : DiagramSettings.CAPACITY_FIRST);
    return job.reduce(
        job.network(),
        DiagramSettings.root(job, refinement, false).arcBounds(job.run().deadline()));
  }

  /** Builds the model on a network, which may have fewer arcs than the job's. */
  Task formulate(Job job, Network network, Deadline deadline) {
    try (Model model = new Model(deadline)) {
      return task(model, new ArcEncoding(job, addTo(model, network)), job.run());
    }
  }

  /** The formulation, with the families that any formulation can try. */
  ArcVariables addTo(Model model, Network network) {
    ArcVariables x = formulation.addTo(model, network);
    ValidInequalities.offer(model, x, network);
    if (!required(model.cutSources()).contains(SopCuts.FAMILY.name())) {
      model.offer(new SopCuts(x.graph(), network.precedences()), x);
    }
    return x;
  }

  Task task(Model model, Encoding encoding, Run run) {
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

  private static Set<String> required(List<CutSource> sources) {
    return sources.stream()
        .filter(CutSource::required)
        .map(source -> source.separator().family().name())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
