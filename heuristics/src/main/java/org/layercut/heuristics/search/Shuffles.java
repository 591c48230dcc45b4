package org.layercut.heuristics.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random orders of primitive arrays. */
public final class Shuffles {
  private Shuffles() {}

  /** Shuffles the array in place, and returns it. */
  public static int[] shuffle(int[] items, SplittableRandom random) {
    for (int k = items.length - 1; k > 0; k--) {
      int other = random.nextInt(k + 1);
      int item = items[k];
      items[k] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** The numbers from {@code from} up to but without {@code to}. */
  public static int[] range(int from, int to, SplittableRandom random) {
    return shuffle(IntStream.range(from, to).toArray(), random);
  }
}
