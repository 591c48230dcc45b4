package org.layercut.bounding.steiner;

import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Heap;
import org.layercut.instances.support.Ints;

/**
 * Wong's dual ascent on the directed cuts round each prize, as Leitner, Ljubić, Luipersbeck and
 * Sinnl 2018 extend it to prizes. Any tree costs at least the bound, plus the reduced costs of its
 * arcs, plus the reduced prizes that it leaves out.
 */
final class DualAscent {
  /** A cut that has grown by more than this factor past the next one waits its turn. */
  private static final double PATIENCE = 1.25;

  final double[] reduced;
  final double[] prizes;
  private final Digraph arcs;
  private final int root;
  private final boolean[] active;
  private final int[] seenIn;
  private final Ints inside = new Ints();
  private final Ints cut = new Ints();
  private int visit;
  private double bound;

  /** Takes over the arrays. An arc that cannot be used has an infinite cost. */
  DualAscent(Digraph arcs, int root, double[] costs, double[] prizes) {
    this.arcs = arcs;
    this.root = root;
    this.reduced = costs;
    this.prizes = prizes;
    active = new boolean[prizes.length];
    seenIn = new int[prizes.length];
  }

  /** Returns the bound; infinite if a terminal cannot be reached. */
  double run(Deadline deadline) {
    Heap queue = new Heap(prizes.length);
    for (int v = 0; v < prizes.length; v++) {
      if (v != root && prizes[v] > 0) {
        active[v] = true;
        queue.put(v, 0);
      }
    }
    while (!queue.isEmpty() && bound < Double.POSITIVE_INFINITY) {
      if (++visit % 256 == 0) {
        deadline.check();
      }
      int k = queue.poll();
      inside.clear();
      cut.clear();
      boolean open = enter(k, k);
      while (open
          && bound < Double.POSITIVE_INFINITY
          && cut.size() <= PATIENCE * queue.leastKey()) {
        open = raise(k);
      }
      active[k] = open;
      if (open) {
        queue.put(k, cut.size());
      }
    }
    return bound;
  }

  /** Raises the cut's dual as far as it goes, and says whether the prize is still to be raised. */
  private boolean raise(int k) {
    double step = prizes[k];
    for (int c = 0; c < cut.size(); c++) {
      step = Math.min(step, reduced[cut.get(c)]);
    }
    bound += step;
    if (step == Double.POSITIVE_INFINITY) {
      return false;
    }
    prizes[k] -= step;
    int[] entering = cut.toArray();
    for (int arc : entering) {
      reduced[arc] -= step;
    }
    boolean open = prizes[k] > 0;
    for (int c = 0; c < entering.length && open; c++) {
      if (reduced[entering[c]] == 0 && seenIn[arcs.tail(entering[c])] != visit) {
        open = enter(arcs.tail(entering[c]), k);
      }
    }
    return open;
  }

  /**
   * Takes in all that reaches a vertex by saturated arcs. False if that is the root, or another
   * terminal whose own cuts will do.
   */
  private boolean enter(int vertex, int k) {
    int first = inside.size();
    seenIn[vertex] = visit;
    inside.add(vertex);
    for (int at = first; at < inside.size(); at++) {
      int v = inside.get(at);
      if (v == root || (v != k && active[v] && prizes[v] == Double.POSITIVE_INFINITY)) {
        return false;
      }
      for (int arc : arcs.in(v)) {
        if (seenIn[arcs.tail(arc)] != visit && reduced[arc] < Double.POSITIVE_INFINITY) {
          if (reduced[arc] > 0) {
            cut.add(arc);
          } else {
            seenIn[arcs.tail(arc)] = visit;
            inside.add(arcs.tail(arc));
          }
        }
      }
    }
    cut.retain(arc -> seenIn[arcs.tail(arc)] != visit);
    return true;
  }
}
