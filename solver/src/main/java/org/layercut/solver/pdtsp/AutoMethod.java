package org.layercut.solver.pdtsp;

import org.layercut.instances.Instance;
import org.layercut.model.pdtsp.ProjectedCutr;
import org.layercut.solver.Method;
import org.layercut.solver.Run;

/** The default method; see {@link Auto}. */
record AutoMethod(Method.Info info) implements Method {
  @Override
  public void solve(Instance instance, Run run) {
    new Auto(Job.start(instance, run), new FormulationMethod(info, new ProjectedCutr(), true))
        .solve();
  }
}
