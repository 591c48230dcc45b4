package org.layercut.heuristics.search;

import org.layercut.instances.Api;

/**
 * A solution that {@link Cooling} changes in place, for moves too quick to be worth a copy. In each
 * step it calls {@link #propose}; if there is a move, it asks for its {@link #loss} once and then
 * calls either {@link #accept} or {@link #reject}. The walk keeps its own best solution.
 */
@Api
public interface Walk {
  /**
   * Draws a random move. It may be made now and undone by {@link #reject}, or only priced now and
   * made by {@link #accept}.
   *
   * @return false if the draw gave no feasible move; that still counts as a step
   */
  boolean propose();

  /** By how much the proposed move raises the cost; negative for a gain. */
  double loss();

  /**
   * The schedule: a loss of d is accepted with probability exp(-d / temperature).
   *
   * @param progress the share of the steps that are done, from 0 to below 1
   * @return the temperature, in units of cost and not negative
   */
  double temperature(double progress);

  /** Makes the proposed move part of the current solution. */
  void accept();

  /** Drops the proposed move. The default does nothing, which suits a move that was only priced. */
  default void reject() {}

  /** Whether to stop before the steps are used up; asked before each. The default is never. */
  default boolean finished() {
    return false;
  }

  /** The steps between two looks at the clock, which is slow beside a quick move. Default 1. */
  default int stepsPerPoll() {
    return 1;
  }
}
