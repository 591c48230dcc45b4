package org.layercut.instances.drone;

import org.layercut.instances.Api;

/**
 * One flight of the drone, in ids from 1.
 *
 * @param launch where it leaves the truck
 * @param customer whom it serves
 * @param land where it meets the truck again
 * @param loop whether the truck waits at the launch node. At the depot this tells a loop from a
 *     flight that lasts the whole tour
 */
@Api
public record Sortie(int launch, int customer, int land, boolean loop) {
  @Override
  public String toString() {
    return launch + ">" + customer + ">" + land + (loop ? " (loop)" : "");
  }
}
