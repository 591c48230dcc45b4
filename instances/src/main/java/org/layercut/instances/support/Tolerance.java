package org.layercut.instances.support;

/**
 * The one policy on tolerances, for checkers and solvers alike (docs/tolerances.md). Each is a
 * share of a size in the instance, so that no choice of units changes a verdict.
 */
public final class Tolerance {
  /** With real costs: how far {@code optimal}, or a cost that a file states, may be off. */
  public static final double GAP = 1e-6;

  /** With real costs, a solution has to be better by this share to be worth finding. */
  public static final double GAIN = 1e-7;

  /** How far the quantities that a solution states may be off: they may come from an LP. */
  public static final double STATED = 1e-6;

  /** The same numbers, added in another order, differ by less than this share. */
  public static final double REORDERED = 1e-12;

  private Tolerance() {}

  /**
   * With real times: by how much a window or range may be passed, given the time that it allows.
   */
  public static double lateness(double span) {
    return 1e-11 * span;
  }

  /**
   * How much of an instance's goods may find no room. A MIP solver's flows are off by nearly as
   * much.
   *
   * @param whole whether all quantities and capacities are whole numbers
   */
  public static double excess(double goods, boolean whole) {
    return whole ? Math.min(0.01, STATED * goods) : 1e-9 * goods;
  }

  /** A bound on the error of so many operations, none of whose results passes the magnitude. */
  public static double roundOff(int operations, double magnitude) {
    return operations * 0x1p-52 * magnitude;
  }
}
