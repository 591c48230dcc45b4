package org.layercut.instances.support;

import java.util.Arrays;
import java.util.Optional;

/**
 * A small transportation problem, by successive shortest paths. An amount under 1e-9 counts as 0.
 */
public final class Transportation {
  private static final double ZERO = 1e-9;

  private Transportation() {}

  /**
   * The duals u of the sources; with v as the least of cost less u, they are optimal. Takes over
   * the supplies and demands.
   */
  public static double[] sourceDuals(double[][] costs, double[] supply, double[] demand) {
    int a = supply.length;
    int b = demand.length;
    double[] u = new double[a];
    double[] v = new double[b];
    double[][] flow = new double[a][b];
    for (int source = 0; source < a && a > 1; source++) {
      boolean going = true;
      while (going && supply[source] > ZERO) {
        going = augment(costs, source, supply, demand, flow, u, v);
      }
    }
    return u;
  }

  /**
   * The cheapest flows that ship all supplies within the sinks' room, if there are any. Takes over
   * the supplies and the room.
   */
  public static Optional<double[][]> flows(double[][] costs, double[] supply, double[] room) {
    double[] u = new double[supply.length];
    double[] v = new double[room.length];
    double[][] flow = new double[supply.length][room.length];
    for (int source = 0; source < supply.length; source++) {
      while (supply[source] > ZERO) {
        if (!augment(costs, source, supply, room, flow, u, v)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(flow);
  }

  /**
   * Dijkstra's algorithm on the reduced costs, from one source to the first sink that still wants
   * something.
   */
  private static boolean augment(
      double[][] costs,
      int source,
      double[] supply,
      double[] demand,
      double[][] flow,
      double[] u,
      double[] v) {
    double[] distance = new double[v.length];
    int[] from = new int[v.length];
    boolean[] done = new boolean[v.length];
    int[] via = new int[u.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(via, -1);
    via[source] = v.length;
    for (int sink = v.length; ; ) {
      int next = -1;
      for (int k = 0; k < u.length; k++) {
        for (int l = 0; l < v.length && via[k] == sink; l++) {
          if (!done[l] && costs[k][l] - u[k] - v[l] < distance[l]) {
            distance[l] = costs[k][l] - u[k] - v[l];
            from[l] = k;
          }
        }
      }
      for (int l = 0; l < v.length; l++) {
        next = !done[l] && (next < 0 || distance[l] < distance[next]) ? l : next;
      }
      if (next < 0 || distance[next] == Double.POSITIVE_INFINITY) {
        return false;
      }
      shift(distance[next], distance, done, via, u, v);
      sink = next;
      done[sink] = true;
      if (demand[sink] > ZERO) {
        push(sink, source, from, via, supply, demand, flow);
        return true;
      }
      for (int k = 0; k < u.length; k++) {
        via[k] = via[k] < 0 && flow[k][sink] > ZERO ? sink : via[k];
      }
    }
  }

  private static void shift(
      double step, double[] distance, boolean[] done, int[] via, double[] u, double[] v) {
    for (int k = 0; k < u.length; k++) {
      u[k] += via[k] >= 0 ? step : 0;
    }
    for (int l = 0; l < v.length; l++) {
      v[l] -= done[l] ? step : 0;
      distance[l] -= step;
    }
  }

  private static void push(
      int sink,
      int source,
      int[] from,
      int[] via,
      double[] supply,
      double[] demand,
      double[][] flow) {
    double amount = Math.min(supply[source], demand[sink]);
    for (int k = from[sink]; k != source; k = from[via[k]]) {
      amount = Math.min(amount, flow[k][via[k]]);
    }
    flow[from[sink]][sink] += amount;
    for (int k = from[sink]; k != source; k = from[via[k]]) {
      flow[k][via[k]] -= amount;
      flow[from[via[k]]][via[k]] += amount;
    }
    supply[source] -= amount;
    demand[sink] -= amount;
  }
}
