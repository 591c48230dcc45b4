package org.layercut.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.steiner.Edge;
import org.layercut.instances.steiner.SteinerGraph;

class NumberedGraphTest {
  private final Graph<String, DefaultWeightedEdge> roads =
      new WeightedPseudograph<>(DefaultWeightedEdge.class);

  @BeforeEach
  void aStar() {
    Graphs.addEdgeWithVertices(roads, "mill", "cross", 1);
    Graphs.addEdgeWithVertices(roads, "quay", "cross", 2);
    Graphs.addEdgeWithVertices(roads, "depot", "cross", 4);
  }

  @Test
  void aRoadNetworkBecomesATourOfSomeOfItsVertices() {
    NumberedGraph<String> towns = NumberedGraph.of(roads, List.of("depot", "mill", "quay"));
    PdtspInstance tour =
        PdtspInstance.builder(towns.shortestPaths())
            .closed(true)
            .add(new Precedence(towns.node("quay"), towns.node("mill")))
            .build();
    Route route = Route.of(1, 3, 2, 1);

    assertThat(tour.check(route).cost()).isEqualTo(14);
    assertThat(tour.check(Route.of(1, 2, 3, 1)).feasible()).isFalse();
    assertThat(towns.verticesOfIds(route.nodes()))
        .containsExactly("depot", "quay", "mill", "depot");
  }

  @Test
  void aSteinerGraphKeepsTheCheapestOfParallelEdges() {
    Graphs.addEdge(roads, "cross", "depot", 3);
    Graphs.addEdge(roads, "mill", "mill", 1);
    assertThat(SteinerGraph.of(NumberedGraph.of(roads)).edges())
        .containsExactly(new Edge(0, 1, 1), new Edge(1, 2, 2), new Edge(1, 3, 3));
  }

  @Test
  void anArcCountsOneWay() {
    Graph<String, DefaultWeightedEdge> arcs =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(arcs, "a", "b", 5);
    NumberedGraph<String> graph = NumberedGraph.of(arcs);

    assertThat(graph.matrix(9)).isDeepEqualTo(new double[][] {{9, 5}, {9, 9}});
    refused(graph::shortestPaths, "no path from 'b' to 'a'");
    refused(() -> SteinerGraph.of(graph), "a Steiner graph is undirected");
  }

  @Test
  void eachFaultIsNamed() {
    NumberedGraph<String> all = NumberedGraph.of(roads);
    refused(all::matrix, "no edge from 'mill' to 'quay'");
    refused(() -> all.node("pier"), "'pier' is not among the numbered vertices");
    refused(() -> all.verticesOfIds(List.of(0)), "the ids are 1 to 4, not 0");
    refused(() -> NumberedGraph.of(roads, List.of("pier")), "no vertex 'pier'");
    refused(() -> NumberedGraph.of(roads, List.of("mill", "mill")), "'mill' is listed twice");
    DefaultWeightedEdge second = Graphs.addEdge(roads, "cross", "mill", -1);
    refused(() -> NumberedGraph.of(roads).matrix(0), "several edges from 'cross' to 'mill'");
    refused(NumberedGraph.of(roads)::shortestPaths, "not negative, not -1");
    roads.setEdgeWeight(second, Double.NaN);
    refused(
        NumberedGraph.of(roads)::shortestPaths, "from 'cross' to 'mill' is not a finite number");
  }

  private static void refused(Runnable call, String cause) {
    assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }
}
