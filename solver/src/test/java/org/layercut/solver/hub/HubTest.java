package org.layercut.solver.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.heuristics.hub.HubApproximation;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.Verdict;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.testing.Case;
import org.layercut.solver.Contract;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

class HubTest {
  private static final double GREEDY_RATIO = 1.61;

  private static double cost(Instance instance, Options options) {
    return Layercut.solve(instance, options).objective().orElseThrow();
  }

  private static HubInstance network(Problem problem, int seed) {
    return (HubInstance)
        Instances.generate(
            problem,
            Map.of("nodes", "7", "side", "900", "discount", String.valueOf(seed % 5 / 4.0)),
            seed);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void theChlpRelaxesTheHndAndBothApproximationsKeepTheirRatios(int seed) {
    HubInstance hnd = network(Problem.HND, seed);
    double chlp = cost(network(Problem.CHLP, seed), Options.defaults());
    assertThat(chlp).isLessThanOrEqualTo(cost(hnd, Options.defaults()) * (1 + 1e-6));
    double ratio = 1 + (1 + hnd.rates().discount()) * GREEDY_RATIO;
    assertThat(cost(network(Problem.CHLP, seed), Options.method("approximation")))
        .isLessThanOrEqualTo(ratio * chlp);
    Result spanned = Layercut.solve(hnd, Options.method("approximation"));
    HubNetwork network = (HubNetwork) spanned.solution().orElseThrow();
    double oneTruckPerLane =
        network.lanes().stream()
            .mapToDouble(lane -> HubCosts.of(hnd).truckCost(lane.from() - 1, lane.to() - 1))
            .sum();
    assertThat(spanned.objective().orElseThrow())
        .isLessThanOrEqualTo(
            2 * HubApproximation.stretch(network.hubs().size()) * ratio * chlp + oneTruckPerLane);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void theOtherApproximationsKeepTheirRatios(int seed) {
    Options approximation = Options.method("approximation");
    Instance facilities = Instances.generate(Problem.UFL, Map.of("side", "5000"), seed);
    assertThat(cost(facilities, approximation))
        .isLessThanOrEqualTo(GREEDY_RATIO * cost(facilities, Options.defaults()));
    Instance prizes = Instances.generate(Problem.PCST, Map.of(), seed);
    assertThat(cost(prizes, approximation))
        .isLessThanOrEqualTo(2 * cost(prizes, Options.defaults()));
    Instance tree =
        Instances.generate(
            Problem.HSTT, Map.of("nodes", "14", "discount", String.valueOf(seed % 5 / 4.0)), seed);
    double optimum = cost(tree, Options.defaults());
    assertThat(cost(tree, Options.method("mip"))).isCloseTo(optimum, within(1e-6 * optimum));
    assertThat(cost(tree, approximation.with("reduction", "edge-weighted")))
        .isLessThanOrEqualTo(4 * optimum);
    assertThat(cost(tree, approximation.with("reduction", "node-weighted")))
        .isLessThanOrEqualTo(2 * Math.log(7) * optimum);
  }

  /** After its first cuts the LP needs columns that it has dropped, and CLP gives no usable ray. */
  @Test
  void theBendersBoundConvergesWhenAbsentColumnsMakeTheLpInfeasible() {
    assertThat(
            Layercut.bound(
                    Instances.generate(Problem.HND, Map.of("nodes", "50"), 1),
                    Options.method("benders"))
                .converged())
        .contains(true);
  }

  /** Costs of 1e12 and more beside costs of 1, with and without a solution beforehand. */
  @ParameterizedTest
  @ValueSource(ints = {1032, 1120, 1133})
  void prohibitiveCostsDoNotBlindTheLp(int seed) {
    Case known = Case.of(Problem.HND, seed);
    for (String heuristics : List.of("true", "false")) {
      Contract.holdsForSolve(
          known.instance(), known.optimum(), Options.method("flow").with("heuristics", heuristics));
    }
  }

  @Test
  void theCheckerVerifiesFlowsTrucksAndCosts() {
    Instance instance =
        HubInstance.of(
                "two",
                new double[][] {{0, 10}, {10, 0}},
                new double[][] {{0, 5}, {0, 0}},
                new double[] {1, 2},
                new HubInstance.Rates(1, 0.5, 1))
            .withTrucks(4);
    BiFunction<Long, Double, Verdict> check =
        (trucks, volume) ->
            instance.check(
                new HubNetwork(
                    List.of(1, 2),
                    List.of(new HubNetwork.Lane(1, 2, trucks)),
                    List.of(new HubNetwork.Flow(1, 1, 2, volume)),
                    Optional.empty(),
                    List.of()));
    assertThat(check.apply(2L, 5.0)).isEqualTo(Verdict.accept(3 + 2 * 4 * 0.5 * 20));
    assertThat(check.apply(1L, 5.0).feasible()).isFalse();
    assertThat(check.apply(2L, 4.0).feasible()).isFalse();
  }
}
