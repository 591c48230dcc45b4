package org.layercut.heuristics.drone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.tour.ChristofidesThreeHalvesApproxMetricTSP;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.util.SupplierUtil;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.Tables;

/**
 * Rounds an LP solution of the ring-star relaxation by filtering, after Ravi and Salman 1999.
 * docs/drone.md derives the ratio.
 */
public final class RingRounding {
  public static final int RATIO = 14;

  /**
   * A ball of this many times a customer's mean assignment distance holds half of its assignment.
   */
  private static final double RADIUS = 2;

  /** Centres lie at least this many times the sum of their radii apart. */
  private static final double SPACING = 2;

  private RingRounding() {}

  /**
   * The stars in the order of Christofides' tour, from the depot's on. Each is a centre, followed
   * by the customers nearest to it.
   */
  public static List<int[]> stars(Times times, Tables.Entry assigned) {
    int n = times.size();
    double[][] distance =
        Tables.of(n, n, (i, j) -> Math.min(times.drone()[i][j], times.drone()[j][i]));
    double[] radius =
        IntStream.range(0, n)
            .mapToDouble(
                i ->
                    i == 0
                        ? 0
                        : RADIUS
                            * IntStream.range(0, n)
                                .mapToDouble(j -> Math.max(0, assigned.at(i, j)) * distance[i][j])
                                .sum())
            .toArray();
    List<Integer> centres = new ArrayList<>(List.of(0));
    for (int i : Ints.sortedBy(IntStream.range(1, n), v -> radius[v])) {
      if (centres.stream().allMatch(c -> distance[i][c] >= SPACING * (radius[i] + radius[c]))) {
        centres.add(i);
      }
    }
    int[] home =
        IntStream.range(0, n)
            .map(
                i ->
                    centres.contains(i)
                        ? i
                        : Collections.min(centres, Comparator.comparingDouble(c -> distance[i][c])))
            .toArray();
    return ring(centres, times).stream()
        .map(
            c ->
                IntStream.concat(
                        IntStream.of(c), IntStream.range(0, n).filter(i -> i != c && home[i] == c))
                    .toArray())
        .toList();
  }

  private static List<Integer> ring(List<Integer> centres, Times times) {
    if (centres.size() <= 3) {
      return centres;
    }
    // JGraphT walks hash sets of edges, so edges with identity hashes would make the tour random.
    Graph<Integer, Integer> graph =
        new SimpleWeightedGraph<>(null, SupplierUtil.createIntegerSupplier());
    centres.forEach(graph::addVertex);
    // The matching refuses weights over 1e10.
    double unit = Math.max(Double.MIN_NORMAL, Tables.magnitude(times.truck()) / 1e6);
    for (int i : centres) {
      for (int j : centres) {
        if (i < j) {
          graph.setEdgeWeight(
              graph.addEdge(i, j), (times.truck()[i][j] + times.truck()[j][i]) / unit);
        }
      }
    }
    List<Integer> tour =
        new ArrayList<>(
            new ChristofidesThreeHalvesApproxMetricTSP<Integer, Integer>()
                .getTour(graph)
                .getVertexList()
                .subList(0, centres.size()));
    Collections.rotate(tour, -tour.indexOf(0));
    return tour;
  }
}
