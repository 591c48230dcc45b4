package org.layercut.solver.pdtsp;

import java.nio.file.Path;
import java.util.List;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.bounding.diagram.DotFormat;
import org.layercut.bounding.diagram.PathValues;
import org.layercut.bounding.pdtsp.Expansion;
import org.layercut.bounding.pdtsp.LagrangianDiagram;
import org.layercut.bounding.pdtsp.Refinement;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.solver.Method;
import org.layercut.solver.Run;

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
    DiagramSearch.Observer observer =
        new DiagramSearch.Observer() {
          @Override
          public double cutoff() {
            return run.cutoff();
          }

          @Override
          public void candidate(int[] sequence) {
            run.statistics().count("nodes", 1);
            if (run.check(job.instance().route(sequence)).feasible()) {
              job.best().offer(sequence);
            }
          }

          @Override
          public void bound(double value) {
            run.raiseBound(value);
          }
        };
    new DiagramSearch(refinement, root.costs(), observer, run.deadline()).run(root.diagram());
  }

  @Override
  public void export(Instance instance, Run run, Path file) {
    if (!OutputFile.hasExtension(file, ".dot")) {
      throw new InputException(file + ": the name of a diagram's file must end in .dot");
    }
    OutputFile.requireWritable(file);
    try {
      Job job = Job.start(instance, run);
      LagrangianDiagram root = root(job);
      int[] shortest =
          new PathValues(root.costs(), Deadline.none()).shortest(root.diagram()).labels();
      OutputFile.write(file, DotFormat.write(root.diagram(), shortest, job.network()::id));
    } catch (Deadline.Expired e) {
      throw new InputException("stopped before the diagram was built; nothing was written", e);
    }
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
