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
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.separation.CutFamily;

/**
 * Every method and back end against brute force. {@code -Dlayercut.cases=N} runs more instances.
 */
class ContractTest {
  private static final int CASES = Integer.getInteger("layercut.cases", 150);
  private static final ContractKit KIT =
      ContractKit.of(ContractTest::draw, Case::optimum).withSeeds(0, CASES);

  /** The m-PDTSP, SOP and TSP in their mixture. */
  private static Instance draw(long seed) {
    return Case.inAnyUnits(RandomInstances.awkward(seed).problem(), seed).instance();
  }

  static Stream<String> methods() {
    return Catalogue.load().methods(Problem.MPDTSP).stream().map(method -> method.info().name());
  }

  @Test
  void theInstancesIncludeInfeasibleAndSmallestOnes() {
    assertThat(IntStream.range(0, CASES).mapToObj(KIT::optimum)).contains(Double.POSITIVE_INFINITY);
    assertThat(IntStream.range(0, CASES).mapToObj(k -> (PdtspInstance) KIT.instance(k)))
        .anyMatch(instance -> instance.size() == 2)
        .anyMatch(instance -> !instance.hasIntegerCosts());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void methodAgreesWithBruteForce(String method) {
    KIT.check(Layercut.method(Problem.MPDTSP, Options.method(method), false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"clp-mpsolver", "glop", "glop-defaults", "scip", "cbc", "highs", "cp-sat"})
  void backEndAgreesWithBruteForce(String backend) {
    List<String> methods = List.of("cutr", "cutr-star", "mcf", "lcutr-plus", "position");
    for (int k = 0; k < CASES / 2; k++) {
      Contract.holdsForSolve(
          KIT.instance(k),
          KIT.optimum(k),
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
      Contract.holdsForSolve(KIT.instance(k), KIT.optimum(k), options);
      Contract.holdsForBound(KIT.instance(k), KIT.optimum(k), options);
      Contract.holdsForSolve(
          KIT.instance(k),
          KIT.optimum(k),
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
      Contract.holdsForSolve(KIT.instance(k), KIT.optimum(k), options);
    }
  }
}
