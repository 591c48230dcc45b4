package org.layercut.separation;

import java.util.function.Supplier;
import org.layercut.instances.Api;

/** One round of separation at one point: it says what is wanted and takes the cuts. */
@Api
public interface Round {
  /** Whether a cut with this left side and this positive right side is violated enough to add. */
  boolean violated(double value, double rightSide);

  /** Whether a row of coefficients near 1 that the point misses by this much is worth adding. */
  default boolean exceeded(double excess) {
    return violated(1 - excess, 1);
  }

  /** False once the separator has found enough, or time is up. */
  boolean wantsMore();

  /** False once time is up, for a family that needs all its cuts in each round. */
  default boolean hasTime() {
    return true;
  }

  /** Whether to search in full, as for a bound, or only where it is cheap, as deep in a tree. */
  boolean thorough();

  /** Whether the user left a family on, for separators that can lift into another family. */
  boolean enabled(CutFamily family);

  /** Computes something once per round for all separators that ask with an equal key and type. */
  <T> T shared(Object key, Class<T> type, Supplier<T> compute);

  void add(Row cut);
}
