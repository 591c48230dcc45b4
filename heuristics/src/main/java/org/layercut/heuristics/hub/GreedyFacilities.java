package org.layercut.heuristics.hub;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.hub.Facilities;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Ints;

/**
 * The greedy algorithm of Jain, Mahdian and Saberi 2002, within 1.61 of the optimum for metric
 * costs.
 */
public final class GreedyFacilities {

  private GreedyFacilities() {}

  /** Returns the open facilities. */
  public static int[] solve(Facilities facilities) {
    return solve(
        facilities, DoubleStream.generate(() -> 1).limit(facilities.serving().length).toArray());
  }

  /**
   * The same where a customer's costs are its weight times a metric. Each step takes the star of a
   * facility and unserved customers with the least cost per weight; served customers offer what
   * they would save.
   */
  public static int[] solve(Facilities facilities, double[] weights) {
    double[][] serving = facilities.serving();
    int m = facilities.opening().length;
    int[][] byDistance =
        IntStream.range(0, m)
            .mapToObj(
                i ->
                    Ints.sortedBy(
                        IntStream.range(0, serving.length).filter(j -> weights[j] > 0),
                        j -> serving[j][i] / weights[j]))
            .toArray(int[][]::new);
    double[] paid = new double[serving.length];
    Arrays.fill(paid, -1);
    long[] open = Bits.empty(m);
    while (Arrays.stream(byDistance[0]).anyMatch(j -> paid[j] < 0)) {
      Star best =
          IntStream.range(0, m)
              .mapToObj(i -> star(facilities, i, Bits.has(open, i), byDistance[i], paid, weights))
              .min(Comparator.comparingDouble(Star::price))
              .orElseThrow();
      Bits.add(open, best.facility);
      for (int k = 0; k < byDistance[best.facility].length; k++) {
        int j = byDistance[best.facility][k];
        if (paid[j] < 0 ? k <= best.last : serving[j][best.facility] < paid[j]) {
          paid[j] = serving[j][best.facility];
        }
      }
    }
    return Bits.count(open) > 0
        ? Bits.members(open)
        : new int[] {
          IntStream.range(0, m)
              .boxed()
              .min(Comparator.comparingDouble(i -> facilities.opening()[i]))
              .orElseThrow()
        };
  }

  /** A facility with its unserved customers up to a place in its order. */
  private record Star(int facility, int last, double price) {}

  private static Star star(
      Facilities facilities, int i, boolean open, int[] order, double[] paid, double[] weights) {
    double cost = open ? 0 : facilities.opening()[i];
    for (int j : order) {
      cost -= Math.max(0, paid[j] - facilities.serving()[j][i]);
    }
    Star best = new Star(i, -1, Double.POSITIVE_INFINITY);
    double weight = 0;
    for (int k = 0; k < order.length; k++) {
      if (paid[order[k]] < 0) {
        cost += facilities.serving()[order[k]][i];
        weight += weights[order[k]];
        best = cost / weight <= best.price ? new Star(i, k, cost / weight) : best;
      }
    }
    return best;
  }
}
