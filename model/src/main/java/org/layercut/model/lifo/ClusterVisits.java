package org.layercut.model.lifo;

import static org.layercut.model.Expression.sum;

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
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.graph.LayeredGraph;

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
    List<long[]> remote = remoteClusters(network);
    LayeredGraph graph = x.graph();
    Index clusters = Index.ids(remote.size());
    Index counts = Index.ids(MOST_COUNTED);
    // again(c, k) says that cluster c is entered more than k + 1 times; more(c) counts the rest.
    Variables again = model.variables("again", clusters, counts, (c, k) -> Domain.binary());
    Variables more = model.variables("more", clusters, c -> Domain.continuous(0, network.size()));
    model.forAll(
        "visits",
        clusters,
        c ->
            sum(x.arcs().where(a -> enters(remote.get(c), graph.tail(a), graph.head(a))), x::at)
                .equalTo(sum(counts, k -> again.at(c, k)).plus(more.at(c)).plus(1)));
    model.forAll(
        "again_after",
        clusters,
        counts.from(1),
        (c, k) -> again.at(c, k).atMost(again.at(c, k - 1)));
    model.forAll(
        "more_after",
        clusters,
        c -> more.at(c).atMost(again.at(c, MOST_COUNTED - 1).times(network.size())));
    return path ->
        clusters.stream()
            .flatMap(
                c ->
                    counts.stream()
                        .limit(
                            IntStream.range(1, path.length)
                                    .filter(p -> enters(remote.get(c), path[p - 1], path[p]))
                                    .count()
                                - 1)
                        .map(k -> again.column(c, k)));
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
