package org.layercut.app.report;

/** Tells differences between costs from round-off, whatever their sign. */
public final class RoundOff {
  private static final double RELATIVE = 1e-6;

  /** Costs of both signs can cancel, and a share of 0 would allow for no round-off. */
  private static final double ABSOLUTE = 1e-9;

  private RoundOff() {}

  /** Either value may be infinite. NaN is above nothing, and nothing is above it. */
  public static boolean isAbove(double value, double other) {
    return Double.isInfinite(other)
        ? value > other
        : value > other + Math.max(ABSOLUTE, RELATIVE * Math.abs(other));
  }

  static boolean isZero(double value) {
    return Math.abs(value) <= ABSOLUTE;
  }
}
