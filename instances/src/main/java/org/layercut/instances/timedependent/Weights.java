package org.layercut.instances.timedependent;

import java.util.Locale;
import org.layercut.instances.Api;

/** How one matrix becomes costs by position. */
@Api
public enum Weights {
  /**
   * An arc counts once for itself and once for each later arc: the sum of arrival times (Kinable et
   * al. 2017, 6.1).
   */
  DELIVERYMAN,

  /** Every arc counts once. */
  CONSTANT;

  /** The value of the setting {@code weights}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The factor of an arc's cost.
   *
   * @param position its place in the route, from 0
   * @param arcs the number of arcs in the route
   */
  public int at(int position, int arcs) {
    return this == DELIVERYMAN ? arcs - position : 1;
  }
}
