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

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The factor of the arc at a position, from 0, in a route of so many arcs. */
  public int at(int position, int arcs) {
    return this == DELIVERYMAN ? arcs - position : 1;
  }
}
