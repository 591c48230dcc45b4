package org.layercut.separation;

import java.util.function.Supplier;
import org.layercut.instances.Api;

/**
 * One round of separation at one point. The solver passes it to each {@link Separator}, which asks
 * it what is worth adding and hands it the cuts. It is valid only during that call.
 */
@Api
public interface Round {
  /**
   * Judges a cut of the form "left side at least right side".
   *
   * @param value the left side at the point
   * @param rightSide the right side, which must be positive, since the violation is measured as a
   *     share of it
   * @return whether the cut is violated enough to add
   */
  boolean violated(double value, double rightSide);

  /**
   * Judges a cut of any form whose coefficients are near 1.
   *
   * @param excess by how much the point misses the cut; negative if it has slack
   * @return whether the cut is violated enough to add
   */
  default boolean exceeded(double excess) {
    return violated(1 - excess, 1);
  }

  /** Whether to go on searching: false once the separator has added enough cuts, or time is up. */
  boolean wantsMore();

  /**
   * Whether time is left. A separator that must add all its cuts in each round asks this in place
   * of {@link #wantsMore}.
   */
  default boolean hasTime() {
    return true;
  }

  /**
   * Whether to search in full, as when computing a bound. If false, as deep in a search tree, a
   * separator may leave out its expensive steps.
   */
  boolean thorough();

  /**
   * Whether the user has left a family switched on. A separator asks before it strengthens a cut
   * into one of another family.
   */
  boolean enabled(CutFamily family);

  /**
   * Computes a value once in this round for all separators, such as the support graph of the point.
   *
   * @param key with {@code type}, identifies the value by {@code equals}
   * @param type the class of the value
   * @param compute called by the first separator that asks
   * @return the value
   */
  <T> T shared(Object key, Class<T> type, Supplier<T> compute);

  /**
   * Takes a cut.
   *
   * @param cut a row that every feasible solution satisfies, whose columns are indices into the
   *     point
   */
  void add(Row cut);
}
