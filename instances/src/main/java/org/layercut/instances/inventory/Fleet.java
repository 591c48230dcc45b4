package org.layercut.instances.inventory;

import org.layercut.instances.Api;
import org.layercut.instances.InputException;

/**
 * Identical vehicles, each of which makes at most one trip a day. The constructor throws an {@link
 * InputException} for values outside these ranges.
 *
 * @param vehicles from 1 to {@link #MAX_VEHICLES}
 * @param capacity of each, in the unit of the demands; not negative, and infinite only for one
 *     vehicle
 */
@Api
public record Fleet(int vehicles, double capacity) {
  /** The largest fleet. */
  public static final int MAX_VEHICLES = 1000;

  /** The one vehicle of the uncapacitated problem. */
  public static final Fleet UNLIMITED = new Fleet(1, Double.POSITIVE_INFINITY);

  public Fleet {
    if (vehicles < 1
        || vehicles > MAX_VEHICLES
        || !(capacity >= 0)
        || (Double.isInfinite(capacity) && vehicles > 1)) {
      throw new InputException(
          "a fleet needs from 1 to "
              + MAX_VEHICLES
              + " vehicles, and a finite capacity that is not negative");
    }
  }

  /** Whether the capacity is finite, which makes the problem a CIRP. */
  public boolean isLimited() {
    return Double.isFinite(capacity);
  }
}
