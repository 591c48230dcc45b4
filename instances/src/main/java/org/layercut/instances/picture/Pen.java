package org.layercut.instances.picture;

import org.layercut.instances.Api;

/**
 * How a line of a {@link Sketch} looks.
 *
 * @param width in pixels of a picture that is 720 wide; not negative
 * @param arrow whether it has an arrowhead at its end
 */
@Api
public record Pen(Colour colour, double width, boolean dashed, boolean arrow) {
  /** A solid line without an arrowhead. */
  public static Pen line(Colour colour, double width) {
    return new Pen(colour, width, false, false);
  }

  /** A solid arrow. */
  public static Pen arrow(Colour colour, double width) {
    return new Pen(colour, width, false, true);
  }
}
