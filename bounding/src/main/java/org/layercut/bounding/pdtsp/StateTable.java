package org.layercut.bounding.pdtsp;

import org.layercut.instances.support.Bits;

/**
 * The costs of one layer's states, in 8 bytes each. A set is known by its hash alone and a cost is
 * rounded down to a float, so a lookup may give too little, but never too much.
 */
final class StateTable {
  static final int BYTES_PER_STATE = 14;

  private static final int NODE_BITS = 11;
  static final int MOST_NODES = 1 << NODE_BITS;

  /** Open addressing by the set alone. An entry holds part of the hash, the node and the cost. */
  private final long[] slots;

  StateTable(long states) {
    slots = new long[Math.toIntExact(states * BYTES_PER_STATE / Long.BYTES + 1)];
  }

  void add(long[] set, int node, double cost) {
    long hash = Bits.hash(set, 0, set.length);
    float rounded = (float) cost;
    int slot = home(hash);
    while (slots[slot] != 0) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    slots[slot] =
        (long) (mark(hash) << NODE_BITS | node) << Integer.SIZE
            | Integer.toUnsignedLong(
                Float.floatToRawIntBits(rounded > cost ? Math.nextDown(rounded) : rounded));
  }

  /** Lowers the entries of the set's nodes to their costs, and says whether there were any. */
  boolean read(long[] set, double[] byNode) {
    long hash = Bits.hash(set, 0, set.length);
    boolean found = false;
    for (int slot = home(hash); slots[slot] != 0; slot = slot + 1 == slots.length ? 0 : slot + 1) {
      int key = (int) (slots[slot] >>> Integer.SIZE);
      if (key >>> NODE_BITS == mark(hash)) {
        int node = key & (MOST_NODES - 1);
        byNode[node] = Math.min(byNode[node], Float.intBitsToFloat((int) slots[slot]));
        found = true;
      }
    }
    return found;
  }

  private int home(long hash) {
    return (int) (((hash >>> 33) * slots.length) >>> 31);
  }

  /** Never 0, which is an empty slot. */
  private static int mark(long hash) {
    return ((int) hash >>> NODE_BITS) | 1;
  }
}
