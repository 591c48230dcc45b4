package org.layercut.bounding.paths;

import java.util.Arrays;
import org.layercut.instances.support.Ints;

/**
 * A relaxation as a layered graph, whose nodes are copies of sites and are numbered layer by layer.
 *
 * @param first the arcs of node v are those from first[v] up to first[v + 1]
 * @param ends the first node of the last layer
 */
public record StateGraph(int[] site, int[] item, int[] first, int[] head, double[] cost, int ends) {
  public int nodes() {
    return site.length;
  }

  public int arcs() {
    return first[nodes()];
  }

  /** Fills in, for each node, the least cost from entering it to the end, less the prizes. */
  public void rests(double[] prizes, double[] rest) {
    Arrays.fill(rest, ends, nodes(), 0);
    for (int v = ends - 1; v >= 0; v--) {
      double least = Double.POSITIVE_INFINITY;
      for (int arc = first[v], end = first[v + 1]; arc < end; arc++) {
        double value = cost[arc] + rest[head[arc]];
        if (value < least) {
          least = value;
        }
      }
      rest[v] = least - prizes[item[v]];
    }
  }

  /** For each node, the least cost of reaching it, less the prizes before it. */
  public double[] reaches(double[] prizes) {
    double[] reach = new double[nodes()];
    Arrays.fill(reach, 1, nodes(), Double.POSITIVE_INFINITY);
    for (int v = 0; v < ends; v++) {
      double here = reach[v] - prizes[item[v]];
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        reach[head[arc]] = Math.min(reach[head[arc]], here + cost[arc]);
      }
    }
    return reach;
  }

  /** The nodes of a shortest path, which must exist. */
  public int[] shortest(double[] rest) {
    Ints path = new Ints();
    path.add(0);
    for (int v = 0; v < ends; path.add(v)) {
      int best = first[v];
      for (int arc = best + 1; arc < first[v + 1]; arc++) {
        if (cost[arc] + rest[head[arc]] < cost[best] + rest[head[best]]) {
          best = arc;
        }
      }
      v = head[best];
    }
    return path.toArray();
  }

  /**
   * The graph of the arcs on paths that cost less than the limit, with their prizes taken off. It
   * takes over this one's arrays.
   */
  public StateGraph below(double[] prizes, double limit) {
    double[] rest = new double[nodes()];
    rests(prizes, rest);
    double[] reach = new double[nodes()];
    Arrays.fill(reach, 1, nodes(), Double.POSITIVE_INFINITY);
    int[] number = new int[nodes()];
    int kept = 0;
    int keptEnds = 0;
    int arcs = 0;
    for (int v = 0; v < nodes(); v++) {
      int from = first[v];
      int to = first[v + 1];
      if (reach[v] == Double.POSITIVE_INFINITY) {
        continue;
      }
      number[v] = kept;
      double here = reach[v] - prizes[item[v]];
      site[kept] = site[v];
      item[kept] = item[v];
      first[kept++] = arcs;
      keptEnds = v < ends ? kept : keptEnds;
      for (int arc = from; arc < to; arc++) {
        if (here + cost[arc] + rest[head[arc]] < limit) {
          reach[head[arc]] = Math.min(reach[head[arc]], here + cost[arc]);
          head[arcs] = head[arc];
          cost[arcs++] = cost[arc];
        }
      }
    }
    first[kept] = arcs;
    for (int arc = 0; arc < arcs; arc++) {
      head[arc] = number[head[arc]];
    }
    return new StateGraph(
        Arrays.copyOf(site, kept),
        Arrays.copyOf(item, kept),
        Arrays.copyOf(first, kept + 1),
        Arrays.copyOf(head, arcs),
        Arrays.copyOf(cost, arcs),
        keptEnds);
  }
}
