package org.layercut.instances.steiner;

import org.layercut.instances.Api;

/**
 * An undirected edge of a {@link SteinerGraph}.
 *
 * @param a one end, numbered from 0
 * @param b the other end
 * @param cost not negative
 */
@Api
public record Edge(int a, int b, double cost) {}
