package org.layercut.solver.pdtsp;

import java.nio.file.Path;
import java.util.List;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.bounding.diagram.DotFormat;
import org.layercut.bounding.diagram.PathValues;
import org.layercut.bounding.pdtsp.Expansion;
import org.layercut.bounding.pdtsp.LagrangianDiagram;
import org.layercut.bounding.pdtsp.Refinement;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.solver.Method;
import org.layercut.solver.Run;
import org.layercut.solver.engine.AdditiveDiagram;
import org.layercut.solver.engine.RunObserver;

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
    root(Job.start(instance, run));
  }

  @Override
  public void solve(Instance instance, Run run) {
    Job job = Job.start(instance, run);
    job.boundByCheapestArcs();
    Refinement refinement = DiagramSettings.refinement(job, expansions);
    LagrangianDiagram root = DiagramSettings.root(job, refinement, false);
    run.deadline().check();
    run.statistics().put("rootBound", root.bound());
    new DiagramSearch(
            refinement, root.costs(), new RunObserver(run, job.instance()::route), run.deadline())
        .run(root.diagram());
  }

  @Override
  public void export(Instance instance, Run run, Path file) {
    AdditiveDiagram.export(
        file,
        () -> {
          Job job = Job.start(instance, run);
          LagrangianDiagram root = root(job);
          return DotFormat.write(
              root.diagram(),
              new PathValues(root.costs(), Deadline.none()).shortest(root.diagram()).labels(),
              job.network()::id);
        });
  }

  private LagrangianDiagram root(Job job) {
    LagrangianDiagram root =
        DiagramSettings.root(job, DiagramSettings.refinement(job, expansions), true);
    if (root.optimum().converged()) {
      job.run().converge();
    }
    return root;
  }
}
