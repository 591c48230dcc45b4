package org.layercut.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.instances.Problem;

/** Every method of the problems beyond the m-PDTSP against brute force. */
class FamilyContractTest {
  private static final int CASES = Integer.getInteger("layercut.cases", 45);
  private static final int FIRST = Integer.getInteger("layercut.firstCase", 0);
  private static final List<String> FOR_EVERY_VARIANT = List.of("auto", "heuristic");
  private static final Map<Problem, ContractKit> KITS = new ConcurrentHashMap<>();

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

  @ParameterizedTest
  @MethodSource("methods")
  void methodAgreesWithBruteForce(Problem problem, String method) {
    ContractKit kit = KITS.computeIfAbsent(problem, ContractKit::of).withSeeds(FIRST, CASES);
    (FOR_EVERY_VARIANT.contains(method) ? kit : kit.allowingRefusals())
        .check(Layercut.method(problem, Options.method(method), false));
  }
}
