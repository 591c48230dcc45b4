package org.layercut.separation.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.layercut.separation.graph.LayeringTest.refused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.support.Seeds;
import org.layercut.separation.CollectingRound;
import org.layercut.separation.Row;

/** Values are quarters, so that sums are exact and ties are common. */
class RootCutsTest {
  private static final int N = 4;

  private static LayeredGraph graph(String kind) {
    LayeredGraph original = LayeredGraph.complete(N);
    Layering hops = Layering.of(original, 0, (i, j, h) -> h < 3 ? h + 1 : Layering.FORBIDDEN);
    return switch (kind) {
      case "paths" -> hops.paths();
      case "trees" -> hops.trees();
      default -> original;
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"original", "paths", "trees"})
  void cutsAreValidAndAreFoundExactlyIfEnumerationFindsOne(String kind) {
    LayeredGraph graph = graph(kind);
    List<double[]> solutions = new ArrayList<>();
    solutions(graph, new int[N], 1, solutions);
    assertThat(solutions).isNotEmpty().allMatch(solution -> cuts(graph, solution).isEmpty());
    Random random = Seeds.forGenerator(2);
    int violated = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[] point = point(graph, random);
      long missed = IntStream.range(1, N).filter(j -> leastCut(graph, point, j) < 1).count();
      List<Row> cuts = cuts(graph, point);
      assertThat(cuts).hasSize((int) missed);
      for (Row cut : cuts) {
        assertThat(cut.violation(point)).isPositive();
        assertThat(solutions).allMatch(solution -> cut.violation(solution) <= 0);
      }
      violated += missed > 0 ? 1 : 0;
    }
    assertThat(violated).isBetween(1, 299);
  }

  @Test
  void aMinimumCutHasTheValueOfJGraphTsFlowAndSeparates() {
    LayeredGraph graph = graph("trees");
    Random random = Seeds.forGenerator(3);
    for (int trial = 0; trial < 300; trial++) {
      double[] point = point(graph, random);
      MinCut cuts = new MinCut(graph, point);
      int[] nodes = random.ints(1, graph.nodes()).distinct().limit(3).toArray();
      int[] sink = {nodes[0]};
      Graph<Integer, Integer> rest =
          new MaskSubgraph<>(graph.toJGraphT(), v -> v == nodes[1] || v == nodes[2], arc -> false);
      double value = flow(rest, point, sink[0]);
      MinCut.Cut cut =
          cuts.below(Double.POSITIVE_INFINITY, graph.copies(0), sink, nodes[1], nodes[2])
              .orElseThrow();
      assertThat(cut.value()).isEqualTo(value);
      assertThat(Arrays.stream(cut.arcs()).mapToDouble(arc -> point[arc]).sum()).isEqualTo(value);
      assertThat(cut.sinkSide()).contains(sink).doesNotContain(0, nodes[1], nodes[2]);
      double[] uncut = new double[graph.arcs()];
      Arrays.setAll(uncut, arc -> Arrays.binarySearch(cut.arcs(), arc) < 0 ? 1 : 0);
      assertThat(flow(rest, uncut, sink[0])).isZero();
      assertThat(cuts.below(value, graph.copies(0), sink, nodes[1], nodes[2])).isEmpty();
    }
  }

  @Test
  void aLocationWithoutACopyGivesACutThatNothingSatisfies() {
    Layering layering =
        Layering.of(LayeredGraph.complete(2), 0, (i, j, state) -> Layering.FORBIDDEN);
    for (LayeredGraph graph : List.of(layering.trees(), layering.paths())) {
      assertThat(cuts(graph, new double[0])).containsExactly(Row.atLeast("", new int[0], 1));
    }
  }

  @Test
  void badQuestionsAreRefused() {
    LayeredGraph graph = LayeredGraph.complete(2);
    MinCut cuts = new MinCut(graph, new double[2]);
    int[] root = {0};
    refused(() -> cuts(graph, new double[3]), "each of 2 arcs, not 3");
    refused(() -> new MinCut(graph, new double[] {0, Double.NaN}), "arc 1 is NaN");
    refused(() -> cuts.below(1, root, root), "node 0 is in two");
    refused(() -> cuts.below(1, root, new int[] {2}), "node 2 is outside 0 to 1");
    refused(() -> cuts.below(Double.NaN, root, new int[] {1}), "NaN");
  }

  private static double[] point(LayeredGraph graph, Random random) {
    return random.ints(graph.arcs(), -2, 5).mapToDouble(k -> Math.max(0, k) / 4.0).toArray();
  }

  private static List<Row> cuts(LayeredGraph graph, double[] point) {
    CollectingRound round = new CollectingRound(false);
    new RootCuts(graph).separate(point, round);
    return round.cuts;
  }

  private static double flow(Graph<Integer, Integer> graph, double[] point, int sink) {
    return new EdmondsKarpMFImpl<>(new AsWeightedGraph<>(graph, arc -> point[arc], false, false))
        .getMaximumFlowValue(0, sink);
  }

  private static double leastCut(LayeredGraph graph, double[] point, int location) {
    int copies = Arrays.stream(graph.copies(location)).map(v -> 1 << v).sum();
    return IntStream.range(0, 1 << graph.nodes())
        .filter(set -> (set & copies) == copies && !has(set, graph.root()))
        .mapToDouble(
            set ->
                IntStream.range(0, graph.arcs())
                    .filter(arc -> has(set, graph.head(arc)) && !has(set, graph.tail(arc)))
                    .mapToDouble(arc -> point[arc])
                    .sum())
        .min()
        .orElseThrow();
  }

  private static boolean has(int set, int node) {
    return ((set >> node) & 1) == 1;
  }

  /** Every choice of one arc into each location that hangs together: all trees, so all paths. */
  private static void solutions(
      LayeredGraph graph, int[] into, int location, List<double[]> found) {
    if (location < N) {
      for (int arc : graph.entering(location)) {
        into[location] = arc;
        solutions(graph, into, location + 1, found);
      }
      return;
    }
    double[] x = new double[graph.arcs()];
    int reached = 1 << graph.root();
    for (int step = 0; step < N * N; step++) {
      int arc = into[1 + step % (N - 1)];
      x[arc] = 1;
      reached |= has(reached, graph.tail(arc)) ? 1 << graph.head(arc) : 0;
    }
    if (Integer.bitCount(reached) == N) {
      found.add(x);
    }
  }
}
