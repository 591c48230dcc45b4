package org.layercut.model.lifo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Ints;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;

/**
 * Counts in binary columns how often each remote cluster of nodes is entered. They change no bound.
 * But an LP pays for a fraction of a second trip to such a cluster, which branching on arcs never
 * resolves.
 */
public final class ClusterVisits {
  /**
   * A cluster is remote if its distance to the others, less its own longest link, is this share of
   * the spanning tree.
   */
  private static final double REMOTE = 0.04;

  private static final int MOST_COUNTED = 3;

  private ClusterVisits() {}

  /** Returns the columns that are 1 for a path. */
  public static Function<int[], IntStream> addTo(Model model, ArcVariables x, Network network) {
    int first = model.size();
    List<long[]> clusters = remoteClusters(network);
    for (long[] cluster : clusters) {
      String name = "visits_" + model.size();
      int[] entering =
          IntStream.range(0, x.graph().arcs())
              .filter(arc -> enters(cluster, x.graph().tail(arc), x.graph().head(arc)))
              .toArray();
      RowBuilder count = model.row(name).addAll(1, x::of, entering);
      for (int k = 0; k < MOST_COUNTED; k++) {
        int again = model.binary(name + "_over_" + (k + 1), 0);
        count.add(-1, again);
        if (k > 0) {
          model.row(name + "_order_" + k).add(1, again).add(-1, again - 1).atMost(0);
        }
      }
      int more = model.continuous(name + "_more", network.size());
      model.row(name + "_order").add(1, more).add(-network.size(), more - 1).atMost(0);
      count.add(-1, more).equalTo(1);
    }
    return path ->
        IntStream.range(0, clusters.size())
            .flatMap(
                k ->
                    IntStream.range(0, MOST_COUNTED)
                        .limit(
                            IntStream.range(1, path.length)
                                    .filter(p -> enters(clusters.get(k), path[p - 1], path[p]))
                                    .count()
                                - 1)
                        .map(again -> first + k * (MOST_COUNTED + 1) + again));
  }

  private static boolean enters(long[] cluster, int tail, int head) {
    return Bits.has(cluster, head) && !Bits.has(cluster, tail);
  }

  /** Single linkage: the components that Kruskal's algorithm forms, without those of the depots. */
  private static List<long[]> remoteClusters(Network network) {
    int n = network.size();
    double[][] c = network.costs();
    IntToDoubleFunction length = pair -> Math.max(c[pair / n][pair % n], c[pair % n][pair / n]);
    long[][] component = IntStream.range(0, n).mapToObj(v -> Bits.of(n, v)).toArray(long[][]::new);
    double[] formedAt = new double[n];
    Arrays.fill(formedAt, Double.POSITIVE_INFINITY);
    List<Map.Entry<long[], Double>> isolation = new ArrayList<>();
    double total = 0;
    for (int pair : Ints.sortedBy(IntStream.range(0, n * n).filter(p -> p / n < p % n), length)) {
      if (Bits.has(component[pair / n], pair % n)) {
        continue;
      }
      double link = length.applyAsDouble(pair);
      total += Math.abs(link);
      for (int v : new int[] {pair / n, pair % n}) {
        isolation.add(Map.entry(component[v], link - formedAt[v]));
      }
      long[] merged = Bits.union(component[pair / n], component[pair % n]);

      for (int v : Bits.members(merged)) {
        component[v] = merged;
        formedAt[v] = link;
      }
    }
    double least = REMOTE * total;
    return isolation.stream()
        .filter(entry -> entry.getValue() > least)
        .map(Map.Entry::getKey)
        .filter(set -> !Bits.has(set, 0) && !Bits.has(set, n - 1))
        .toList();
  }
}
