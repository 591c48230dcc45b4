package org.layercut.solver.timedependent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.Catalogue;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Recipe;
import org.layercut.solver.Result;

/** The findings of Kinable et al., Figure 4b, at sizes where the diagram is not exact. */
class SequencingDiagramTest {
  private static final Options LP =
      Options.method("time-space").withCuts("4-cycle", false).withCuts("connectivity", false);

  @Test
  void withoutCutsTheDiagramClosesHalfOfTheLpsGapOnTheDeliverymanFiles() {
    double closed =
        Stream.of("gr17", "gr21", "ulysses22", "gr24", "fri26", "bayg29", "bays29")
            .map(SequencingDiagramTest::deliveryman)
            .mapToDouble(instance -> closedShare(instance, LP.withMethod("mdd-additive")))
            .average()
            .orElseThrow();

    assertThat(closed).isBetween(0.5, 0.95);
  }

  /** This needs no public files. */
  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aNarrowDiagramClosesMuchOfTheLpsGapToo(String published) {
    Options additive =
        LP.withMethod("mdd-additive").with("width", "16").with("as-published", published);

    assertThat(closedShare(generated("tdtsp", 18, 1), additive)).isBetween(0.35, 0.7);
  }

  @ParameterizedTest
  @CsvSource({"tdtsp, false", "tdtsp, true", "tdsop, false"})
  void theBoundGrowsWithTheWidth(String problem, String published) {
    Instance instance = generated(problem, 24, 1);
    Options mdd = Options.method("mdd").with("as-published", published);
    List<Double> bounds =
        Stream.of("1", "8", "64", "512").map(w -> bound(instance, mdd.with("width", w))).toList();

    for (int k = 1; k < bounds.size(); k++) {
      assertThat(bounds.get(k)).isGreaterThan(1.03 * bounds.get(k - 1));
    }
    assertThat(bounds.get(bounds.size() - 1)).isLessThan(optimum(instance));
  }

  @Test
  void asPublishedTheLpStopsAfterFourRoundsAndIsTheResidualsConstant() {
    Instance instance = generated("tdsop", 18, 3);
    Options published = Options.method("time-space").with("as-published", "true");
    Result limited = Layercut.bound(instance, published);
    double lp = limited.lowerBound().orElseThrow();

    assertThat(lp).isLessThan(0.99 * bound(instance, Options.method("time-space")));
    // The fifth round finds nothing.
    assertThat(limited.statistics()).containsEntry("rounds", 5L);
    // Every path of the residual costs is at least 0, and this diagram has one of 0.
    assertThat(bound(instance, published.withMethod("mdd-additive").with("width", "1")))
        .isCloseTo(lp, within(1e-6 * lp));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tdtsp", "tdtsptw", "tdsop"})
  void asPublishedEveryMethodKeepsTheContract(String name) {
    Problem problem = Problem.named(name);
    ContractKit kit =
        ContractKit.of(problem)
            .withSeeds(0, 8)
            .withOptions(options -> options.with("as-published", "true"));
    for (String method : List.of("time-space", "mdd", "mdd-additive")) {
      kit.check(Catalogue.load().find(problem, method));
    }
  }

  @Test
  void theRecipeNamesTheModelsAndOurHeuristicOnlyByDefault() {
    Instance instance = generated("tdtsp", 12, 1);
    Options additive = LP.withMethod("mdd-additive");
    Recipe published = Layercut.solve(instance, additive.with("as-published", "true")).recipe();

    assertThat(published.models()).containsExactly("time-space", "diagram");
    assertThat(published.heuristics()).isEmpty();
    assertThat(published.solutionBy()).contains("mdd-additive");
    assertThat(Layercut.solve(instance, additive).recipe().suppliedBy())
        .containsExactly("heuristic");
  }

  private static double closedShare(Instance instance, Options options) {
    double lp = bound(instance, LP);
    double share = (bound(instance, options) - lp) / (optimum(instance) - lp);
    assertThat(share).as(instance.name()).isBetween(0.0, 1.0);
    return share;
  }

  private static Instance deliveryman(String name) {
    return Instances.read(
        TestFiles.benchmark("tsplib/tsp/" + name + ".tsp"),
        ReadOptions.defaults().with("weights", "deliveryman"));
  }

  private static Instance generated(String problem, int nodes, int seed) {
    return Instances.generate(
        Problem.named(problem), Map.of("nodes", Integer.toString(nodes)), seed);
  }

  private static double optimum(Instance instance) {
    return Layercut.solve(instance, Options.defaults().withThreads(1)).objective().orElseThrow();
  }

  private static double bound(Instance instance, Options options) {
    return Layercut.bound(instance, options).lowerBound().orElseThrow();
  }
}
