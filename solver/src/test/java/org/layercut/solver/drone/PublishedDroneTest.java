package org.layercut.solver.drone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.bounding.drone.BucketDiagram;
import org.layercut.bounding.drone.Controls;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Sortie;
import org.layercut.instances.drone.Times;
import org.layercut.instances.testing.Case;
import org.layercut.model.Model;
import org.layercut.solver.Contract;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Layercut;
import org.layercut.solver.Method;
import org.layercut.solver.Options;
import org.layercut.solver.Recipe;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

/** The methods of Tang's chapters 4 and 5: what runs under their names, and how good it is. */
class PublishedDroneTest {
  private static final int CASES = Integer.getInteger("layercut.cases", 12);

  private static Instance generated(int nodes, long seed) {
    return Instances.generate(Problem.TSPD, Map.of("nodes", String.valueOf(nodes)), seed);
  }

  private static Options published(String method) {
    return Options.method(method).with("as-published", "true");
  }

  private static double optimum(Instance instance) {
    return Layercut.solve(instance, Options.method("dp")).objective().orElseThrow();
  }

  private static double bound(Instance instance, Options options) {
    return Layercut.bound(instance, options).lowerBound().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mip", "dp", "benders", "ng-route"})
  void thePublishedFormsKeepTheContract(String method) {
    ContractKit kit =
        ContractKit.of(Problem.TSPD)
            .withSeeds(0, method.equals("mip") ? 2 * CASES : CASES)
            .allowingRefusals();
    kit.withOptions(options -> options.with("as-published", "true"))
        .check(Layercut.method(Problem.TSPD, Options.method(method), false));
  }

  /**
   * Without a finisher, round-off may leave a gap too small to matter but too large for a proof.
   */
  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "dd-flow", "dd-lag-adapt", "dd-lag-restart"})
  void withoutAFinisherTheOptimumIsStillEnclosed(String method) {
    for (int seed = 0; seed < CASES; seed++) {
      Case known = Case.of(Problem.TSPD, seed);
      Times times = Times.of((DroneInstance) known.instance());
      if (method.equals("cpsat") || !times.hasRange()) {
        Result result = Layercut.solve(known.instance(), published(method));
        double bound = result.lowerBound().orElseThrow();
        assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(known.optimum() * (1 + 1e-12));
        // Beside times a million times the optimum, round-off is as large as the tour.
        if (times.longestStep() <= 1e6 * known.optimum()) {
          assertThat(result.objective().orElseThrow())
              .as("seed %d", seed)
              .isCloseTo(bound, within(1e-6 * bound));
        }
      }
    }
  }

  /** The tour in the given order has an arc of 1e12, and the optimum is 31. */
  @Test
  void theSchedulingModelIsSolvedAgainIfItsHorizonWasTooCoarse() {
    Case known = Case.of(Problem.TSPD, 13);
    Contract.holdsForSolve(known.instance(), known.optimum(), published("cpsat"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cpsat", "mip", "dp", "benders", "dd-flow", "dd-lag-adapt", "dd-lag-restart"})
  void aPublishedFormProvesTheOptimumWithoutHelp(String method) {
    Instance instance = generated(6, 2);
    Result result = Layercut.solve(instance, published(method));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow())
        .isCloseTo(optimum(instance), withinPercentage(1e-4));
    assertThat(result.recipe().models()).hasSize(1);
    assertThat(result.recipe().cuts()).doesNotContain("subtour");
    assertThat(result.recipe().heuristics()).isEmpty();
    assertThat(result.recipe().finisher()).isEmpty();
    assertThat(result.recipe().suppliedBy()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "false, none, 2",
    "true, none, 4",
    "false, 500, 2",
    "true, 400, 3",
    "false, none, 0.7"
  })
  void theSchedulingModelAgreesWithTheProgramInEachVariant(
      String loops, String range, String ratio) {
    Instance instance =
        Instances.generate(
            Problem.TSPD,
            Map.of("nodes", "7", "loops", loops, "range", range, "speed-ratio", ratio),
            5);
    Contract.holdsForSolve(instance, optimum(instance), published("cpsat"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp", "benders", "ng-route", "dd-flow"})
  void ourTourIsMarkedAndCanBeSwitchedOff(String method) {
    Instance instance = generated(6, 2);
    assertThat(Layercut.solve(instance, Options.method(method)).recipe().help())
        .startsWith("solution by heuristic");
    Recipe alone =
        Layercut.solve(instance, Options.method(method).with("heuristics", "false")).recipe();
    assertThat(alone.heuristics()).isEmpty();
    assertThat(alone.solutionBy().orElse(method)).isEqualTo(method);
  }

  /** The cut of 4.6.3 has the partition's own time, however good the best tour so far is. */
  @Test
  void thePublishedCutHasTheSubproblemsValue() {
    Instance instance = generated(6, 2);
    double[] values = new double[2];
    Method probe =
        Drones.FRAME.method(
            "probe",
            Method.Kind.EXACT,
            "",
            "Tang 2021",
            job -> {
              job.run().offer(Drones.reference(job));
              try (Model model = new Model(job.deadline())) {
                Benders benders = new Benders(model, job);
                double[] truckAlone = new double[model.size()];
                Arrays.fill(truckAlone, 0, 6, 1);
                values[0] = benders.leastTime(truckAlone);
                values[1] = job.run().cutoff();
              }
            });
    Layercut.solve(instance, probe, Options.defaults());
    assertThat(values[0]).isEqualTo(values[1]);
    Layercut.solve(instance, probe, Options.defaults().with("as-published", "true"));
    Instance grounded = Instances.generate(Problem.TSPD, Map.of("nodes", "6", "range", "0"), 2);
    assertThat(values[0])
        .isCloseTo(optimum(grounded), withinPercentage(1e-6))
        .isGreaterThan(values[1]);
  }

  /** Algorithm 9 starts at the LP over arcs, and refinement closes most of its gap. */
  @Test
  void theFlowOverPathsIsTheFlowOverArcs() {
    Instance instance = generated(8, 3);
    Method overArcs =
        Drones.FRAME.formulation(
            "arcs",
            "",
            "",
            (model, job) ->
                DiagramFlow.addTo(
                    model, new BucketDiagram(new Controls(job.data()), 4, job.deadline())));
    double first =
        Layercut.bound(instance, overArcs, Options.defaults()).lowerBound().orElseThrow();
    assertThat(bound(instance, published("dd-flow").with("refinements", "1")))
        .isCloseTo(first, withinPercentage(1e-4));
    assertThat(first).isLessThan(0.99 * optimum(instance));
  }

  /** The shares are those of our code, at a size where no diagram here is exact. */
  @ParameterizedTest
  @CsvSource({
    "dd-flow, true, 1, 0.727",
    "dd-flow, true, 30, 0.855",
    "dd-lag-adapt, true, 400, 0.874",
    "dd-lag-restart, true, 400, 0.841",
    "dd-lag-restart, false, 400, 0.851"
  })
  void refinementReachesItsShareOfTheOptimum(
      String method, String asPublished, String refinements, double share) {
    Instance instance = generated(12, 1);
    Options options =
        Options.method(method).with("as-published", asPublished).with("refinements", refinements);
    assertThat(bound(instance, options) / optimum(instance)).isCloseTo(share, within(0.01));
  }

  /** Through MPSolver a master takes other pivots and keeps its columns, so the work differs. */
  @ParameterizedTest
  @CsvSource({"operations, lpSolves", "ng-route, columns"})
  void theMastersRunOnTheChosenBackEnd(String method, String work) {
    Instance instance = generated(9, 1);
    List<Result> results =
        Stream.of("clp", "clp-mpsolver", "glop")
            .map(backend -> Layercut.bound(instance, Options.method(method).withBackend(backend)))
            .toList();
    for (Result result : results) {
      assertThat(result.converged()).contains(true);
      assertThat(result.lowerBound().orElseThrow())
          .isCloseTo(results.get(0).lowerBound().orElseThrow(), withinPercentage(0.01));
    }
    assertThat(results.get(2).statistics().get(work))
        .isNotEqualTo(results.get(1).statistics().get(work));
  }

  /** The shares are those of our code; the proved ratio is far above them. */
  @Test
  void theApproximationFliesLoopsAsPublishedAndIsSplitByDefault() {
    double[] shares = new double[2];
    for (int seed = 0; seed < 10; seed++) {
      Instance instance =
          Instances.generate(Problem.TSPD, Map.of("nodes", "10", "loops", "true"), seed);
      Result loops = Layercut.solve(instance, published("ring-star"));
      double split =
          Layercut.solve(instance, Options.method("ring-star")).objective().orElseThrow();
      assertThat(((DroneTour) loops.solution().orElseThrow()).sorties()).allMatch(Sortie::loop);
      assertThat(split).isLessThanOrEqualTo(loops.objective().orElseThrow());
      double optimum = optimum(instance);
      shares[0] += loops.objective().orElseThrow() / optimum / 10;
      shares[1] += split / optimum / 10;
    }
    assertThat(shares).containsExactly(new double[] {1.719, 1.212}, within(0.02));
    assertThatThrownBy(() -> Layercut.solve(generated(6, 1), published("ring-star")))
        .hasMessage("method ring-star as published needs loops=true and no range");
  }
}
