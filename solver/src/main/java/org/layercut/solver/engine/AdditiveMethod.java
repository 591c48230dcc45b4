package org.layercut.solver.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.Instance;
import org.layercut.instances.Solution;
import org.layercut.instances.support.Setting;
import org.layercut.separation.CutFamily;
import org.layercut.solver.Method;
import org.layercut.solver.Run;

/**
 * A diagram without multipliers as a method: its root bound, a depth-first search, and its picture.
 */
public record AdditiveMethod(
    Method.Info info, List<Setting<?>> settings, List<CutFamily> cutFamilies, Builder builder)
    implements Method {
  /** Builds the diagram, after any LP. */
  public interface Builder {

    Built build(Instance instance, Run run);
  }

  /** A diagram with what its labels mean, and whether all before it has converged. */
  public record Built(
      AdditiveDiagram diagram,
      Function<int[], Solution> decoder,
      IntUnaryOperator ids,
      boolean converged) {}

  @Override
  public void solve(Instance instance, Run run) {
    Built built = builder.build(instance, run);
    built.diagram.search(built.decoder);
  }

  @Override
  public void bound(Instance instance, Run run) {
    Built built = builder.build(instance, run);
    built.diagram.root();
    if (built.converged) {
      run.converge();
    }
  }

  @Override
  public void export(Instance instance, Run run, Path file) {
    AdditiveDiagram.export(
        file,
        () -> {
          Built built = builder.build(instance, run);
          return built.diagram.dot(built.ids);
        });
  }
}
