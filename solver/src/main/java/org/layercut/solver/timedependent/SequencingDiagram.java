package org.layercut.solver.timedependent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.layercut.bounding.diagram.Refiner;
import org.layercut.bounding.diagram.SequenceCosts;
import org.layercut.bounding.pdtsp.Expansion;
import org.layercut.bounding.pdtsp.Refinement;
import org.layercut.bounding.timedependent.WindowFilter;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.model.Model;
import org.layercut.model.timedependent.TimeSpace;
import org.layercut.solver.Run;
import org.layercut.solver.engine.AdditiveDiagram;
import org.layercut.solver.engine.AdditiveMethod;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.Residuals;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;
import org.layercut.solver.pdtsp.DiagramSettings;

/**
 * The diagram of Kinable et al., section 4; if {@code additive}, with the reduced costs of the LP,
 * 5.2.
 */
record SequencingDiagram(boolean additive) implements AdditiveMethod.Builder {
  @Override
  public AdditiveMethod.Built build(Instance instance, Run run, boolean solving) {
    SequencingJob job = SequencingJob.start(instance, run).bounded();
    if (solving && BranchAndCut.usesHeuristics(run)) {
      job.warmUp();
    }
    Sequencing sequencing = job.sequencing();
    int n = sequencing.size();
    double[][][] table = sequencing.table(run.deadline());
    double margin = instance.hasIntegerCosts() ? 0 : 2 * n * Math.ulp(n * sequencing.largestCost());
    List<SequenceCosts> costs =
        new ArrayList<>(List.of(new SequenceCosts(t -> table[t], new double[n][n], -margin)));
    boolean converged = !additive || addResiduals(job, costs);
    Refinement refinement =
        DiagramSettings.refinement(sequencing.network(), List.of(Expansion.TOUR), run);
    WindowFilter windows = new WindowFilter(sequencing, table, run.deadline());
    Refiner refiner =
        (diagram, each, cutoff) -> refinement.refine(windows.apply(diagram), each, cutoff);
    return new AdditiveMethod.Built(
        new AdditiveDiagram(refinement.start(), refiner, costs, run),
        job.stops()::route,
        job.stops()::id,
        converged);
  }

  /**
   * As in the paper's runs, the reduced costs of the order variables are left out. Says whether the
   * LP converged.
   */
  private static boolean addResiduals(SequencingJob job, List<SequenceCosts> costs) {
    Run run = job.run();
    int n = job.sequencing().size();
    TimeSpace flow;
    Task task;
    try (Model model = new Model(run.deadline())) {
      flow = job.formulate(model);
      task = Formulations.task(model, new PositionEncoding(job, flow), TimeSpace.FAMILIES, run);
    }
    RootBound root = RootBound.compute(task, Formulations.lpBackend(run), run, run.deadline());
    // The columns z, y and x come first, and each y before or with the x of its head.
    int last =
        Arrays.stream(flow.y())
            .flatMap(Arrays::stream)
            .flatMapToInt(Arrays::stream)
            .max()
            .orElseThrow();
    int end = Math.max(last, flow.x()[n - 1][n - 1]);
    Residuals residuals = Residuals.of(task.program(), root, column -> column <= end, 3 * n);
    double[][] any = Tables.of(n, n, (i, j) -> residuals.of(flow.any(i, j)));
    double[][][] travel = new double[n - 1][][];
    Arrays.setAll(
        travel,
        t ->
            Tables.of(
                n,
                n,
                (i, j) ->
                    flow.y()[t][i][j] < 0
                        ? Double.POSITIVE_INFINITY
                        : residuals.of(flow.y()[t][i][j]) + any[i][j]));
    costs.add(
        new SequenceCosts(
            t -> travel[t],
            Tables.of(n, n, (t, v) -> residuals.of(flow.x()[t][v])),
            residuals.constant()));
    return root.converged();
  }
}
