package org.layercut.separation.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CollectingRound;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.LayeredGraph;

/** An exact separator finds a cut exactly when enumeration finds one. */
class ExactSeparationTest {
  private static final double TOLERANCE = 1e-5;

  @Test
  void connectivity() {
    compare(
        original(),
        c -> new ConnectivityCuts(c.graph()),
        (c, x) ->
            c.subsets()
                .anyMatch(
                    s ->
                        !Bits.has(s, c.network().end())
                            && sum(c, x, (i, j) -> Bits.has(s, i) && !Bits.has(s, j))
                                < 1 - TOLERANCE));
  }

  @Test
  void sopCuts() {
    compare(
        original(),
        c -> new SopCuts(c.graph(), c.network().precedences()),
        ExactSeparationTest::violatesSopCut);
  }

  @Test
  void layeredSopCuts() {
    compare(
        CutCase.many(200, network -> Optional.of(Layers.byLoad(network)))
            .filter(c -> c.graph().nodes() <= 13),
        c -> new SopCuts(c.graph(), c.network().precedences()),
        ExactSeparationTest::violatesSopCut);
  }

  @Test
  void loadFlow() {
    compare(
        original(),
        c -> new LoadFlowCuts(c.graph(), c.network()),
        (c, x) ->
            c.subsets()
                .anyMatch(
                    s -> {
                      double slack =
                          -Arrays.stream(Bits.members(s))
                              .mapToLong(v -> c.network().netDemands()[v])
                              .sum();
                      for (int arc = 0; arc < x.length; arc++) {
                        int i = c.graph().tail(arc);
                        int j = c.graph().head(arc);
                        if (Bits.has(s, i) != Bits.has(s, j)) {
                          slack +=
                              x[arc]
                                  * (Bits.has(s, i)
                                      ? c.network().maxLoad(i, j)
                                      : -c.network().minLoad(i, j));
                        }
                      }
                      return slack < -TOLERANCE;
                    }));
  }

  @Test
  void implications() {
    compare(
        original(),
        c -> new ImplicationCuts(c.graph(), c.network().precedences()),
        (c, x) -> {
          int n = c.graph().nodes();
          return IntStream.range(0, n * n)
              .anyMatch(
                  pair -> pair / n != pair % n && violatesImplication(c, x, pair / n, pair % n));
        });
  }

  /**
   * Both terms have to be positive: one that is violated by itself is a connectivity cut on two
   * nodes.
   */
  private static boolean violatesImplication(CutCase c, double[] x, int i, int j) {
    Precedences order = c.network().precedences();
    List<Integer> early =
        Arrays.stream(Bits.members(order.predecessors(i))).filter(k -> k != j).boxed().toList();
    List<Integer> late =
        Arrays.stream(Bits.members(order.successors(j))).filter(l -> l != i).boxed().toList();
    ToDoubleBiFunction<List<Integer>, List<Integer>> flow =
        (from, to) -> sum(c, x, (a, b) -> from.contains(a) && to.contains(b));
    double first = flow.applyAsDouble(List.of(i, j), List.of(i, j));
    return first > 0
        && early.stream()
            .flatMapToDouble(
                k ->
                    late.stream()
                        .flatMapToDouble(
                            l ->
                                DoubleStream.of(
                                    flow.applyAsDouble(List.of(k, l), List.of(k, l)),
                                    flow.applyAsDouble(List.of(k), late),
                                    flow.applyAsDouble(late, List.of(k)),
                                    flow.applyAsDouble(early, List.of(l)),
                                    flow.applyAsDouble(List.of(l), early))))
            .anyMatch(second -> second > 0 && first + second > 1 + TOLERANCE);
  }

  private static boolean violatesSopCut(CutCase c, double[] x) {
    Precedences order = c.network().precedences();
    LayeredGraph graph = c.graph();
    return order.directPairs().stream()
        .anyMatch(
            pair -> {
              IntPredicate allowed =
                  v ->
                      !order.precedes(graph.location(v), pair.before())
                          && !order.precedes(pair.after(), graph.location(v));
              long[] sources = Bits.of(graph.nodes(), graph.copies(pair.before()));
              long[] sinks = Bits.of(graph.nodes(), graph.copies(pair.after()));
              return c.subsets()
                  .anyMatch(
                      s ->
                          Bits.containsAll(s, sources)
                              && !Bits.intersect(s, sinks)
                              && sum(
                                      c,
                                      x,
                                      (i, j) ->
                                          Bits.has(s, i)
                                              && !Bits.has(s, j)
                                              && allowed.test(i)
                                              && allowed.test(j))
                                  < 1 - TOLERANCE);
            });
  }

  private static Stream<CutCase> original() {
    return CutCase.many(150, network -> Optional.empty());
  }

  private static double sum(CutCase c, double[] x, BiPredicate<Integer, Integer> arcs) {
    double sum = 0;
    for (int arc = 0; arc < x.length; arc++) {
      sum += x[arc] > 0 && arcs.test(c.graph().tail(arc), c.graph().head(arc)) ? x[arc] : 0;
    }
    return sum;
  }

  private static void compare(
      Stream<CutCase> cases,
      Function<CutCase, Separator> separator,
      BiPredicate<CutCase, double[]> enumeration) {
    Set<Boolean> answers = new HashSet<>();
    cases.forEach(
        c -> {
          for (int trial = 0; trial < 4; trial++) {
            double[] point = c.fractionalPoint();
            CollectingRound round = new CollectingRound(false);
            separator.apply(c).separate(point, round);
            assertThat(!round.cuts.isEmpty()).isEqualTo(enumeration.test(c, point));
            answers.add(round.cuts.isEmpty());
          }
        });
    assertThat(answers).as("both answers occur").hasSize(2);
  }
}
