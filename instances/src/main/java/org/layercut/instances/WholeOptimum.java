package org.layercut.instances;

/** Internal. Tells solvers when they may round bounds up, and must then prove optima exactly. */
public final class WholeOptimum {
  private WholeOptimum() {}

  /** Whether the least cost is a whole number, even if that of some solutions is not. */
  public static boolean of(Instance instance) {
    return instance instanceof BuiltInInstance own
        ? own.hasWholeOptimum()
        : instance.hasIntegerCosts();
  }
}
