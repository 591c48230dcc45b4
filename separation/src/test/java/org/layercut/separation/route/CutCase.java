package org.layercut.separation.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.separation.graph.LayeredGraph;

/** A random instance on one of its graphs, with all feasible routes as points. */
record CutCase(
    Network network, LayeredGraph graph, List<double[]> routes, SplittableRandom random) {
  static Stream<CutCase> many(int count, Function<Network, Optional<Layers>> layering) {
    return IntStream.range(0, count)
        .mapToObj(seed -> of(seed, layering))
        .filter(c -> !c.routes.isEmpty());
  }

  private static CutCase of(int seed, Function<Network, Optional<Layers>> layering) {
    PdtspInstance instance = RandomInstances.plain(seed, 7 + seed % 3);
    Network network = Network.of(instance, Deadline.none());
    LayeredGraph original = Layers.original(network);
    LayeredGraph graph =
        layering
            .apply(network)
            .map(layers -> layers.expand(original, Deadline.none()))
            .orElse(original);
    return new CutCase(
        network,
        graph,
        BruteForce.feasiblePaths(instance).stream().map(path -> point(graph, path)).toList(),
        new SplittableRandom(seed));
  }

  private static double[] point(LayeredGraph graph, int[] path) {
    double[] point = new double[graph.arcs()];
    int node = graph.copies(0)[0];
    for (int p = 1; p < path.length; p++) {
      int location = path[p];
      int arc =
          Arrays.stream(graph.out(node))
              .filter(a -> graph.location(graph.head(a)) == location)
              .findFirst()
              .orElseThrow();
      point[arc] = 1;
      node = graph.head(arc);
    }
    return point;
  }

  /**
   * In the original graph a mix of assignments, so that the degree equations hold; else a mix of
   * walks and routes.
   */
  double[] fractionalPoint() {
    double[] weights = random.doubles(random.nextInt(1, 4), 0.2, 1).toArray();
    double[] point = new double[graph.arcs()];
    for (double weight : weights) {
      double[] part = new double[graph.arcs()];
      if (graph.isOriginal()) {
        assertThat(assign(0, Bits.empty(graph.nodes()), part)).isTrue();
      } else if (random.nextBoolean()) {
        walk(part);
      } else {
        System.arraycopy(routes.get(random.nextInt(routes.size())), 0, part, 0, part.length);
      }
      Arrays.setAll(point, arc -> point[arc] + part[arc] * weight / Arrays.stream(weights).sum());
    }
    return point;
  }

  /** Every subset of the graph's nodes. */
  Stream<long[]> subsets() {
    return LongStream.range(1, (1L << graph.nodes()) - 1).mapToObj(bits -> new long[] {bits});
  }

  private boolean assign(int tail, long[] entered, double[] part) {
    if (tail == graph.nodes() - 1) {
      return true;
    }
    List<Integer> arcs = new ArrayList<>(Arrays.stream(graph.out(tail)).boxed().toList());
    Collections.shuffle(arcs, new Random(random.nextLong()));
    for (int arc : arcs) {
      if (!Bits.has(entered, graph.head(arc))
          && assign(tail + 1, Bits.union(entered, Bits.of(graph.nodes(), graph.head(arc))), part)) {
        part[arc] = 1;
        return true;
      }
    }
    return false;
  }

  private void walk(double[] part) {
    int node = graph.copies(0)[0];
    while (graph.out(node).length > 0) {
      int arc = graph.out(node)[random.nextInt(graph.out(node).length)];
      part[arc] = 1;
      node = graph.head(arc);
    }
  }
}
