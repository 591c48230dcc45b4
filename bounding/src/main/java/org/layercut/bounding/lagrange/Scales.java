package org.layercut.bounding.lagrange;

/** Internal. Chooses a {@link Dual#scale}. */
public final class Scales {
  /**
   * The cutoff of a whole cost of 1 is the least positive number, under which steps would vanish.
   */
  private static final double TINY = 1e-100;

  private Scales() {}

  /** The magnitude of a typical cost if that is of use, or else of the fallback. */
  public static double of(double typical, double fallback) {
    return Double.isFinite(typical) && Math.abs(typical) > TINY
        ? Math.abs(typical)
        : fallback > TINY ? fallback : 1;
  }
}
