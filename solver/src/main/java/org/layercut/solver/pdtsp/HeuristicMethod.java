package org.layercut.solver.pdtsp;

import java.util.List;
import java.util.function.Consumer;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Setting;
import org.layercut.solver.Method;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Rounds;

/** A heuristic as a method. It reports routes alone, so it never says optimal or infeasible. */
record HeuristicMethod(Method.Info info, Consumer<Job> search) implements Method {
  @Override
  public List<Setting<?>> settings() {
    return List.of(Rounds.ITERATIONS);
  }

  @Override
  public void solve(Instance instance, Run run) {
    Job job = Job.start(instance, run);
    if (!job.network().infeasible()) {
      search.accept(job);
    }
  }
}
