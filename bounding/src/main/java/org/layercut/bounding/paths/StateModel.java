package org.layercut.bounding.paths;

import org.layercut.instances.support.Bits;

/**
 * A problem as paths through sites. A path starts at site 0, enters one site for each of the items
 * 1 to {@link #items}, and then the end. Step t leaves layer t. Sets of items are {@link Bits}.
 */
public interface StateModel {
  int items();

  int sites();

  /** The item that entering a site visits; 0 for the start and the end. */
  int item(int site);

  /** Where a site lies, from 0 to {@link #items}. Sites of one place remember the same items. */
  int place(int site);

  /** Lists the sites that may follow one in this step, and returns how many. */
  int successors(int step, int site, int[] into);

  /** The resource at the start. */
  double start();

  /** Extends a label, and says whether that is allowed. */
  boolean move(int step, int tail, int head, Label label);

  /**
   * Whether an exact label that has just entered a site, and visited this set, might be completed.
   */
  default boolean admits(int site, long[] visited, Label label) {
    return true;
  }

  /**
   * Of two exact labels with the same site and set, whether the first has a completion as good as
   * any of the second's.
   */
  boolean dominates(Label first, Label second);

  /** No cost of a step is larger in magnitude. */
  double largestCost();

  /** No path costs this much, so a dual that reaches it proves infeasibility. */
  default double ceiling() {
    return 2 * (items() + 1) * largestCost() + 1;
  }

  /**
   * A model whose resource can be rounded down: less of it never makes a later move dearer or
   * impossible. It has no spare.
   */
  interface Relaxable extends StateModel {
    /** The items that cannot be visited after this one, itself included. */
    long[] excluded(int item);

    /** No path has less of the resource at a site. */
    double least(int site);
  }
}
