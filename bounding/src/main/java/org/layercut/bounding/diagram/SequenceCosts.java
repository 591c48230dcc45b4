package org.layercut.bounding.diagram;

import java.util.function.IntFunction;

/**
 * The position-dependent costs zeta of Castro, Cire and Beck, (9), in three parts.
 *
 * @param travel for a position, the cost from each label there to each label at the next; infinite
 *     where one cannot follow the other
 * @param visit the cost of each label at each position
 * @param constant is added to every sequence, and includes any margin for round-off
 */
public record SequenceCosts(IntFunction<double[][]> travel, double[][] visit, double constant) {}
