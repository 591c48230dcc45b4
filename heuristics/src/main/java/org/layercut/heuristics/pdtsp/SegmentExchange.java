package org.layercut.heuristics.pdtsp;

/**
 * A descent by the path-preserving 3-exchange, which swaps two neighbouring segments, and by
 * reversals where costs are symmetric. It follows neighbour lists while the partial gain is
 * positive, as Lin and Kernighan do, and looks only at nodes near a change.
 */
final class SegmentExchange {
  private static final int BREADTH = 12;

  private final WorkingRoute route;
  private final Neighbours neighbours;
  private final double[][] costs;
  private final int[] pending;
  private final boolean[] isPending;
  private int size;

  SegmentExchange(WorkingRoute route, Neighbours neighbours) {
    this.route = route;
    this.neighbours = neighbours;
    costs = route.network.costs();
    pending = new int[route.path.length];
    isPending = new boolean[route.path.length];
  }

  /** Marks a node whose next node has changed. */
  void touch(int node) {
    if (!isPending[node] && node != pending.length - 1) {
      isPending[node] = true;
      pending[size++] = node;
    }
  }

  void descend() {
    while (size > 0) {
      int node = pending[--size];
      isPending[node] = false;
      improveAt(route.position[node]);
    }
  }

  private void improveAt(int p) {
    int[] path = route.path;
    int[] firsts = neighbours.after[path[p]];
    for (int a = 0; a < firsts.length && a < BREADTH; a++) {
      double gain = route.link(p, p + 1) - costs[path[p]][firsts[a]];
      if (gain <= 0) {
        return;
      }
      int q = route.position[firsts[a]] - 1;
      if (neighbours.symmetric && tryReversal(Math.min(p, q + 1), Math.max(p, q + 1))) {
        return;
      }
      int[] seconds = neighbours.after[path[q]];
      double open = gain + route.link(q, q + 1);
      for (int b = 0; b < seconds.length && b < BREADTH && open > costs[path[q]][seconds[b]]; b++) {
        int r = route.position[seconds[b]] - 1;
        // The three cuts have to follow each other round the route, or it would fall apart.
        boolean moved =
            p < q
                ? (q < r ? tryExchange(p, q, r) : r < p && tryExchange(r, p, q))
                : q < r && r < p && tryExchange(q, r, p);
        if (moved) {
          return;
        }
      }
    }
  }

  private boolean tryExchange(int h, int i, int j) {
    if (!route.improves(route.exchangeChange(h, i, j)) || !route.canExchange(h, i, j)) {
      return false;
    }
    touchAround(h);
    touchAround(i);
    touchAround(j);
    route.exchange(h, i, j);
    return true;
  }

  /** Reverses the positions h+1..j. */
  private boolean tryReversal(int h, int j) {
    if (j - h < 2 || j == pending.length - 1) {
      return false;
    }
    double change =
        route.link(h, j) + route.link(h + 1, j + 1) - route.link(h, h + 1) - route.link(j, j + 1);
    if (!route.improves(change) || !route.canReverse(h + 1, j)) {
      return false;
    }
    touchAround(h);
    touchAround(j);
    route.reverse(h + 1, j, change);
    return true;
  }

  void touchAround(int p) {
    touch(route.path[p]);
    touch(route.path[p + 1]);
  }
}
