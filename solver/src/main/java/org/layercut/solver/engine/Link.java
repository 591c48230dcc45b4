package org.layercut.solver.engine;

/** How much an LP solution travels from one node to another, by their ids. */
public record Link(int from, int to, double value) {}
