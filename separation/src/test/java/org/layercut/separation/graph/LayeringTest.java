package org.layercut.separation.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.builder.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Seeds;

class LayeringTest {
  private static final int N = 5;
  private static final LayeredGraph COMPLETE = LayeredGraph.complete(N);

  @Test
  void theArcsAreThoseOfTheWalksThatTheRuleAllows() {
    Random random = Seeds.forGenerator(1);
    int trimmed = 0;
    for (int trial = 0; trial < 200; trial++) {
      LayeredGraph original = LayeredGraph.of(N, (i, j) -> random.nextInt(3) > 0);
      int[] demand = random.ints(N, 1, 4).toArray();
      Layering.BranchingRule rule = (i, j, q) -> LongStream.rangeClosed(-2, q - demand[j]);
      Layering layering = Layering.branching(original, 3, rule);
      for (boolean paths : new boolean[] {false, true}) {
        Set<List<Long>> expected = new HashSet<>();
        walk(original, rule, 0, 3, paths, expected);
        LayeredGraph graph = paths ? layering.paths() : layering.trees();
        assertThat(arcs(graph)).containsExactlyInAnyOrderElementsOf(expected);
        for (int arc = 0; arc < graph.arcs(); arc++) {
          assertThat(graph.originalArc(arc))
              .isEqualTo(
                  original.arc(graph.location(graph.tail(arc)), graph.location(graph.head(arc))));
          assertThat(graph.leaving(original.tail(graph.originalArc(arc)))).containsOnlyOnce(arc);
          assertThat(graph.entering(original.head(graph.originalArc(arc)))).containsOnlyOnce(arc);
        }
      }
      assertThat(layering.trees().root()).isZero();
      trimmed += layering.paths().nodes() < layering.trees().nodes() ? 1 : 0;
    }
    assertThat(trimmed).isPositive();
  }

  @Test
  void aPathIsFollowedFromTheRoot() {
    LayeredGraph graph = byPosition(N - 1).paths();
    int[] nodes =
        graph
            .follow(arc -> graph.location(graph.head(arc)) == graph.state(graph.head(arc)))
            .orElseThrow();
    assertThat(Arrays.stream(nodes).map(graph::location)).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void withoutAPathThereIsNoNode() {
    LayeredGraph graph = byPosition(0).paths();
    assertThat(graph.nodes()).isZero();
    assertThat(graph.root()).isEqualTo(-1);
    assertThat(graph.follow(arc -> true)).isEmpty();
  }

  @Test
  void aRepeatedStateCountsOnce() {
    LayeredGraph graph =
        Layering.branching(LayeredGraph.complete(2), 0, (i, j, s) -> LongStream.of(7, 7)).trees();
    assertThat(arcs(graph)).containsExactly(List.of(0L, 0L, 1L, 7L));
  }

  @Test
  void tooLargeAGraphIsRefused() {
    int arcs = byPosition(2).trees().arcs();
    assertThat(byPosition(2).atMost(arcs).trees().arcs()).isEqualTo(arcs);
    refused(byPosition(2).atMost(arcs - 1)::trees, "more than " + (arcs - 1) + " arcs");
    Layering endless =
        Layering.branching(COMPLETE, 0, (i, j, s) -> LongStream.iterate(0, k -> k + 1));
    refused(endless.atMost(1000)::paths, "more than 1000 arcs");
    assertThatThrownBy(endless.until(Deadline.in(0))::trees).isInstanceOf(Deadline.Expired.class);
    refused(() -> LayeredGraph.complete(10_000_000), "complete graph of 10000000 locations");
  }

  @Test
  void badGraphsAreRefused() {
    refused(() -> Layering.of(byPosition(2).trees(), 0, (i, j, s) -> s), "layered already");
    refused(() -> Layering.of(LayeredGraph.complete(0), 0, (i, j, s) -> s), "no root");
    refused(() -> LayeredGraph.complete(-1), "-1 locations");
    refused(() -> new Digraph(2, new int[] {0}, new int[] {2}), "2 is outside 0 to 1");
    refused(() -> new Digraph(2, new int[] {0}, new int[0]), "1 tails but 0 heads");
  }

  @Test
  void aLayeredGraphSurvivesTheTripThroughJGraphT() {
    LayeredGraph graph = byPosition(3).paths();
    LayeredGraph original = LayeredGraphs.fromJGraphT(COMPLETE.toJGraphT());
    LayeredGraph back =
        LayeredGraphs.fromJGraphT(graph.toJGraphT(), original, graph::location, graph::state);
    assertThat(arcs(original)).isEqualTo(arcs(COMPLETE));
    assertThat(arcs(back)).isEqualTo(arcs(graph));
    assertThat(back.root()).isEqualTo(graph.root());
    assertThat(IntStream.range(0, graph.arcs()))
        .allMatch(arc -> back.originalArc(arc) == graph.originalArc(arc));
  }

  @Test
  void anUndirectedEdgeBecomesTwoArcs() {
    Graph<String, DefaultEdge> roads =
        new GraphBuilder<>(new SimpleGraph<String, DefaultEdge>(DefaultEdge.class))
            .addEdgeChain("depot", "b", "a")
            .build();
    LayeredGraph graph = LayeredGraphs.fromJGraphT(roads);
    assertThat(IntStream.range(0, graph.arcs()).mapToObj(a -> graph.tail(a) + ">" + graph.head(a)))
        .containsExactly("0>1", "1>0", "1>2", "2>1");
    refused(() -> LayeredGraphs.fromJGraphT(roads, graph, v -> 0, v -> 0), "but has 3");
    refused(() -> LayeredGraphs.fromJGraphT(roads, graph, String::length, v -> 0), "location 5");
    refused(
        () -> LayeredGraphs.fromJGraphT(roads, graph, List.of("depot", "a", "b")::indexOf, v -> 0),
        "no arc from 0 to 2");
  }

  @Test
  void aLoopIsACycle() {
    assertThat(new Digraph(2, new int[] {0, 1}, new int[] {1, 1}).cycle()).containsExactly(1);
  }

  private static Layering byPosition(int last) {
    return Layering.of(COMPLETE, 0, (i, j, p) -> p < last ? p + 1 : Layering.FORBIDDEN);
  }

  /** Collects the arcs of all walks from a copy, and says whether one of them counts. */
  private static boolean walk(
      LayeredGraph original,
      Layering.BranchingRule rule,
      int i,
      long state,
      boolean paths,
      Set<List<Long>> arcs) {
    boolean counts = !paths || i == N - 1;
    for (int j = 1; j < N && !(paths && i == N - 1); j++) {
      for (long next : original.arc(i, j) < 0 ? new long[0] : rule.next(i, j, state).toArray()) {
        if (walk(original, rule, j, next, paths, arcs)) {
          arcs.add(List.of((long) i, state, (long) j, next));
          counts = true;
        }
      }
    }
    return counts;
  }

  private static List<List<Long>> arcs(LayeredGraph graph) {
    return IntStream.range(0, graph.arcs())
        .mapToObj(
            arc ->
                IntStream.of(graph.tail(arc), graph.head(arc))
                    .boxed()
                    .flatMap(v -> LongStream.of(graph.location(v), graph.state(v)).boxed())
                    .toList())
        .toList();
  }

  static void refused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }
}
