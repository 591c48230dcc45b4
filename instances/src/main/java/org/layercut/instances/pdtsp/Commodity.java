package org.layercut.instances.pdtsp;

/** Goods to carry from one node to another, both numbered from 0 in path order of the instance. */
public record Commodity(int source, int destination, long quantity) {}
