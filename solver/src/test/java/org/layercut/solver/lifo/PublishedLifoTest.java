package org.layercut.solver.lifo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Recipe;
import org.layercut.solver.Result;

/** What the methods of Cordeau et al. 2010 run as published. */
class PublishedLifoTest {
  private final Instance instance = Instances.generate(Problem.TSPPDL, Map.of("requests", "10"), 1);

  @ParameterizedTest
  @ValueSource(strings = {"tsppdl1", "tsppdl2", "tsppdl3", "tsppdl3-full"})
  void formulationsKeepTheContract(String method) {
    ContractKit.of(Problem.TSPPDL)
        .withSeeds(0, 12)
        .allowingRefusals()
        .withOptions(options -> options.with("as-published", "true"))
        .check(Layercut.method(Problem.TSPPDL, Options.method(method), false));
  }

  @Test
  void theTreeStartsFromTheVnsAndHasTheWholePool() {
    Result result = Layercut.solve(instance, published("tsppdl3"));
    assertThat(result.objective())
        .isEqualTo(Layercut.solve(instance, Options.method("dp")).objective());
    assertThat(result.recipe().heuristics()).containsExactly("vns");
    assertThat(result.recipe().solutionBy()).contains("vns");
    assertThat(result.recipe().cuts())
        .contains("incompatible-neighbour", "incompatible-arcs", "small-sets");
    Recipe usual = Layercut.solve(instance, Options.method("tsppdl3").withThreads(1)).recipe();
    assertThat(usual.cuts()).doesNotContain("small-sets");
    assertThat(usual.suppliedBy()).isNotEmpty();
  }

  @Test
  void theRootIsCutToTheEnd() {
    Options options = published("tsppdl3").with("heuristics", "false").with("node-limit", "1");
    Options pooled =
        options
            .withCuts("incompatible-neighbour", true)
            .withCuts("incompatible-arcs", true)
            .withCuts("small-sets", true);
    assertThat((Double) Layercut.solve(instance, options).statistics().get("rootBound"))
        .isCloseTo(Layercut.bound(instance, pooled).lowerBound().orElseThrow(), within(1e-3));
  }

  private static Options published(String method) {
    return Options.method(method).withThreads(1).with("as-published", "true");
  }
}
