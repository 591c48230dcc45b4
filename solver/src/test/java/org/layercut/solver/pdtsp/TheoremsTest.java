package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.model.route.ValidInequalities;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/** The relations between LP values of Gouveia and Ruthmair 2015, 4 and 5. */
class TheoremsTest {
  private static final double TOLERANCE = 1e-3;

  @Test
  void boundsAreOrderedAsThePaperProves() {
    List<String> orders =
        List.of(
            "mcf tmcf",
            "tmcf mcf",
            "cutk wtmcf",
            "wtmcf tmcf",
            "cutk cutr",
            "cutr lcutr",
            "lcutr lcutr-plus",
            "lcutr-plus plcutr-plus",
            "lcutr plcutr",
            "plcutr plcutr-plus",
            "cutr cutr-star",
            "lcutr-plus lcutr-plus-star");
    Set<String> strict = new HashSet<>();
    instances()
        .forEach(
            instance -> {
              Map<String, Double> bounds = new HashMap<>();
              for (String order : orders) {
                double[] pair =
                    Arrays.stream(order.split(" "))
                        .mapToDouble(
                            method ->
                                bounds.computeIfAbsent(
                                    method, m -> bound(instance, Options.method(m))))
                        .toArray();
                assertThat(pair[0])
                    .as("%s on %s", order, instance.name())
                    .isLessThanOrEqualTo(pair[1] + TOLERANCE);
                if (pair[0] < pair[1] - TOLERANCE) {
                  strict.add(order);
                }
              }
            });
    assertThat(strict)
        .contains(
            "wtmcf tmcf",
            "cutk cutr",
            "cutr lcutr",
            "lcutr lcutr-plus",
            "lcutr-plus plcutr-plus",
            "cutr cutr-star");
  }

  @Test
  void theProjectedLoadFlowGivesTheBoundOfCutr() {
    Options projected =
        ValidInequalities.FAMILIES.stream()
            .reduce(
                Options.method("cutr-star"),
                (options, family) -> options.withCuts(family.name(), false),
                (a, b) -> a);
    instances()
        .forEach(
            instance ->
                assertThat(bound(instance, projected))
                    .isCloseTo(bound(instance, Options.method("cutr")), within(TOLERANCE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"clp-mpsolver", "glop", "glop-defaults", "cbc"})
  void everyLpSolverGivesTheSameBound(String backend) {
    instances()
        .limit(15)
        .forEach(
            instance ->
                assertThat(bound(instance, Options.method("lcutr").withBackend(backend)))
                    .isCloseTo(bound(instance, Options.method("lcutr")), within(TOLERANCE)));
  }

  private static Stream<Instance> instances() {
    return IntStream.range(0, 60)
        .mapToObj(
            seed ->
                seed % 2 == 0
                    ? RandomInstances.plain(seed, 10)
                    : Instances.generate(
                        Problem.MPDTSP,
                        Map.of("class", "3", "commodities", "5", "capacity", "7"),
                        seed));
  }

  private static double bound(Instance instance, Options options) {
    Result result = Layercut.bound(instance, options);
    assertThat(result.converged()).contains(true);
    return result.lowerBound().orElse(1e9);
  }
}
