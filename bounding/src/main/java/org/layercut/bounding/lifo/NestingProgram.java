package org.layercut.bounding.lifo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.lifo.Requests;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;

/**
 * The exact program over sets of requests, for the uncapacitated TSPPDL. What lies on a request r
 * is a sequence of blocks, so its cost does not depend on the stack below r. Time O(3^n n^2),
 * memory O(2^n n^2).
 */
public final class NestingProgram {
  private static final int MOST_REQUESTS = 30;

  private final Requests requests;
  private final double[][] c;
  private final int n;

  /**
   * By set T and member a: the block from a's pickup to its delivery that serves T. Request a is
   * bit a - 1.
   */
  private final double[][] block;

  /** By set S, and a (n + 1) + r: from a's delivery through the blocks of S to r's delivery. */
  private final double[][] rest;

  /** By a and r, for the set in hand: its blocks, starting with a's, and on to r's delivery. */
  private final double[][] starting;

  public NestingProgram(Requests requests) {
    this.requests = requests;
    c = requests.network().costs();
    n = requests.count();
    MemoryBudget.require(
        "the program over the sets of " + n + " requests",
        n > MOST_REQUESTS ? Double.MAX_VALUE : Math.scalb((n + 2.0) * (n + 2) * Double.BYTES, n));
    block = new double[1 << n][n + 1];
    rest = new double[1 << n][];
    starting = new double[n + 1][n + 1];
  }

  /** An optimal path. */
  public int[] solve(Deadline deadline) {
    for (int set = 0; set < 1 << n; set++) {
      deadline.check();
      split(set);
      rest[set] = new double[(n + 1) * (n + 1)];
      for (int r = 0; r <= n; r++) {
        if (has(set, r)) {
          continue;
        }
        for (int a = 1; a <= n; a++) {
          if (!has(set, a)) {
            rest[set][a * (n + 1) + r] = from(n + a, set, r);
          }
        }
        if (r > 0) {
          block[set | bit(r)][r] = from(r, set, r);
        }
      }
    }
    Ints path = new Ints();
    path.add(0);
    trace(0, (1 << n) - 1, 0, path);
    return path.toArray();
  }

  /** Fills {@link #starting}, by trying each part of the set as the first block. */
  private void split(int set) {
    for (double[] row : starting) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    int[] outside = IntStream.rangeClosed(0, n).filter(r -> !has(set, r)).toArray();
    for (int part = set; part > 0; part = (part - 1) & set) {
      double[] after = rest[set ^ part];
      for (int members = part; members != 0; members &= members - 1) {
        int a = Integer.numberOfTrailingZeros(members) + 1;
        double first = block[part][a];
        double[] row = starting[a];
        for (int r : outside) {
          double cost = first + after[a * (n + 1) + r];
          if (cost < row[r]) {
            row[r] = cost;
          }
        }
      }
    }
  }

  /** From a node through the set that was last split to r's delivery. */
  private double from(int node, int set, int r) {
    double least = set == 0 ? c[node][requests.partner(r)] : Double.POSITIVE_INFINITY;
    for (int a = 1; a <= n; a++) {
      least = Math.min(least, c[node][a] + starting[a][r]);
    }
    return least;
  }

  private void trace(int node, int set, int r, Ints path) {
    if (set == 0) {
      path.add(requests.partner(r));
      return;
    }
    double least = Double.POSITIVE_INFINITY;
    int first = 0;
    int firstPart = 0;
    for (int part = set; part > 0; part = (part - 1) & set) {
      for (int a = 1; a <= n; a++) {
        double cost =
            has(part, a) ? c[node][a] + block[part][a] + rest[set ^ part][a * (n + 1) + r] : least;
        if (cost < least) {
          least = cost;
          first = a;
          firstPart = part;
        }
      }
    }
    path.add(first);
    trace(first, firstPart ^ bit(first), first, path);
    trace(n + first, set ^ firstPart, r, path);
  }

  private static int bit(int request) {
    return 1 << (request - 1);
  }

  private static boolean has(int set, int request) {
    return request > 0 && (set & bit(request)) != 0;
  }
}
