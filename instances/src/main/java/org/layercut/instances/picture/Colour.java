package org.layercut.instances.picture;

import org.layercut.instances.Api;

/**
 * The colours of a {@link Sketch}. The first six are Okabe and Ito's, which the colour-blind can
 * tell apart.
 */
@Api
public enum Colour {
  BLUE,
  ORANGE,
  GREEN,
  PURPLE,
  YELLOW,
  SKY,
  BLACK,
  GREY,
  LIGHT_GREY;

  /**
   * A colour for each of several routes or groups; they repeat after seven.
   *
   * @param index the group's number, from 0
   */
  public static Colour of(int index) {
    return values()[Math.floorMod(index, 7)];
  }
}
