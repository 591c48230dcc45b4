package org.layercut.instances.pdtsp;

import org.layercut.instances.Api;

/**
 * Goods to carry from one node to another. Nodes are numbered from 0, as in {@link
 * PdtspInstance#cost}; {@link PdtspInstance#id} gives their ids.
 *
 * @param source where the goods are picked up
 * @param destination where they are delivered
 * @param quantity from 1, in the unit of the capacity
 */
@Api
public record Commodity(int source, int destination, long quantity) {}
