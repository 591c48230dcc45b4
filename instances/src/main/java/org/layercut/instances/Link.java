package org.layercut.instances;

/**
 * A line in the picture of an LP solution.
 *
 * @param from the id of the node that is left, as in solutions
 * @param to the id of the node that is entered
 * @param value how much of the solution goes that way
 */
@Api
public record Link(int from, int to, double value) {}
