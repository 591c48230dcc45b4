package org.layercut.solver;

import org.layercut.instances.Instance;

/** The rules of {@link ContractKit} for one run. The optimum is infinite if there is none. */
public final class Contract {
  private Contract() {}

  public static void holdsForSolve(Instance instance, double optimum, Options options) {
    trial(instance, optimum, options, false).checkSolve();
  }

  public static void holdsForBound(Instance instance, double optimum, Options options) {
    trial(instance, optimum, options, true).checkBound();
  }

  private static Trial trial(Instance instance, double optimum, Options options, boolean forBound) {
    Method method = Layercut.method(instance.type(), options, forBound);
    return new Trial(method, instance, optimum, options.seed(), options);
  }
}
