package org.layercut.solver.pdtsp;

import org.layercut.instances.Instance;
import org.layercut.model.pdtsp.ProjectedCutr;
import org.layercut.model.pdtsp.ValidInequalities;
import org.layercut.solver.Method;
import org.layercut.solver.Run;

/** The default method; see {@link Auto}. */
record AutoMethod(Method.Info info) implements Method {
  /** Beyond this many nodes even the assignment duals take too long. */
  private static final int LARGEST_FOR_SEARCH = 1500;

  @Override
  public void solve(Instance instance, Run run) {
    run.stage("preprocessing");
    Job job = Job.start(instance, run);
    job.boundByCheapestArcs();
    if (job.network().size() > LARGEST_FOR_SEARCH) {
      run.stage("heuristics");
      Heuristics.portfolio(job);
    } else {
      new Auto(job, new FormulationMethod(info, new ProjectedCutr(), ValidInequalities.FAMILIES))
          .solve();
    }
  }
}
