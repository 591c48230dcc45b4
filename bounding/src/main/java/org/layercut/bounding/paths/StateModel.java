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

  /**
   * Extends a label and says whether that is allowed. Only an {@code exact} label has its true
   * resources.
   */
  boolean move(int step, int tail, int head, Label label, boolean exact);

  /** The items that cannot be visited after this one, itself included. */
  long[] excluded(int item);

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

  /**
   * The values, in increasing order, that a relaxation first rounds a site's resource down to. None
   * is ever under the first.
   */
  double[] points(int site);

  /** No cost of a step is larger in magnitude. */
  double largestCost();
}
