package org.layercut.heuristics.lifo;

import org.layercut.instances.lifo.Requests;

/**
 * The moves on runs of whole blocks. Each gives a new path that keeps LIFO, though maybe not the
 * capacity.
 */
record Blocks(Requests requests, double[][] c) {
  /** For each position of a pickup, that of its delivery; else 0. */
  int[] ends(int[] path) {
    int[] opened = new int[requests.count() + 1];
    int[] ends = new int[path.length];
    for (int p = 1; p < path.length - 1; p++) {
      if (requests.isPickup(path[p])) {
        opened[path[p]] = p;
      } else {
        ends[opened[path[p] - requests.count()]] = p;
      }
    }
    return ends;
  }

  /** Moves the positions from a to b to the cheapest other gap. */
  int[] relocate(int[] path, int a, int b) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int gap = 0; gap + 1 < path.length; gap++) {
      double cost = c[path[gap]][path[a]] + c[path[b]][path[gap + 1]] - c[path[gap]][path[gap + 1]];
      if ((gap < a - 1 || gap > b) && cost < least) {
        least = cost;
        best = gap;
      }
    }
    return best < 0
        ? path
        : best < a ? swap(path, best + 1, best, a, b) : swap(path, a, b, best + 1, best);
  }

  /** Exchanges the positions from a to b with the block for which that is cheapest. */
  int[] exchange(int[] path, int[] ends, int a, int b) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int p = 1; p < path.length - 1; p++) {
      int q = ends[p];
      if (q > 0 && (q < a - 1 || p > b + 1)) {
        double cost =
            between(path, a, b, p, q) + between(path, p, q, a, b) - between(path, p, q, p, q);
        if (cost < least) {
          least = cost;
          best = p;
        }
      }
    }
    return best < 0
        ? path
        : best < a ? swap(path, best, ends[best], a, b) : swap(path, a, b, best, ends[best]);
  }

  /** Mirrors the subtrees at the positions from a to b. */
  int[] mirror(int[] path, int a, int b) {
    int[] result = path.clone();
    for (int p = a; p <= b; p++) {
      result[p] = requests.partner(path[a + b - p]);
    }
    return result;
  }

  /** Exchanges the couples at two positions of pickups. */
  static int[] exchangeCouples(int[] path, int[] ends, int p, int q) {
    int[] result = path.clone();
    result[p] = path[q];
    result[q] = path[p];
    result[ends[p]] = path[ends[q]];
    result[ends[q]] = path[ends[p]];
    return result;
  }

  /** The two arcs that would join the stretch from p to q to the neighbours of that from a to b. */
  private double between(int[] path, int a, int b, int p, int q) {
    return c[path[a - 1]][path[p]] + c[path[q]][path[b + 1]];
  }

  /** Swaps the stretch from a to b with the later one from p to q; either may be empty. */
  private static int[] swap(int[] path, int a, int b, int p, int q) {
    int[] result = path.clone();
    System.arraycopy(path, p, result, a, q - p + 1);
    System.arraycopy(path, b + 1, result, a + q - p + 1, p - b - 1);
    System.arraycopy(path, a, result, q - (b - a), b - a + 1);
    return result;
  }
}
