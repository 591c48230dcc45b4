package org.layercut.separation.lifo;

/**
 * A kind of inequality "at most" on the arcs, of which a sequence of nodes or requests picks one.
 */
interface Inequality {
  /** Takes the arcs of the left side. One that comes twice has the coefficient 2. */
  interface Terms {
    void add(int tail, int head);
  }

  /** Writes the left side, and returns the right side. */
  int write(int[] sequence, Terms terms);
}
