package org.layercut.instances;

/** Internal. What solvers need to know of an instance's forbidden arcs. */
public final class ForbiddenArcs {
  private ForbiddenArcs() {}

  /** A cost that no solution reaches; infinite if no arc is forbidden. */
  public static double ceiling(Instance instance) {
    return instance instanceof BuiltInInstance own ? own.ceiling() : Double.POSITIVE_INFINITY;
  }
}
