package org.layercut.solver.pdtsp;

import java.nio.file.Path;
import java.util.List;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.bounding.diagram.DotFormat;
import org.layercut.bounding.diagram.PathValues;
import org.layercut.bounding.route.Expansion;
import org.layercut.bounding.route.LagrangianDiagram;
import org.layercut.bounding.route.Refinement;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.solver.Method;
import org.layercut.solver.Run;
import org.layercut.solver.engine.AdditiveDiagram;
import org.layercut.solver.engine.RunObserver;
import org.layercut.solver.route.DiagramSettings;
import org.layercut.solver.route.Routing;

/**
 * The method of Castro, Cire and Beck: a relaxed diagram, its Lagrangian dual, and a depth-first
 * search.
 */
record DiagramMethod(Method.Info info, List<Expansion> expansions) implements Method {
  @Override
  public List<Setting<?>> settings() {
    return DiagramSettings.ALL;
  }

  @Override
  public void bound(Instance instance, Run run) {
    root(PdtspMethods.FRAME.start(instance, run).data());
  }

  @Override
  public void solve(Instance instance, Run run) {
    Routing routing = DiagramSettings.bounded(PdtspMethods.FRAME.start(instance, run)).data();
    Refinement refinement =
        DiagramSettings.refinement(routing.network(), expansions, routing.run());
    // Section 6 solves the dual to optimality.
    LagrangianDiagram root = DiagramSettings.root(routing, refinement, run.asPublished());
    run.deadline().check();
    run.statistics().put("rootBound", root.bound());
    new DiagramSearch(
            refinement, root.costs(), new RunObserver(run, routing.stops()::route), run.deadline())
        .run(root.diagram());
  }

  @Override
  public void export(Instance instance, Run run, Path file) {
    AdditiveDiagram.export(
        file,
        () -> {
          Routing routing = PdtspMethods.FRAME.start(instance, run).data();
          LagrangianDiagram root = root(routing);
          return DotFormat.write(
              root.diagram(),
              new PathValues(root.costs(), Deadline.none()).shortest(root.diagram()).labels(),
              routing.network()::id);
        });
  }

  private LagrangianDiagram root(Routing routing) {
    LagrangianDiagram root =
        DiagramSettings.root(
            routing,
            DiagramSettings.refinement(routing.network(), expansions, routing.run()),
            true);
    if (root.optimum().converged()) {
      routing.run().converge();
    }
    return root;
  }
}
