package org.layercut.instances.support;

import java.util.Random;
import java.util.SplittableRandom;

/** Turns a user's seed into random numbers. */
public final class Seeds {
  private Seeds() {}

  /** Random's algorithm is fixed across Java versions; scrambling keeps close seeds apart. */
  public static Random forGenerator(long seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public static SplittableRandom forThread(long seed, int thread) {
    return new SplittableRandom(seed * 1_000_003 + thread);
  }
}
