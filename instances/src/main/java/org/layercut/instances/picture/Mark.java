package org.layercut.instances.picture;

import org.layercut.instances.Api;

/**
 * How a node of a {@link Sketch} looks.
 *
 * @param label shown in pictures of up to 150 nodes
 * @param square whether it is a square, as depots and hubs are; else it is a disc
 */
@Api
public record Mark(String label, Colour colour, boolean square) {}
