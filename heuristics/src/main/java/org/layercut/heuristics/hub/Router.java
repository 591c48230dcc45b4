package org.layercut.heuristics.hub;

import java.util.Arrays;

/**
 * Puts goods on the cheapest paths of a {@link Loading}: over room that is left, or over new
 * trucks.
 */
final class Router {
  private static final double DUST = 1e-7;

  private final double[] distance;
  private final int[] before;
  private final int[] open;

  /** The price of room that is left, as a share of the price in a full truck. */
  double roomPrice = 1;

  /** A new truck is priced as if at least this share of it will be used. */
  double hope = 1;

  /** A lane that gets no new truck, by both its arcs; -1 for none. */
  private int barred = -1;

  private int barredBack = -1;

  Router(int sites) {
    distance = new double[sites];
    before = new int[sites];
    open = new int[sites];
  }

  void bar(int arc, int back) {
    barred = arc;
    barredBack = back;
  }

  void route(Loading loading, int pair, double volume) {
    for (double left = volume; left > 1e-12 * volume; ) {
      int[] arcs = cheapest(loading, pair, left);
      double amount = left;
      // Whole truckloads go at once, and a path ends where its first arc is full.
      for (int arc : arcs) {
        amount =
            Math.min(
                amount,
                loading.room(arc) > DUST ? loading.room(arc) : Math.max(1, Math.floor(left)));
      }
      amount = left - amount < DUST * DUST ? left : amount;
      loading.add(pair, arcs, amount);
      left -= amount;
    }
  }

  /** Dijkstra's algorithm on the complete graph of the hubs. */
  private int[] cheapest(Loading loading, int pair, double volume) {
    int h = loading.hubs().length;
    int source = pair / h;
    int target = pair % h;
    double newPrice = roomPrice + 2 / Math.max(hope, Math.min(1, volume));
    int count = 0;
    for (int q = 0; q < h; q++) {
      distance[q] = Double.POSITIVE_INFINITY;
      before[q] = source;
      if (q != source) {
        open[count++] = q;
      }
    }
    distance[source] = 0;
    for (int p = source; p != target; ) {
      int nearest = 0;
      for (int k = 0; k < count; k++) {
        int q = open[k];
        int arc = p * h + q;
        boolean roomy = loading.room(arc) > DUST;
        double value = distance[p] + loading.length(arc) * (roomy ? roomPrice : newPrice);
        if (value < distance[q] && (roomy || (arc != barred && arc != barredBack))) {
          distance[q] = value;
          before[q] = p;
        }
        nearest = distance[q] < distance[open[nearest]] ? k : nearest;
      }
      p = open[nearest];
      open[nearest] = open[--count];
    }
    int size = 0;
    for (int q = target; q != source; q = before[q]) {
      open[size++] = before[q] * h + q;
    }
    return Arrays.copyOf(open, size);
  }
}
