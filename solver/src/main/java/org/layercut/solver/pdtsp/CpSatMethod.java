package org.layercut.solver.pdtsp;

import org.layercut.instances.Instance;
import org.layercut.solver.Method;
import org.layercut.solver.Run;

/**
 * The baseline of the benchmarks: a {@link Circuit} with positions and loads, and no help from our
 * heuristics.
 */
record CpSatMethod(Method.Info info) implements Method {
  @Override
  public void solve(Instance instance, Run run) {
    Job job = Job.start(instance, run);
    job.boundByCheapestArcs();
    Circuit circuit = new Circuit(job.network(), run.deadline());
    circuit.keepOrderAndLoads();
    job.best().path().ifPresent(circuit::hint);
    circuit.minimise(job.best()::offer, run);
  }
}
