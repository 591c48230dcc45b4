package org.layercut.solver.pdtsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.layercut.bounding.pdtsp.Refinement;
import org.layercut.instances.Api;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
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
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.Task;

/**
 * A formulation of the m-PDTSP as a method: its LP bound, branch-and-cut on it, and its export.
 *
 * @param switchedOn the families that are on by default, beyond those that the formulation requires
 */
@Api
public record FormulationMethod(
    Method.Info info, PdtspFormulation formulation, List<CutFamily> switchedOn) implements Method {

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
    Formulations.search(formulate(job, reduceByDiagram(job), run.deadline()), run);
  }

  @Override
  public void bound(Instance instance, Run run) {
    Job job = Job.start(instance, run);
    if (job.network().infeasible()) {
      run.raiseBound(Double.POSITIVE_INFINITY);
    } else {
      Formulations.bound(formulate(job, job.network(), run.deadline()), run);
    }
  }

  @Override
  public void export(Instance instance, Run run, Path file) {
    Formulations.export(
        info.name(),
        instance,
        RouteColumns.LEGEND,
        () -> {
          Job job = Job.start(instance, run);
          return formulate(job, job.network(), run.deadline());
        },
        run,
        file);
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
    if (!Formulations.required(model.cutSources()).contains(SopCuts.FAMILY.name())) {
      model.offer(new SopCuts(x.graph(), network.precedences()), x);
    }
    return x;
  }

  Task task(Model model, Encoding encoding, Run run) {
    return Formulations.task(model, encoding, switchedOn, run);
  }
}
