package org.layercut.solver.timedependent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.TestFiles;
import org.layercut.instances.timedependent.TimeDependentInstance;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Contract;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

class SequencingTest {
  static Stream<String> methods() {
    return Catalogue.load().methods(Problem.TDTSP).stream().map(method -> method.info().name());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theExampleOfSectionFourCosts23(String method) {
    double[][] setup = {
      {0, 1, 1, 1, 0}, {0, 0, 4, 5, 1}, {0, 6, 0, 7, 1}, {0, 8, 9, 0, 1}, {0, 0, 0, 0, 0}
    };
    double[][][] costs =
        IntStream.rangeClosed(1, 4)
            .mapToObj(t -> Tables.of(5, 5, (i, j) -> setup[i][j] + t))
            .toArray(double[][][]::new);
    Result result =
        Layercut.solve(
            TimeDependentInstance.of(PdtspInstance.builder(setup).build(), costs),
            Options.method(method));
    assertThat(result.objective()).hasValue(23);
  }

  @ParameterizedTest
  @CsvSource({
    "tdtsp, time-space",
    "tdtsptw, time-space",
    "tdsop, time-space",
    "sop, cutr-star",
    "mpdtsp, cutr-star"
  })
  void theAdditiveBoundIsNeverBelowTheLpsAndSometimesAbove(String problem, String formulation) {
    int above = 0;
    for (int seed = 0; seed < 12; seed++) {
      Instance instance = Instances.generate(Problem.named(problem), Map.of("nodes", "12"), seed);
      Options options =
          Options.method(formulation)
              .withCuts("4-cycle", false)
              .withCuts("connectivity", false)
              .withCuts("sop", false);
      double lp = Layercut.bound(instance, options).lowerBound().orElse(Double.POSITIVE_INFINITY);
      double additive =
          Layercut.bound(instance, options.withMethod("mdd-additive"))
              .lowerBound()
              .orElse(Double.POSITIVE_INFINITY);
      assertThat(additive).isGreaterThanOrEqualTo(lp * (1 - 1e-9));
      above += additive > lp * (1 + 1e-6) ? 1 : 0;
    }
    assertThat(above).isPositive();
  }

  /**
   * Too large for brute force, and large enough for the memory to grow and for cuts to be found.
   */
  @ParameterizedTest
  @ValueSource(strings = {"tdtsp", "tdtsptw", "tdsop"})
  void autoAgreesWithTheDiagramAndNoCutRemovesItsRoute(String problem) {
    for (int seed = 0; seed < 4; seed++) {
      Instance instance = Instances.generate(Problem.named(problem), Map.of("nodes", "14"), seed);
      Result result = Layercut.solve(instance, Options.defaults().with("heuristics", "false"));
      Contract.holdsForSolve(instance, result.objective().orElseThrow(), Options.method("mdd"));
      assertThat(
              Layercut.bound(
                      instance,
                      Options.method("time-space").withAudit(result.solution().orElseThrow()))
                  .statistics())
          .containsEntry("audit", "passed");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "tsplib/tsp/dantzig42.tsp, deliveryman, auto, 12528",
    "tsplib/tsp/swiss42.tsp, deliveryman, heuristic, 22327",
    "tsptw/dumas/n20w100.001.txt, constant, auto, 237",
    "tsptw/gendreau/n40w180.001.txt, constant, auto, 337",
    "tsptw/dumas/n20w100.002.txt, constant, mdd, 222",
    "sop/tsplib/ESC25.sop, constant, auto, 1681",
    "sop/tsplib/ESC12.sop, constant, time-space, 1675"
  })
  void reachesThePublishedValue(String file, String weights, String method, double value) {
    Instance instance =
        Instances.read(TestFiles.benchmark(file), ReadOptions.defaults().with("weights", weights));
    assertThat(Layercut.solve(instance, Options.method(method).withThreads(1)).objective())
        .hasValue(value);
  }
}
