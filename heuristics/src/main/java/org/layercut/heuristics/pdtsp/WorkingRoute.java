package org.layercut.heuristics.pdtsp;

import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Digraph;

/**
 * A path that keeps the precedences, with its positions, loads and cost up to date. Its moves take
 * the change in cost that the search predicted, and with assertions on they check it.
 */
final class WorkingRoute {
  final Network network;
  final int[] path;
  final int[] position;

  /** The load on leaving each position. */
  final long[] load;

  private final double[][] costs;
  private final int[] buffer;
  private double cost;

  WorkingRoute(Network network, int[] start) {
    this.network = network;
    costs = network.costs();
    path = new int[start.length];
    position = new int[start.length];
    load = new long[start.length];
    buffer = new int[start.length];
    set(start);
  }

  double cost() {
    return cost;
  }

  int[] copy() {
    return path.clone();
  }

  void set(int[] other) {
    System.arraycopy(other, 0, path, 0, path.length);
    refresh(0, path.length - 1);
    cost = network.cost(path);
  }

  /** The cost of going from the node at position p to that at q. */
  double link(int p, int q) {
    return costs[path[p]][path[q]];
  }

  /** Whether a change is a real gain, not the round-off of real costs. */
  boolean improves(double change) {
    return change < (network.hasIntegerCosts() ? 0 : -1e-10 * Math.abs(cost) - 1e-300);
  }

  /**
   * For the exchange of the neighbouring segments h+1..i and i+1..j, which keeps their directions.
   */
  double exchangeChange(int h, int i, int j) {
    return link(h, i + 1)
        + link(j, h + 1)
        + link(i, j + 1)
        - link(h, h + 1)
        - link(i, i + 1)
        - link(j, j + 1);
  }

  boolean exchangeKeepsOrder(int h, int i, int j) {
    Digraph direct = network.precedences().direct();
    // Looks from the shorter segment: a chain from one to the other has a direct step between them.
    if (i - h <= j - i) {
      for (int p = i; p > h; p--) {
        for (int arc : direct.out(path[p])) {
          if (position[direct.head(arc)] > i && position[direct.head(arc)] <= j) {
            return false;
          }
        }
      }
    } else {
      for (int p = i + 1; p <= j; p++) {
        for (int arc : direct.in(path[p])) {
          if (position[direct.tail(arc)] > h && position[direct.tail(arc)] <= i) {
            return false;
          }
        }
      }
    }
    return true;
  }

  boolean canExchange(int h, int i, int j) {
    return exchangeKeepsOrder(h, i, j)
        && fits(h + 1, i, load[j] - load[i])
        && fits(i + 1, j, load[h] - load[i]);
  }

  void exchange(int h, int i, int j) {
    double change = exchangeChange(h, i, j);
    System.arraycopy(path, h + 1, buffer, 0, i - h);
    System.arraycopy(path, i + 1, path, h + 1, j - i);
    System.arraycopy(buffer, 0, path, h + 1 + j - i, i - h);
    moved(h + 1, j, change);
  }

  /** For the swap of the nodes at p and q, which are not neighbours. */
  double swapChange(int p, int q) {
    return link(p - 1, q)
        + link(q, p + 1)
        + link(q - 1, p)
        + link(p, q + 1)
        - link(p - 1, p)
        - link(p, p + 1)
        - link(q - 1, q)
        - link(q, q + 1);
  }

  void swap(int p, int q) {
    double change = swapChange(p, q);
    flip(p, q);
    moved(p, q, change);
  }

  boolean canReverse(int first, int last) {
    Digraph direct = network.precedences().direct();
    for (int p = first; p <= last; p++) {
      if (load[first - 1] + load[last] - load[p - 1] > network.capacity()) {
        return false;
      }
      for (int arc : direct.out(path[p])) {
        if (position[direct.head(arc)] <= last) {
          return false;
        }
      }
    }
    return true;
  }

  void reverse(int first, int last, double change) {
    for (int k = 0; first + k < last - k; k++) {
      flip(first + k, last - k);
    }
    moved(first, last, change);
  }

  private boolean fits(int first, int last, long shift) {
    if (shift > 0 && network.capacitated()) {
      for (int p = first; p <= last; p++) {
        if (load[p] + shift > network.capacity()) {
          return false;
        }
      }
    }
    return true;
  }

  private void flip(int p, int q) {
    int node = path[p];
    path[p] = path[q];
    path[q] = node;
  }

  private void moved(int first, int last, double predictedChange) {
    refresh(first, last);
    double before = cost;
    // Real costs are summed afresh, or round-off would pile up.
    cost = network.hasIntegerCosts() ? cost + predictedChange : network.cost(path);
    assert Math.abs(before + predictedChange - network.cost(path))
            <= 1e-9 * (1 + Math.abs(before) + Math.abs(cost))
        : "a move's predicted change is not its real one";
  }

  private void refresh(int first, int last) {
    long[] rho = network.netDemands();
    for (int p = first; p <= last; p++) {
      position[path[p]] = p;
      load[p] = (p == 0 ? 0 : load[p - 1]) + rho[path[p]];
    }
  }
}
