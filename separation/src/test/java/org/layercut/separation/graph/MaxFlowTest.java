package org.layercut.separation.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;

class MaxFlowTest {
  @Test
  void agreesWithJgraphtAndGivesMinimumCutsOnBothSides() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = random.nextInt(4, 80);
      int[] tails = random.ints(4L * n, 0, n).toArray();
      int[] heads = Arrays.stream(tails).map(tail -> (tail + random.nextInt(1, n)) % n).toArray();
      double[] capacities = random.doubles(tails.length).toArray();
      Digraph graph = new Digraph(n, tails, heads);
      long[] excluded = Bits.of(n, random.ints(n / 8, 3, n).toArray());
      MaxFlow flow = new MaxFlow(graph, arc -> capacities[arc]);

      double value =
          flow.solve(Bits.of(n, 0, 1), Bits.of(n, 2), excluded, Double.POSITIVE_INFINITY);

      assertThat(value).isCloseTo(oracle(graph, capacities, excluded), within(1e-7));
      Support support = Support.of(graph, capacities);
      assertThat(flow.nearSources(1).value(support)).isCloseTo(value, within(1e-7));
      assertThat(flow.nearSinks(1).value(support)).isCloseTo(value, within(1e-7));
    }
  }

  private static double oracle(Digraph graph, double[] capacities, long[] excluded) {
    Graph<Integer, DefaultWeightedEdge> copy =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.nodes()).forEach(copy::addVertex);
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (!Bits.has(excluded, graph.tail(arc)) && !Bits.has(excluded, graph.head(arc))) {
        add(copy, graph.tail(arc), graph.head(arc), capacities[arc]);
      }
    }
    add(copy, 0, 1, 1e6);
    return new EdmondsKarpMFImpl<>(copy).calculateMaximumFlow(0, 2);
  }

  private static void add(
      Graph<Integer, DefaultWeightedEdge> graph, int tail, int head, double capacity) {
    double before =
        graph.addEdge(tail, head) == null ? graph.getEdgeWeight(graph.getEdge(tail, head)) : 0;
    graph.setEdgeWeight(tail, head, before + capacity);
  }
}
