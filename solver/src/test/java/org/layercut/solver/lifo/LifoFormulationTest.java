package org.layercut.solver.lifo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.Contract;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

class LifoFormulationTest {
  /**
   * With only one order's arcs free, the LP is 0 if the formulation has that point, and positive if
   * not.
   */
  @ParameterizedTest
  @ValueSource(strings = {"tsppdl1", "tsppdl2", "tsppdl3", "tsppdl3-full", "tsppdl-tree"})
  void theIntegerPointsAreExactlyTheRoutes(String method) {
    int points = 0;
    for (int[] order : BruteForce.feasiblePaths(PdtspInstance.builder(new double[8][8]).build())) {
      double[][] costs = Tables.of(8, 8, (i, j) -> 1);
      IntStream.range(1, 8).forEach(p -> costs[order[p - 1]][order[p]] = 0);
      LifoInstance instance =
          LifoInstance.of(
              PdtspInstance.builder(costs)
                  .add(new Commodity(1, 4, 1))
                  .add(new Commodity(2, 5, 2))
                  .add(new Commodity(3, 6, 3))
                  .build());
      boolean isPoint =
          Layercut.bound(instance, Options.method(method)).lowerBound().orElseThrow() < 1e-6;
      assertThat(isPoint)
          .as(Arrays.toString(order))
          .isEqualTo(instance.check(instance.stops().route(order)).feasible());
      points += isPoint ? 1 : 0;
    }
    assertThat(points).isEqualTo(30);
  }

  @Test
  void noCutOfTheTreeRemovesAnOptimalRouteAndItsBoundIsAtLeastThatOfTheNeighbourCuts() {
    long cuts = 0;
    for (int seed = 0; seed < 12; seed++) {
      Instance instance = Instances.generate(Problem.TSPPDL, Map.of("requests", "8"), seed);
      Result exact = Layercut.solve(instance, Options.method("dp"));
      Result tree =
          Layercut.solve(
              instance, Options.method("tsppdl-tree").withAudit(exact.solution().orElseThrow()));
      assertThat(tree.objective()).isEqualTo(exact.objective());
      cuts += tree.statistics().toString().matches(".*sibling=\\{calls=\\d+, cuts=[1-9].*") ? 1 : 0;
      Options weaker =
          Options.method("tsppdl3")
              .withCuts("lifo", false)
              .withCuts("incompatible-neighbour", true)
              .withCuts("incompatible-arcs", true);
      assertThat(Layercut.bound(instance, Options.method("tsppdl-tree")).lowerBound().orElseThrow())
          .isGreaterThan(Layercut.bound(instance, weaker).lowerBound().orElseThrow() - 1e-4);
    }
    assertThat(cuts).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "auto, brd14051, 4672",
    "tsppdl-tree, d15112, 93981",
    "tsppdl3-full, nrw1379, 3192",
    "tsppdl3, pr1002, 16221"
  })
  void reachesTheListedOptimum(String method, String graph, double optimum) {
    Instance instance =
        Instances.read(
            TestFiles.benchmark("tsplib/tsp/" + graph + ".tsp"),
            ReadOptions.defaults()
                .with(
                    "pairing",
                    TestFiles.benchmark("tsppdl/match_" + graph + "_25.mtc").toString()));
    Contract.holdsForSolve(instance, optimum, Options.method(method));
  }

  @Test
  void aMethodWithoutLoadsRefusesABindingCapacity() {
    Instance instance =
        Instances.read(
            TestFiles.sample("stack.pdtspl"), ReadOptions.defaults().with("capacity", "5"));
    assertThatThrownBy(() -> Layercut.solve(instance, Options.method("tsppdl3")))
        .hasMessageContaining("has no loads, but the capacity 5");
  }
}
