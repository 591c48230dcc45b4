package org.layercut.separation.lifo;

/**
 * The columns that describe a LIFO route as an ordered tree. Request 0 is the vehicle's floor. A
 * column of -1 is always 0.
 *
 * @param on by r and a: whether a is loaded directly onto r
 * @param next by r, a and b: whether b is picked up right after a is delivered, with r on top
 */
public record TreeColumns(Arcs arcs, int[][] on, int[][][] next) {
  /** The arc by which a is the first request onto r. */
  public int first(int r, int a) {
    return arcs.of(r, a);
  }

  /** The arc by which a is the last request off r. */
  public int last(int r, int a) {
    return arcs.of(arcs.count() + a, arcs.requests().partner(r));
  }
}
