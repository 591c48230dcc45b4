package org.layercut.bounding.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.bounding.diagram.Diagram;
import org.layercut.bounding.diagram.Layer;
import org.layercut.bounding.diagram.PathValues;
import org.layercut.bounding.diagram.SequenceCosts;
import org.layercut.bounding.lagrange.Dual;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;

class DiagramTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, Integer.MAX_VALUE})
  void holdsEveryFeasibleRouteAndWithoutALimitNothingElse(int width) {
    List<List<Expansion>> orders =
        List.of(
            List.of(Expansion.CAPACITY, Expansion.TOUR),
            List.of(Expansion.TOUR, Expansion.CAPACITY),
            List.of(Expansion.SEQUENCE));
    for (int k = 0; k < 120 * orders.size(); k++) {
      int seed = k / orders.size();
      PdtspInstance instance = RandomInstances.plain(seed, 4 + seed % 4);
      Diagram diagram = build(instance, orders.get(k % orders.size()), width, seed % 3 == 0);
      Set<List<Integer>> feasible =
          BruteForce.feasiblePaths(instance).stream()
              .map(path -> Arrays.stream(path).boxed().toList())
              .collect(Collectors.toSet());
      Set<List<Integer>> held = sequences(diagram, 0, 0).collect(Collectors.toSet());

      assertThat(diagram.width()).isLessThanOrEqualTo(width);
      assertThat(held.containsAll(feasible)).as(instance.name()).isTrue();
      assertThat(width < Integer.MAX_VALUE || held.equals(feasible)).as(instance.name()).isTrue();
    }
  }

  @Test
  void onlyKinablesRuleSplitsUnderAnInexactNode() {
    PdtspInstance free = PdtspInstance.builder(matrix(new SplittableRandom(1), 12)).build();

    assertThat(nodes(build(free, List.of(Expansion.TOUR), 16))).startsWith(1, 1, 10, 16, 1, 1, 1);
    assertThat(nodes(build(free, List.of(Expansion.SEQUENCE), 16)))
        .startsWith(1, 1, 10, 16, 16, 16, 16);
  }

  @Test
  void asPrintedTheLeastLoadSplitsOffFirst() {
    int split = 0;
    for (int seed = 0; seed < 60; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 9);
      Network network = Network.of(instance, Deadline.none());
      Diagram diagram = build(instance, List.of(Expansion.CAPACITY), 2, true);
      NodeLabels second =
          NodeLabels.end(network).down(diagram.layer(0), network).down(diagram.layer(1), network);
      if (second.least().length == 2) {
        int low = second.least()[0] < second.least()[1] ? 0 : 1;
        assertThat(second.most()[low]).isEqualTo(second.least()[low]);
        split += second.least()[1 - low] < second.most()[1 - low] ? 1 : 0;
      }
    }
    assertThat(split).isPositive();
  }

  @Test
  void aWidthOfCapacityPlusOneKeepsTheLoads() {
    for (int seed = 0; seed < 120; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 7);
      Network network = Network.of(instance, Deadline.none());
      sequences(build(instance, List.of(Expansion.CAPACITY), (int) network.capacity() + 1), 0, 0)
          .forEach(
              sequence -> {
                long[] loads = sequence.stream().mapToLong(v -> network.netDemands()[v]).toArray();
                Arrays.parallelPrefix(loads, Long::sum);
                assertThat(
                        Arrays.stream(loads)
                            .allMatch(load -> load >= 0 && load <= network.capacity()))
                    .isTrue();
              });
    }
  }

  @Test
  void shortestPathsTakeCostsByPosition() {
    SplittableRandom random = new SplittableRandom(1);
    int n = 5;
    double[][][] travel =
        Stream.generate(() -> matrix(random, n)).limit(n).toArray(double[][][]::new);
    SequenceCosts costs = new SequenceCosts(t -> travel[t], matrix(random, n), 7);
    Diagram diagram = Diagram.widthOne(n, t -> IntStream.range(0, n).toArray());

    double least =
        sequences(diagram, 0, 0)
            .mapToDouble(
                s ->
                    7
                        + IntStream.range(0, n)
                            .mapToDouble(
                                t ->
                                    costs.visit()[t][s.get(t)]
                                        + (t == 0 ? 0 : travel[t - 1][s.get(t - 1)][s.get(t)]))
                            .sum())
            .min()
            .orElseThrow();

    PathValues values = new PathValues(costs, Deadline.none());
    assertThat(values.shortest(diagram).cost()).isEqualTo(least);
    assertThat(Arrays.stream(values.down(diagram)[n - 1]).min()).hasValue(least);
  }

  /**
   * Proposition 1: the value is the route's cost plus lambda'(Ay - b), which no feasible route
   * makes positive.
   */
  @Test
  void anyMultipliersGiveABoundAndASubgradient() {
    for (int seed = 0; seed < 120; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 8);
      Network network = Network.of(instance, Deadline.none());
      Multipliers multipliers =
          new Multipliers(network, network.costs(), EnumSet.allOf(Multipliers.Kind.class));
      Dual dual =
          multipliers.dual(
              build(instance, List.of(Expansion.TOUR), 3), value -> {}, Deadline.none());
      double[] lambda = new SplittableRandom(seed).doubles(dual.dimension(), 0, 30).toArray();
      Dual.Evaluation here = dual.evaluate(lambda);

      assertThat(here.value()).isLessThanOrEqualTo(BruteForce.optimum(instance));
      assertThat(dual.evaluate(new double[lambda.length]).value())
          .isLessThanOrEqualTo(
              here.value()
                  - IntStream.range(0, lambda.length)
                      .mapToDouble(k -> lambda[k] * here.subgradient()[k])
                      .sum()
                  + 1e-6);
    }
  }

  private static int[] nodes(Diagram diagram) {
    return diagram.layers().stream().mapToInt(layer -> layer.out().length).toArray();
  }

  private static double[][] matrix(SplittableRandom random, int n) {
    return Stream.generate(() -> random.ints(n, 0, 100).asDoubleStream().toArray())
        .limit(n)
        .toArray(double[][]::new);
  }

  private static Diagram build(PdtspInstance instance, List<Expansion> expansions, int width) {
    return build(instance, expansions, width, false);
  }

  private static Diagram build(
      PdtspInstance instance, List<Expansion> expansions, int width, boolean printedLoads) {
    Network network = Network.of(instance, Deadline.none());
    Refinement refinement =
        new Refinement(network, expansions, width, printedLoads, Deadline.none());
    return refinement.refine(
        refinement.start(),
        new Multipliers(network, network.costs(), Set.of()).costs(new double[0]),
        NONE);
  }

  private static Stream<List<Integer>> sequences(Diagram diagram, int position, int node) {
    if (position == diagram.positions()) {
      return Stream.of(List.of());
    }
    Layer layer = diagram.layer(position);
    return Arrays.stream(layer.out()[node])
        .boxed()
        .flatMap(
            arc ->
                sequences(diagram, position + 1, layer.head()[arc])
                    .map(
                        rest ->
                            Stream.concat(Stream.of(layer.label()[arc]), rest.stream()).toList()));
  }
}
