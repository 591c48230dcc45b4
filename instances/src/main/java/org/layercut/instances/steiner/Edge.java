package org.layercut.instances.steiner;

import org.layercut.instances.Api;

/** An undirected edge between two vertices, which are numbered from 0. */
@Api
public record Edge(int a, int b, double cost) {}
