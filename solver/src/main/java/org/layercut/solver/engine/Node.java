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
   * A chain of fixed columns that nodes share with their ancestors. Each is twice its column plus
   * its value.
   */
  record Fixings(@Nullable Fixings earlier, int[] codes) {
    static int code(int column, int value) {
      return 2 * column + value;
    }

    void applyTo(WorkingLp lp) {
      for (Fixings part = this; part != null; part = part.earlier) {
        for (int code : part.codes) {
          lp.setBounds(code / 2, code % 2, code % 2);
        }
      }
    }
  }

  /** A column was moved by {@code distance} to {@code value}, from an LP with this objective. */
  record Branch(int column, int value, double distance, double objective) {}
}
