package org.layercut.solver.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.backend.Backend;
import org.layercut.model.backend.MipSolver;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FlowModel;
import org.layercut.solver.Catalogue;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/** The methods for hubs, trees and facilities against their papers. */
class PublishedHubsTest {
  private static final String PUBLISHED = "as-published";

  private static Options published(String method) {
    return Options.method(method).withThreads(1).with(PUBLISHED, "true");
  }

  private static Instance network(int nodes, int seed) {
    return Instances.generate(
        Problem.HND, Map.of("nodes", String.valueOf(nodes), "side", "600"), seed);
  }

  private static long count(Result result, String key) {
    return ((Number) result.statistics().getOrDefault(key, 0)).longValue();
  }

  @ParameterizedTest
  @CsvSource({
    "hnd, flow", "hnd, hub-choice", "hnd, fixed-hubs", "hnd, prioritized", "hnd, facility-search",
    "hnd, evolutionary", "chlp, benders", "chlp, evolutionary", "hstt, approximation", "hstt, mip",
    "pcst, approximation", "pcst, dual-ascent", "pcst, mip", "ufl, mip"
  })
  void keepsTheContractWithoutHelp(String id, String method) {
    Problem problem = Problem.named(id);
    ContractKit kit =
        ContractKit.of(problem)
            .withSeeds(6, 4)
            .withOptions(options -> options.with(PUBLISHED, "true"));
    kit.check(Catalogue.load().find(problem, method));
    Result result = Layercut.solve(kit.instance(7), published(method));
    assertThat(result.recipe().asPublished()).isTrue();
    assertThat(result.recipe().heuristics()).isSubsetOf(method);
    assertThat(result.recipe().suppliedBy()).isEmpty();
  }

  /** A MIP solver gets the rows stated, and separation finds the same ones. */
  @Test
  void theStatedRowsOfTheThesisHaveItsLpValue() {
    int n = 8;
    Instance instance = network(n, 1);
    HubCosts costs = HubCosts.of((HubInstance) instance);
    try (Model thesis = new Model(Deadline.none());
        Model summed = new Model(Deadline.none())) {
      FlowModel.addTo(thesis, costs, Domains.all(n), FlowModel.Form.HUB_CHOICE, true);
      FlowModel.addTo(summed, costs, Domains.all(n), FlowModel.Form.HUB_CHOICE, false);
      assertThat(thesis.compile().rows().size() - summed.compile().rows().size())
          .isEqualTo(2 * n * n * (n - 1) - n * n);
      double lp = relax(thesis.compile());
      assertThat(Layercut.bound(instance, published("flow")).lowerBound().orElseThrow())
          .isCloseTo(lp, withinPercentage(1e-3));
      assertThat(relax(summed.compile())).isGreaterThanOrEqualTo(lp * (1 - 1e-6));
    }
  }

  private static double relax(Program program) {
    Program lp =
        new Program(
            program.costs(),
            program.lower(),
            program.upper(),
            new boolean[program.size()],
            program.names(),
            program.rows());
    try (MipSolver solver = new MipSolver(Backend.SCIP, lp, 1, 1)) {
      return solver.solve(Deadline.none()).bound();
    }
  }

  @Test
  void hubChoiceHasOneValueUnderBothRowsWhichIsShortOfTheOptimum() {
    Instance instance = network(8, 1);
    double bound = Layercut.bound(instance, published("hub-choice")).lowerBound().orElseThrow();
    assertThat(Layercut.bound(instance, Options.method("hub-choice")).lowerBound().orElseThrow())
        .isCloseTo(bound, withinPercentage(1e-3));
    assertThat(bound)
        .isLessThan(0.99 * Layercut.solve(instance, Options.defaults()).objective().orElseThrow());
  }

  @Test
  void flowSeparatesOurCutsAsPublishedOnlyOnRequest() {
    Instance instance = network(7, 1);
    assertThat(Layercut.solve(instance, Options.method("flow")).recipe().cuts())
        .contains("needs-truck", "cut-set");
    assertThat(Layercut.solve(instance, published("flow")).recipe().cuts())
        .containsExactlyInAnyOrder("open-hub", "hubs-only");
    assertThat(
            Layercut.solve(instance, published("flow").withCuts("cut-set", true)).recipe().cuts())
        .contains("cut-set")
        .doesNotContain("needs-truck");
  }

  @Test
  void theRecipeNamesOurChoiceOfHubsAndNoStandInThatOnlyTies() {
    Instance instance = network(7, 1);
    assertThat(Layercut.solve(instance, Options.method("fixed-hubs")).recipe().heuristics())
        .contains("annealed-hubs");
    assertThat(Layercut.solve(instance, Options.method("facility-search")).recipe().suppliedBy())
        .isEmpty();
    assertThat(Layercut.solve(instance, published("fixed-hubs")).recipe().models())
        .containsExactly("hub-choice", "flow");
  }

  /** At this size the first population is Algorithm 2's alone, here with too few hubs. */
  @Test
  void evolutionImprovesOnItsFirstPopulationAndKeepsItsChildren() {
    Result result =
        Layercut.solve(
            Instances.generate(Problem.CHLP, Map.of("nodes", "31"), 1),
            Options.method("evolutionary")
                .with("thetas", "0.2,0.4")
                .with("diversity", "0")
                .with("iterations", "4")
                .with("mutation", "1")
                .with("mutation-share", "0.1"));
    assertThat(result.statistics().get("initialObjective"))
        .asInstanceOf(InstanceOfAssertFactories.DOUBLE)
        .isGreaterThan(1.01 * result.objective().orElseThrow());
    assertThat(count(result, "population")).isGreaterThanOrEqualTo(2 + 4);
    assertThat(result.recipe().solutionBy()).contains("evolutionary");
  }

  @Test
  void underATimeLimitOnlyDiversityEndsTheEvolution() {
    Result result =
        Layercut.solve(
            network(6, 1), published("evolutionary").with("diversity", "0.1").withTimeLimit(3600));
    assertThat(count(result, "iterations")).isGreaterThan(40);
  }

  /** Any gap is allowed, so SCIP stops at the first solution that it has. */
  @Test
  void aMipKeepsItsStart() {
    int n = 8;
    Instance instance = network(n, 1);
    HubNetwork best =
        (HubNetwork) Layercut.solve(instance, Options.defaults()).solution().orElseThrow();
    try (Model model = new Model(Deadline.none())) {
      FlowModel flow =
          FlowModel.addTo(
              model,
              HubCosts.of((HubInstance) instance),
              Domains.all(n),
              FlowModel.Form.STATED,
              false);
      Program program = model.compile();
      try (MipSolver solver = new MipSolver(Backend.SCIP, program, 1, 1)) {
        solver.allowGap(1e6);
        solver.improveOn(flow.start(best, program), 1);
        assertThat(
                instance
                    .check(flow.network(solver.solve(Deadline.none()).values()).orElseThrow())
                    .cost())
            .isCloseTo(instance.check(best).cost(), withinPercentage(1e-4));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"pcst, 10, both", "hstt, 0, node-weighted", "hstt, 1, edge-weighted"})
  void theApproximationsAreNotPolishedAsPublished(String id, int seed, String reduction) {
    Instance instance = Instances.generate(Problem.named(id), Map.of("nodes", "80"), seed);
    Options options =
        id.equals("hstt")
            ? published("approximation").with("reduction", reduction)
            : published("approximation");
    assertThat(Layercut.solve(instance, options).objective().orElseThrow())
        .isGreaterThan(
            Layercut.solve(instance, options.with(PUBLISHED, "false")).objective().orElseThrow());
  }
}
