package org.layercut.solver.engine;

import java.util.List;
import java.util.function.BiConsumer;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Setting;
import org.layercut.solver.Method;
import org.layercut.solver.Run;

/** A method made of a function that solves and, if its kind has a bound, one that bounds. */
public record SimpleMethod(
    Method.Info info,
    List<Setting<?>> settings,
    BiConsumer<Instance, Run> solver,
    BiConsumer<Instance, Run> bounder)
    implements Method {
  public static SimpleMethod of(
      Method.Info info, BiConsumer<Instance, Run> solver, Setting<?>... settings) {
    return new SimpleMethod(info, List.of(settings), solver, solver);
  }

  public SimpleMethod withBound(BiConsumer<Instance, Run> value) {
    return new SimpleMethod(info, settings, solver, value);
  }

  @Override
  public void solve(Instance instance, Run run) {
    solver.accept(instance, run);
  }

  @Override
  public void bound(Instance instance, Run run) {
    bounder.accept(instance, run);
  }
}
