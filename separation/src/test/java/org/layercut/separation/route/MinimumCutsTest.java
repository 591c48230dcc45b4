package org.layercut.separation.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;
import org.layercut.instances.support.Bits;
import org.layercut.separation.Round;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.PublishedRound;

class MinimumCutsTest {
  @Test
  void asPublishedOnlyTheExtremeCutWithFewerArcsIsTaken() {
    // On the path 0 to 4 in a complete graph, all but the first arc are bottlenecks.
    LayeredGraph graph = LayeredGraph.of(5, (i, j) -> i != j);
    MaxFlow flow =
        new MaxFlow(
            graph, a -> graph.head(a) != graph.tail(a) + 1 ? 0 : graph.tail(a) == 0 ? 1 : 0.5);
    flow.solve(Bits.of(5, 0), Bits.of(5, 4), Bits.empty(5), 1);
    assertThat(MinimumCuts.of(flow, 1, graph, round(false)))
        .extracting(cut -> Bits.count(cut.from()))
        .containsExactly(2, 4);
    assertThat(MinimumCuts.of(flow, 1, graph, round(true)))
        .extracting(cut -> Bits.count(cut.from()))
        .containsExactly(4);
  }

  private static Round round(boolean sparsestOnly) {
    return (Round)
        Proxy.newProxyInstance(
            Round.class.getClassLoader(),
            new Class<?>[] {PublishedRound.class},
            (proxy, method, arguments) -> sparsestOnly);
  }
}
