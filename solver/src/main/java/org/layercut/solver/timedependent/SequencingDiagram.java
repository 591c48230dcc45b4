package org.layercut.solver.timedependent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.layercut.bounding.diagram.Refiner;
import org.layercut.bounding.diagram.SequenceCosts;
import org.layercut.bounding.route.Refinement;
import org.layercut.bounding.timedependent.WindowFilter;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.model.Model;
import org.layercut.model.timedependent.TimeSpace;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.AdditiveDiagram;
import org.layercut.solver.engine.AdditiveMethod;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.Residuals;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;
import org.layercut.solver.route.DiagramSettings;

/**
 * The diagram of Kinable et al., section 4; if {@code additive}, with the reduced costs of the LP,
 * 5.2.
 */
record SequencingDiagram(boolean additive) implements AdditiveMethod.Builder {
  @Override
  public AdditiveMethod.Built build(Instance instance, Run run) {
    Job<Sequencing> job =
        DiagramSettings.bounded(Sequencings.FRAME.start(instance, run)).warmedUp();
    Sequencing sequencing = job.data();
    int n = sequencing.size();
    double[][][] table = sequencing.table(run.deadline());
    double margin = instance.hasIntegerCosts() ? 0 : 2 * n * Math.ulp(n * sequencing.largestCost());
    List<SequenceCosts> costs =
        new ArrayList<>(List.of(new SequenceCosts(t -> table[t], new double[n][n], -margin)));
    boolean converged = !additive || addResiduals(job, costs);
    Refinement refinement = DiagramSettings.sequencing(sequencing.network(), run);
    WindowFilter windows = new WindowFilter(sequencing, table, run.deadline());
    Refiner refiner =
        (diagram, each, cutoff) -> refinement.refine(windows.apply(diagram), each, cutoff);
    return new AdditiveMethod.Built(
        new AdditiveDiagram(refinement.start(), refiner, costs, run),
        Sequencings.stops(job)::route,
        Sequencings.stops(job)::id,
        converged);
  }

  /**
   * As in the paper's runs, the reduced costs of the order variables are left out. Says whether the
   * LP converged.
   */
  private static boolean addResiduals(Job<Sequencing> job, List<SequenceCosts> costs) {
    Run run = job.run();
    int n = job.data().size();
    TimeSpace flow;
    Task task;
    run.usesModel("time-space");
    try (Model model = new Model(run.deadline())) {
      PositionEncoding encoding = Sequencings.formulate(model, job, true);
      flow = encoding.flow();
      task = Formulations.task(model, encoding, TimeSpace.FAMILIES, run);
    }
    RootBound root = RootBound.compute(task, Formulations.lpBackend(run), run, run.deadline());
    // The columns z, y and x come first, and the end depot's x is the last of them.
    int end = flow.x().column(n - 1, n - 1);
    Residuals residuals =
        Residuals.forDiagram(task.program(), root, column -> column <= end, 3 * n, run);
    double[][] any =
        Tables.of(
            n,
            n,
            (i, j) ->
                flow.z().graph().arc(i, j) < 0
                    ? 0
                    : residuals.of(flow.z().of(flow.z().graph().arc(i, j))));
    double[][][] travel = new double[n - 1][][];
    Arrays.setAll(
        travel,
        t ->
            Tables.of(
                n,
                n,
                (i, j) ->
                    flow.y().column(i, j, t) < 0
                        ? Double.POSITIVE_INFINITY
                        : residuals.of(flow.y().column(i, j, t)) + any[i][j]));
    costs.add(
        new SequenceCosts(
            t -> travel[t],
            Tables.of(n, n, (t, v) -> residuals.of(flow.x().column(v, t))),
            residuals.constant()));
    return root.converged();
  }
}
