package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.bounding.paths.StateGraph;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;

/**
 * Numbers the triples of a position, a load on leaving and a location, which are the sites of the
 * graph G_PL of Gouveia and Ruthmair 2015, 5.3.
 *
 * @param loads the capacity plus 1, or 1 if the load is ignored
 */
record Positions(int nodes, int loads) {
  private static final int MOST_LOADS = 128;

  static Positions of(Network network) {
    return new Positions(
        network.size(),
        network.capacitated() && network.capacity() < MOST_LOADS
            ? (int) network.capacity() + 1
            : 1);
  }

  int sites() {
    return nodes * loads * nodes;
  }

  int site(int position, long load, int location) {
    return (position * loads + (loads > 1 ? (int) load : 0)) * nodes + location;
  }

  int position(int site) {
    return site / nodes / loads;
  }

  int load(int site) {
    return site / nodes % loads;
  }

  int location(int site) {
    return site % nodes;
  }

  /** An upper bound on the arcs of the {@link #graph}, and on the sites. */
  double size(Network network) {
    Precedences order = network.precedences();
    double arcs = 0;
    for (int i = 0; i < nodes; i++) {
      int earliest = order.earliest(i) + 1;
      int latest = order.latest(i) + 1;
      for (int j : Bits.members(network.heads(i))) {
        arcs +=
            Math.max(
                    0.0,
                    Math.min(latest, order.latest(j)) - Math.max(earliest, order.earliest(j)) + 1)
                * (double) (loads > 1 ? network.maxLoad(i, j) - network.minLoad(i, j) + 1 : 1);
      }
    }
    return Math.max(arcs, (double) nodes * loads * nodes);
  }

  /**
   * The arcs that the start depot reaches, with these costs by tail and head. A customer is its own
   * item.
   */
  StateGraph graph(Network network, double[][] costs, Deadline deadline) {
    int[] earliest = IntStream.range(0, nodes).map(network.precedences()::earliest).toArray();
    int[] latest = IntStream.range(0, nodes).map(network.precedences()::latest).toArray();
    int[][] after =
        IntStream.range(0, nodes)
            .mapToObj(i -> Bits.members(network.heads(i)))
            .toArray(int[][]::new);
    long[] demands = network.netDemands();
    int[] numbers = new int[sites()];
    Ints sites = new Ints();
    Ints first = new Ints();
    Ints heads = new Ints();
    Doubles arcCosts = new Doubles();
    sites.add(site(0, Math.min(demands[0], loads - 1), 0));
    int ends = 0;
    for (int v = 0; v < sites.size(); v++) {
      deadline.check();
      int i = location(sites.get(v));
      int load = load(sites.get(v));
      int t = position(sites.get(v)) + 1;
      ends = i == nodes - 1 ? ends : v + 1;
      first.add(heads.size());
      for (int j : after[i]) {
        long next = load + demands[j];
        if (t >= earliest[j]
            && t <= latest[j]
            && (loads == 1
                || (load >= network.minLoad(i, j)
                    && load <= network.maxLoad(i, j)
                    && next >= 0
                    && next < loads))) {
          int site = site(t, next, j);
          if (numbers[site] == 0) {
            numbers[site] = sites.size();
            sites.add(site);
          }
          heads.add(numbers[site]);
          arcCosts.add(costs[i][j]);
        }
      }
    }
    first.add(heads.size());
    int[] all = sites.toArray();
    return new StateGraph(
        all,
        Arrays.stream(all).map(site -> location(site) % (nodes - 1)).toArray(),
        first.toArray(),
        heads.toArray(),
        arcCosts.toArray(),
        ends);
  }
}
