package org.layercut.solver.engine;

import org.jspecify.annotations.Nullable;

/**
 * An open part of the tree.
 *
 * @param fixings what holds here, below the root's own fixings
 * @param basis the parent's last basis
 * @param branch the decision that made the node, to learn from its effect
 */
record Node(
    @Nullable Fixings fixings,
    @Nullable Basis basis,
    double bound,
    int depth,
    @Nullable Branch branch) {
  static final Node ROOT = new Node(null, null, Double.NEGATIVE_INFINITY, 0, null);

  /**
   * A chain of narrowed columns that nodes share with their ancestors. Each is three numbers: the
   * column, and its lower and upper bound.
   */
  record Fixings(@Nullable Fixings earlier, double[] codes) {
    void applyTo(WorkingLp lp) {
      for (Fixings part = this; part != null; part = part.earlier) {
        for (int k = 0; k < part.codes.length; k += 3) {
          int column = (int) part.codes[k];
          // Where the root's fixings contradict the node, it holds nothing better, and any bounds
          // will do.
          double low = Math.max(part.codes[k + 1], lp.lower()[column]);
          double high = Math.min(part.codes[k + 2], lp.upper()[column]);
          lp.setBounds(
              column,
              low <= high ? low : part.codes[k + 1],
              low <= high ? high : part.codes[k + 2]);
        }
      }
    }
  }

  /** A column was moved by {@code distance}, down (0) or up (1), from an LP with this objective. */
  record Branch(int column, int value, double distance, double objective) {}
}
