package org.layercut.instances.pdtsp;

import org.layercut.instances.Api;

/** Goods to carry from one node to another, both numbered from 0 in path order of the instance. */
@Api
public record Commodity(int source, int destination, long quantity) {}
