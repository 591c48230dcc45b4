package org.layercut.heuristics.lifo;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.layercut.instances.lifo.Requests;
import org.layercut.instances.support.Tables;

/** Takes couples out of a path and puts them back where they cost least, in linear time each. */
final class Couples {
  private final Requests requests;
  private final double[][] c;
  private final double[][] into;
  private final long[] demands;
  private final long capacity;

  /** By depth, the cheapest gap so far for a pickup that the present gap's delivery could close. */
  private final double[] cheapest;

  private final int[] cheapestGap;

  Couples(Requests requests, double[][] costs) {
    this.requests = requests;
    c = costs;
    into = Tables.of(c.length, c.length, (j, i) -> costs[i][j]);
    demands = requests.network().netDemands();
    capacity = requests.network().capacity();
    cheapest = new double[requests.count() + 2];
    cheapestGap = new int[cheapest.length];
  }

  /**
   * A new path in which these requests are placed again, in this order. The gap numbered {@code
   * blind} is overlooked.
   */
  int[] reinsert(int[] path, int[] moved, IntSupplier blind) {
    boolean[] gone = new boolean[c.length];
    for (int request : moved) {
      gone[request] = true;
      gone[request + requests.count()] = true;
    }
    int[] result = new int[c.length];
    int size = 0;
    for (int node : path) {
      if (!gone[node]) {
        result[size++] = node;
      }
    }
    for (int request : moved) {
      insert(result, size, request, blind.getAsInt());
      size += 2;
    }
    return result;
  }

  private void insert(int[] path, int size, int pickup, int blind) {
    int n = requests.count();
    int delivery = pickup + n;
    double[] toPickup = into[pickup];
    double[] fromPickup = c[pickup];
    double[] toDelivery = into[delivery];
    double[] fromDelivery = c[delivery];
    double best = Double.POSITIVE_INFINITY;
    int first = 0;
    int second = 0;
    int depth = 0;
    long room = capacity - demands[pickup];
    cheapest[0] = Double.POSITIVE_INFINITY;
    for (int gap = 0; gap + 1 < size; gap++) {
      int i = path[gap];
      int j = path[gap + 1];
      room -= demands[i];
      if (room < 0) {
        Arrays.fill(cheapest, 0, depth + 1, Double.POSITIVE_INFINITY);
      } else if (gap != blind) {
        double opening = toPickup[i] - c[i][j];
        double together = opening + fromPickup[delivery] + fromDelivery[j];
        double apart = cheapest[depth] + toDelivery[i] + fromDelivery[j] - c[i][j];
        if (together < best) {
          best = together;
          first = gap;
          second = gap;
        }
        if (apart < best) {
          best = apart;
          first = cheapestGap[depth];
          second = gap;
        }
        if (opening + fromPickup[j] < cheapest[depth]) {
          cheapest[depth] = opening + fromPickup[j];
          cheapestGap[depth] = gap;
        }
      }
      if (j <= n) {
        cheapest[++depth] = Double.POSITIVE_INFINITY;
      } else {
        depth--;
      }
    }
    System.arraycopy(path, second + 1, path, second + 3, size - second - 1);
    path[second + 2] = delivery;
    System.arraycopy(path, first + 1, path, first + 2, second - first);
    path[first + 1] = pickup;
  }
}
