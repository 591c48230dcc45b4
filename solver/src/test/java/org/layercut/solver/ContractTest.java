package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.separation.CutFamily;

/**
 * Every method and back end against brute force. {@code -Dlayercut.cases=N} runs more instances.
 */
class ContractTest {
  private static final int CASES = Integer.getInteger("layercut.cases", 150);
  private static final List<PdtspInstance> INSTANCES =
      IntStream.range(0, CASES).mapToObj(RandomInstances::awkward).toList();
  private static final double[] OPTIMA =
      INSTANCES.stream().mapToDouble(BruteForce::optimum).toArray();

  static Stream<String> methods() {
    return Catalogue.load().methods(Problem.MPDTSP).stream().map(method -> method.info().name());
  }

  @Test
  void theInstancesIncludeInfeasibleAndSmallestOnes() {
    assertThat(OPTIMA).contains(Double.POSITIVE_INFINITY);
    assertThat(INSTANCES)
        .anyMatch(instance -> instance.size() == 2)
        .anyMatch(instance -> !instance.hasIntegerCosts());
  }

  /**
   * Half of the runs go without heuristics, which would find every optimum before the search
   * starts.
   */
  @ParameterizedTest
  @MethodSource("methods")
  void methodAgreesWithBruteForce(String method) {
    boolean hasBound = Catalogue.load().find(Problem.MPDTSP, method).info().kind().hasBound();
    for (int k = 0; k < CASES; k++) {
      Options options =
          Options.method(method)
              .withThreads(k % 3 == 0 ? 2 : 1)
              .withSeed(k)
              .with("iterations", "2")
              .with("heuristics", String.valueOf(k % 2 == 0));
      Contract.holdsForSolve(INSTANCES.get(k), OPTIMA[k], options);
      if (hasBound) {
        Contract.holdsForBound(INSTANCES.get(k), OPTIMA[k], options);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"clp-mpsolver", "glop", "glop-defaults", "scip", "cbc", "highs", "cp-sat"})
  void backEndAgreesWithBruteForce(String backend) {
    List<String> methods = List.of("cutr", "cutr-star", "mcf", "lcutr-plus", "position");
    for (int k = 0; k < CASES / 2; k++) {
      Contract.holdsForSolve(
          INSTANCES.get(k),
          OPTIMA[k],
          Options.method(methods.get(k % methods.size()))
              .withBackend(backend)
              .withThreads(1)
              .with("heuristics", "false"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mdd-capacity, 1",
    "mdd-capacity, 4",
    "mdd-capacity, unlimited",
    "mdd-tour, 1",
    "mdd-tour, 4",
    "mdd-tour, unlimited"
  })
  void diagramAgreesWithBruteForceAtAnyWidth(String method, String width) {
    for (int k = 0; k < CASES; k++) {
      Options options =
          Options.method(method)
              .with("width", width)
              .with("optimiser", k % 3 == 0 ? "subgradient" : "bundle")
              .with(List.of("beta", "mu", "sigma", "heuristics").get(k % 4), "false");
      Contract.holdsForSolve(INSTANCES.get(k), OPTIMA[k], options);
      Contract.holdsForBound(INSTANCES.get(k), OPTIMA[k], options);
      Contract.holdsForSolve(
          INSTANCES.get(k),
          OPTIMA[k],
          options.withMethod("cutr").with("diagram", method.substring("mdd-".length())));
    }
  }

  @Test
  void switchingOffEveryFamilyKeepsTheAnswerRight() {
    Options options = Options.method("cutr-star").with("heuristics", "false");
    for (CutFamily family : Catalogue.load().cutFamilies()) {
      options = options.withCuts(family.name(), false);
    }
    for (int k = 0; k < CASES; k++) {
      Contract.holdsForSolve(INSTANCES.get(k), OPTIMA[k], options);
    }
  }
}
