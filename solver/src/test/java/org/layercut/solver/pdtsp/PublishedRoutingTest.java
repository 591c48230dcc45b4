package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Recipe;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

/** What the methods of Gouveia and Ruthmair 2015 run, as published and by default. */
class PublishedRoutingTest {
  @ParameterizedTest
  @ValueSource(strings = {"mcf", "cutk", "cutr-star", "lcutr-plus-star", "plcutr-plus"})
  void formulationsKeepTheContract(String method) {
    ContractKit.of(Problem.MPDTSP)
        .withSeeds(0, 12)
        .withOptions(options -> options.with("as-published", "true"))
        .check(Layercut.method(Problem.MPDTSP, Options.method(method), false));
  }

  @Test
  void thePapersHeuristicAloneServesItsTreeAtAnySize() {
    Instance large = Layercut.read(TestFiles.benchmark("sop/tsplib/ESC63.sop"));
    Result result = Layercut.solve(large, published("cutk").with("node-limit", "1"));
    assertThat(result.recipe().heuristics()).containsExactly("lp-guided");
    assertThat(result.recipe().solutionBy()).contains("lp-guided");
    assertThat(result.recipe().suppliedBy()).isEmpty();
    assertThat(result.objective()).hasValue(62);
  }

  @Test
  void byDefaultOurHelpIsMarked() {
    Recipe recipe = Layercut.solve(file("class1/ESC12Q4max1"), Options.method("cutk")).recipe();
    assertThat(recipe.help()).isEqualTo("solution by heuristic");
  }

  @Test
  void anotherPapersFormulationGetsNoneOfThisOnesHeuristics() {
    Result result =
        Layercut.solve(file("class1/ESC12Q4max1"), published("position").with("node-limit", "5"));
    assertThat(result.recipe().heuristics()).isEmpty();
  }

  @Test
  void theStarredModelHasItsLoadFlow() {
    Instance instance = file("class1/ESC12Q4max1");
    assertThat(Layercut.bound(instance, Options.method("cutr-star")).recipe().cuts())
        .contains("load-flow");
    Result starred = Layercut.bound(instance, published("cutr-star"));
    assertThat(starred.recipe().cuts()).doesNotContain("load-flow");
    assertThat(starred.statistics().get("columns"))
        .isEqualTo(Layercut.bound(instance, Options.method("cutr")).statistics().get("columns"));
  }

  @Test
  void theRootKeepsToTheThresholds() {
    Instance instance = file("class3/m10Q10s000");
    Options options = published("cutr").with("heuristics", "false");
    assertThat(root(instance, options))
        .isEqualTo(root(instance, options.with("cut-threshold", "0.75")))
        .isLessThan(root(instance, options.with("cut-threshold", "1")) - 1);
    // The setting does not reach the layers, whose delta is 0.25.
    Instance layered = file("class1/ESC25Q3max1");
    assertThat(
            root(
                layered,
                published("lcutr-plus").with("heuristics", "false").with("cut-threshold", "1")))
        .isLessThan(
            Layercut.bound(layered, Options.method("lcutr-plus")).lowerBound().orElseThrow() - 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grasp", "vnd", "gvns"})
  void onlyOurRepairGetsPastDeadEndsAndItIsMarked(String method) {
    Instance tight = file("class1-large/ft53.4Q10max1");
    Result helped = Layercut.solve(tight, Options.method(method).with("iterations", "2"));
    assertThat(helped.recipe().help()).isEqualTo("solution by repair");
    Result alone = Layercut.solve(tight, published(method).with("iterations", "2"));
    assertThat(alone.status()).isEqualTo(Status.UNKNOWN);
    assertThat(alone.recipe().heuristics()).containsExactly(method);
  }

  /** Without a capacity there is no dead end. */
  @ParameterizedTest
  @ValueSource(strings = {"grasp", "vnd", "gvns"})
  void heuristicsKeepTheContractWithoutLoads(String method) {
    ContractKit.of(Problem.SOP)
        .withSeeds(0, 12)
        .withOptions(options -> options.with("as-published", "true"))
        .check(Layercut.method(Problem.SOP, Options.method(method), false));
  }

  private static double root(Instance instance, Options options) {
    return (Double)
        Objects.requireNonNull(
            Layercut.solve(instance, options.with("node-limit", "1"))
                .statistics()
                .get("rootBound"));
  }

  private static Options published(String method) {
    return Options.method(method).withThreads(1).with("as-published", "true");
  }

  private static Instance file(String name) {
    return Layercut.read(TestFiles.benchmark("mpdtsp/" + name + ".tsp"));
  }
}
