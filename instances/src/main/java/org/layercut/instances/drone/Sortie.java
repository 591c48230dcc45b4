package org.layercut.instances.drone;

import org.layercut.instances.Api;

/**
 * One flight of the drone, by node ids.
 *
 * @param loop whether the truck waits where it is. At the depot this tells a loop from a flight
 *     that lasts the whole tour
 */
@Api
public record Sortie(int launch, int customer, int land, boolean loop) {
  @Override
  public String toString() {
    return launch + ">" + customer + ">" + land + (loop ? " (loop)" : "");
  }
}
