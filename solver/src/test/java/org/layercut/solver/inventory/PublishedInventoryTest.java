package org.layercut.solver.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.inventory.Fleet;
import org.layercut.instances.inventory.Holding;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.support.Tables;
import org.layercut.solver.Catalogue;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

/** The methods for inventory routing against Tang 2021. */
class PublishedInventoryTest {
  private static Options published(String method) {
    return Options.method(method).withThreads(1).with("as-published", "true");
  }

  private static double cost(Instance instance, Options options) {
    return Layercut.solve(instance, options).objective().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "irp, compact",
    "cirp, vehicle-index",
    "irp, delete",
    "irp, add",
    "irp, prioritized",
    "irp, greedy",
    "irp, primal-dual",
    "irp, pruned-greedy",
    "irp, pruned-primal-dual"
  })
  void keepsTheContract(String id, String method) {
    Problem problem = Problem.named(id);
    ContractKit.of(problem)
        .withSeeds(0, 8)
        .allowingRefusals()
        .withOptions(options -> options.with("as-published", "true"))
        .check(Catalogue.load().find(problem, method));
  }

  /** The second day's demands do not fit the fleet, so 3.5.3 has no start. */
  @ParameterizedTest
  @ValueSource(strings = {"add", "delete", "prioritized"})
  void ourAnnealersPlanIsMarkedAndAsPublishedThereIsNone(String method) {
    Instance instance =
        InventoryInstance.of(
            "late",
            Tables.of(3, 3, (i, j) -> i + j),
            new double[][] {{0, 0}, {0, 5}, {0, 5}},
            new Holding.Daily(new double[] {0, 1, 1}),
            new Fleet(1, 6));
    Result helped = Layercut.solve(instance, Options.method(method));
    assertThat(helped.recipe().help()).isEqualTo("solution by heuristic");
    assertThat(helped.statistics()).containsEntry("fallback", "heuristic");
    Result alone = Layercut.solve(instance, published(method));
    assertThat(alone.status()).isEqualTo(Status.UNKNOWN);
    assertThat(alone.recipe().heuristics()).containsExactly(method);
    assertThat(alone.statistics()).doesNotContainKey("fallback");
  }

  @ParameterizedTest
  @ValueSource(strings = {"add", "delete", "prioritized"})
  void theCapacitatedSearchesFindAPlanIfDailyDeliveriesFit(String method) {
    Instance instance = Instances.generate(Problem.CIRP, Map.of("nodes", "15", "vehicles", "3"), 1);
    Result result = Layercut.solve(instance, published(method));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.recipe().solutionBy()).contains(method);
  }

  /**
   * Tables 3.1 and 3.2: the least and the largest gap of the thesis' 30 clients over 3 days. Each
   * fits one of the two holding scales; docs/inventory.md has the other.
   */
  @ParameterizedTest
  @CsvSource({"irp, 2.6, 0.26, 6.04", "cirp, 0.26, 19.67, 31.47"})
  void theMeanGapLiesInTheRangeOfTheThesis(String id, String scale, double least, double most) {
    Map<String, String> sizes = Map.of("nodes", "31", "days", "3", "holding-scale", scale);
    double sum = 0;
    for (int seed = 1; seed <= 3; seed++) {
      Instance instance = Instances.generate(Problem.named(id), sizes, seed);
      sum +=
          100 * (1 - cost(instance, Options.defaults()) / cost(instance, published("prioritized")));
    }
    assertThat(sum / 3).isBetween(least, most);
  }

  /** 3.4.2 ranks the prioritized search first and greedy last. */
  @Test
  void theHeuristicsRankAsInTheThesis() {
    Instance instance =
        Instances.generate(
            Problem.IRP, Map.of("nodes", "51", "days", "6", "holding-scale", "0.26"), 1);
    assertThat(
            Stream.of("prioritized", "pruned-primal-dual", "primal-dual", "greedy")
                .map(method -> cost(instance, published(method)))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void greedyCoversOnlyNewClientsAsPublished() {
    Instance instance = Instances.generate(Problem.IRP, Map.of("nodes", "25", "days", "8"), 5);
    assertThat(cost(instance, published("greedy")))
        .isGreaterThan(1.005 * cost(instance, Options.method("greedy")));
  }
}
