package org.layercut.separation.lifo;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;
import org.layercut.separation.Round;
import org.layercut.separation.graph.PublishedRound;

/**
 * The tabu search TS2 of 5.2.2: deletes, swaps and inserts items of a sequence to make an
 * inequality's excess large.
 */
final class SequenceSearch {
  private static final int ITERATIONS = 50;
  private static final int ITERATIONS_IN_TREE = 6;
  private static final int SHORTEST = 3;

  private final int items;
  private final int longest;
  private final int tenure;
  private final ToDoubleFunction<int[]> excess;

  /** By the two items of a move, the iteration until which it is tabu. Item 0 stands for none. */
  private final int[][] tabu;

  private int iteration;
  private int[] best = new int[0];
  private double bestExcess;
  private int bestOut;
  private int bestIn;

  /** The items are 1 to {@code items}. */
  SequenceSearch(int items, int requests, ToDoubleFunction<int[]> excess) {
    this.items = items;
    this.excess = excess;
    longest = Math.max(SHORTEST + 1, 4 * requests / 10);
    tenure = Math.max(5, requests / 10);
    tabu = new int[items + 1][items + 1];
  }

  /** The same point gives the same search, whichever thread runs it. */
  static SplittableRandom random(double[] point) {
    return new SplittableRandom(Arrays.hashCode(point));
  }

  /** Hands over each sequence that it moves to. */
  void run(SplittableRandom random, Round round, Consumer<int[]> visit) {
    if (items < SHORTEST) {
      return;
    }
    int[] sequence = random.ints(1, items + 1).distinct().limit(SHORTEST).toArray();
    int most = round.thorough() || PublishedRound.holds(round) ? ITERATIONS : ITERATIONS_IN_TREE;
    for (iteration = 1; iteration <= most && round.wantsMore(); iteration++) {
      bestExcess = Double.NEGATIVE_INFINITY;
      tryMoves(sequence);
      if (bestExcess == Double.NEGATIVE_INFINITY) {
        return;
      }
      sequence = best;
      tabu[bestIn][bestOut] = iteration + tenure;
      visit.accept(sequence);
    }
  }

  private void tryMoves(int[] sequence) {
    int k = sequence.length;
    long[] used = Bits.of(items + 1, sequence);
    for (int p = 0; p < k; p++) {
      int gone = p;
      if (k > SHORTEST) {
        consider(
            IntStream.range(0, k).filter(q -> q != gone).map(q -> sequence[q]).toArray(),
            sequence[p],
            0);
      }
      for (int q = 0; q < p; q++) {
        int[] swapped = sequence.clone();
        swapped[p] = sequence[q];
        swapped[q] = sequence[p];
        consider(swapped, sequence[q], sequence[p]);
      }
    }
    int[] longer = new int[k + 1];
    for (int p = 0; p <= k && k < longest; p++) {
      System.arraycopy(sequence, 0, longer, 0, p);
      System.arraycopy(sequence, p, longer, p + 1, k - p);
      for (int item = 1; item <= items; item++) {
        longer[p] = item;
        if (!Bits.has(used, item)) {
          consider(longer, 0, item);
        }
      }
    }
  }

  private void consider(int[] sequence, int out, int in) {
    double value =
        tabu[out][in] < iteration ? excess.applyAsDouble(sequence) : Double.NEGATIVE_INFINITY;
    if (value > bestExcess) {
      best = sequence.clone();
      bestExcess = value;
      bestOut = out;
      bestIn = in;
    }
  }
}
