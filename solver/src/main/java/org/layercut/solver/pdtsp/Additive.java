package org.layercut.solver.pdtsp;

import java.util.List;
import java.util.Set;
import org.layercut.bounding.diagram.SequenceCosts;
import org.layercut.bounding.route.Multipliers;
import org.layercut.bounding.route.Refinement;
import org.layercut.instances.Instance;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Tables;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.route.Layers;
import org.layercut.solver.Formulation;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.AdditiveDiagram;
import org.layercut.solver.engine.AdditiveMethod;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.Residuals;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;
import org.layercut.solver.route.DiagramSettings;
import org.layercut.solver.route.Routing;

/**
 * Additive bounding for the m-PDTSP: the reduced costs of cutr-star's LP on the arcs of a relaxed
 * diagram.
 */
record Additive(Formulation<Routing> formulation) implements AdditiveMethod.Builder {
  @Override
  public AdditiveMethod.Built build(Instance instance, Run run) {
    Job<Routing> job = DiagramSettings.bounded(PdtspMethods.FRAME.start(instance, run)).warmedUp();
    Network network = job.data().network();
    int n = network.size();
    Task task = formulation.task(job);
    RootBound root = RootBound.compute(task, Formulations.lpBackend(run), run, run.deadline());
    // The arcs are the first columns of every formulation.
    LayeredGraph graph = Layers.original(network);
    Residuals residuals =
        Residuals.forDiagram(task.program(), root, column -> column < graph.arcs(), n, run);
    double[][] travel = Tables.infinite(n, n);
    for (int arc = 0; arc < graph.arcs(); arc++) {
      travel[graph.tail(arc)][graph.head(arc)] = residuals.of(arc);
    }
    Refinement refinement = DiagramSettings.sequencing(network, run);
    List<SequenceCosts> costs =
        List.of(
            new Multipliers(network, network.costs(), Set.of()).costs(new double[0]),
            new SequenceCosts(t -> travel, new double[n][n], residuals.constant()));
    return new AdditiveMethod.Built(
        new AdditiveDiagram(refinement.start(), refinement, costs, run),
        job.data().stops()::route,
        network::id,
        root.converged());
  }
}
