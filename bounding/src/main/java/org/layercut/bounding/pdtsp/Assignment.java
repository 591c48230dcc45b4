package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;

/**
 * Duals of the assignment relaxation, in which every node is left and entered once: no arc (i, j)
 * costs less than leave[i] + enter[j].
 *
 * @param margin covers the round-off in any sum of these duals
 */
public record Assignment(double[] leave, double[] enter, double margin) {

  /**
   * The Hungarian method by shortest augmenting paths, O(n^3). JGraphT's does not hand out the
   * duals.
   */
  public static Assignment solve(Network network, double[][] costs, Deadline deadline) {
    int n = network.size();
    double[] leave = new double[n];
    double[] enter = new double[n];
    int[] tailOf = new int[n];
    Arrays.fill(tailOf, -1);
    for (int i = 0; i < n - 1; i++) {
      deadline.check();
      augment(network, costs, i, tailOf, leave, enter);
    }
    // Restoring feasibility outright makes the duals valid whatever happened above.
    double size = 0;
    enter[0] = 0;
    for (int i = 0; i < n - 1; i++) {
      int tail = i;
      leave[i] =
          Arrays.stream(Bits.members(network.heads(i)))
              .mapToDouble(j -> costs[tail][j] - enter[j])
              .min()
              .orElse(0);
      size += Math.abs(leave[i]) + Math.abs(enter[i + 1]);
    }
    boolean exact =
        size < 0x1p52
            && DoubleStream.concat(Arrays.stream(leave), Arrays.stream(enter))
                .allMatch(Decimals::isWhole)
            && costs == network.costs()
            && network.hasIntegerCosts();
    return new Assignment(leave, enter, exact ? 0 : 4.0 * n * Math.ulp(size));
  }

  /** A lower bound on every path. */
  public double value() {
    return Arrays.stream(leave).sum() + Arrays.stream(enter).sum() - margin;
  }

  /** The same duals for {@link Network#reversed()}. */
  public Assignment reversed() {
    return new Assignment(mirror(enter), mirror(leave), margin);
  }

  private static double[] mirror(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(v -> values[values.length - 1 - v])
        .toArray();
  }

  /** The start depot is never entered, so its place holds the tail that is being assigned. */
  private static void augment(
      Network network, double[][] costs, int tail, int[] tailOf, double[] leave, double[] enter) {
    int n = tailOf.length;
    double[] distance = new double[n];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    int[] before = new int[n];
    boolean[] done = new boolean[n];
    tailOf[0] = tail;
    int head = 0;
    while (tailOf[head] >= 0) {
      done[head] = true;
      int i = tailOf[head];
      int nearest = 0;
      for (int j = 1; j < n; j++) {
        if (!done[j]) {
          double reduced =
              network.hasArc(i, j) ? costs[i][j] - leave[i] - enter[j] : Double.POSITIVE_INFINITY;
          if (reduced < distance[j]) {
            distance[j] = reduced;
            before[j] = head;
          }
          nearest = distance[j] < distance[nearest] ? j : nearest;
        }
      }
      if (nearest == 0) {
        return;
      }
      double step = distance[nearest];
      for (int j = 0; j < n; j++) {
        if (done[j]) {
          leave[tailOf[j]] += step;
          enter[j] -= step;
        } else {
          distance[j] -= step;
        }
      }
      head = nearest;
    }
    for (; head != 0; head = before[head]) {
      tailOf[head] = tailOf[before[head]];
    }
  }
}
