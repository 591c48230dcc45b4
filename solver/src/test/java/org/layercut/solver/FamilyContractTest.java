package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.testing.Case;

/**
 * Every method of the problems beyond the m-PDTSP against brute force, on every back end where it
 * has a model.
 */
class FamilyContractTest {
  private static final int CASES = Integer.getInteger("layercut.cases", 45);
  private static final int FIRST = Integer.getInteger("layercut.firstCase", 0);
  private static final List<String> BACK_ENDS =
      List.of("clp-mpsolver", "glop", "scip", "cbc", "highs", "cp-sat");
  private static final Map<Problem, List<Case>> KNOWN = new ConcurrentHashMap<>();

  static Stream<Object[]> methods() {
    return Arrays.stream(Problem.values())
        .filter(
            problem ->
                problem.compareTo(Problem.TSP) > 0
                    && problem.id().matches(System.getProperty("layercut.problems", ".*")))
        .flatMap(
            problem ->
                Catalogue.load().methods(problem).stream()
                    .map(method -> new Object[] {problem, method.info().name()}));
  }

  /**
   * Half of the runs go without heuristics, which would find every optimum before the search
   * starts.
   */
  @ParameterizedTest
  @MethodSource("methods")
  void methodAgreesWithBruteForce(Problem problem, String method) {
    Method.Kind kind = Catalogue.load().find(problem, method).info().kind();
    List<Case> cases =
        KNOWN.computeIfAbsent(
            problem,
            key ->
                IntStream.range(FIRST, FIRST + CASES)
                    .mapToObj(seed -> Case.of(key, seed))
                    .toList());
    int refused = 0;
    for (int k = 0; k < CASES; k++) {
      Case known = cases.get(k);
      Options options =
          Options.method(method)
              .withThreads(k % 3 == 0 ? 2 : 1)
              .withSeed(k)
              .with("iterations", "2")
              .with("heuristics", String.valueOf(k % 2 == 0));
      try {
        Contract.holdsForSolve(known.instance(), known.optimum(), options);
        if (kind.hasBound()) {
          Contract.holdsForBound(known.instance(), known.optimum(), options);
        }
        if (kind == Method.Kind.FORMULATION && k % 4 == 1) {
          holdsOnBackEnd(known, options, BACK_ENDS.get(k / 4 % BACK_ENDS.size()));
        }
      } catch (InputException e) {
        // A method may decline a variant that it cannot honour, by its name.
        assertThat(method).as(e.getMessage()).isNotIn("auto", "heuristic");
        assertThat(e).hasMessageStartingWith("method " + method + " ");
        refused++;
      }
    }
    assertThat(refused).isLessThan(CASES * 4 / 5);
  }

  private static void holdsOnBackEnd(Case known, Options options, String backEnd) {
    try {
      Contract.holdsForSolve(known.instance(), known.optimum(), options.withBackend(backEnd));
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("back end cp-sat has no continuous variables");
    }
  }
}
