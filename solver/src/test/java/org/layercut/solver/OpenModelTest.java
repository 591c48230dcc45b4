package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.inventory.DeliveryPlan;
import org.layercut.instances.inventory.Fleet;
import org.layercut.instances.inventory.Holding;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.TestFiles;
import org.layercut.instances.timedependent.TimeDependentInstance;

/**
 * What users do with an open model beyond the contract: reductions that end, starts, files and
 * mistakes.
 */
class OpenModelTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Instance WORKSHOP = Layercut.read(TestFiles.sample("workshop.sop"));
  private static final Options CUTR = Options.method("cutr").withThreads(1);
  private static final double OPTIMUM = Layercut.solve(WORKSHOP, CUTR).objective().orElseThrow();

  @TempDir Path folder;

  @Test
  void aTourMayTakeLongerThanTheHorizonOfTheUnchangedModel() {
    double[][] times = {{0, 1, 900}, {900, 0, 1}, {1, 900, 0}};
    try (OpenModel model =
        Layercut.model(DroneInstance.of("one-way", times, times), Options.method("mip"))) {
      assertThat(model.solve().objective()).hasValue(3);
      List.of(new int[] {1, 3}, new int[] {3, 2})
          .forEach(arc -> model.variable("xT", arc).orElseThrow().setLb(1));
      assertThat(model.solve().objective()).hasValue(2700);
      assertThat(model.variable("a", 1).orElseThrow().solutionValue())
          .isCloseTo(2700, within(1e-6));
    }
  }

  @Test
  void theSecondVehicleMayDriveWhileTheFirstIsHeldBack() {
    Instance instance =
        new InventoryInstance(
            "two",
            Sites.of(new double[0][]),
            0,
            (i, j) -> i == j ? 0 : 5,
            new double[][] {{0}, {1}, {1}},
            new Holding.Daily(new double[3]),
            new Fleet(2, 9));
    try (OpenModel model = Layercut.model(instance, Options.method("vehicle-index"))) {
      assertThat(model.row("A.39", 1, 1).orElseThrow().lb()).isZero();
      model.variable("z", 1, 1, 1).orElseThrow().setUb(0);
      assertThat(model.solve().objective()).hasValue(15);
      assertThat(model.variable("z", 1, 2, 1).orElseThrow().solutionValue()).isEqualTo(1);
    }
  }

  /** The lifting of the unchanged model assumes that nobody dawdles. */
  @Test
  void aNodeMayBeServedLaterThanItCouldBe() {
    int delayed = 0;
    for (int seed = 0; seed < 40; seed++) {
      TimeDependentInstance instance = (TimeDependentInstance) Case.draw(Problem.TDTSPTW, seed);
      int last = instance.stops().size() - 2;
      // Beside times of 1e12, a delay of a few units is within the tolerance on continuous
      // variables.
      if (last < 2
          || instance.largestCost() > 1e5
          || !Double.isFinite(instance.latest(last))
          || !instance.hasIntegerTimes()) {
        continue;
      }
      double time = Math.floor((instance.earliest(last) + instance.latest(last)) / 2);
      double optimum =
          Case.optimum(
              instance,
              route ->
                  meetsWindows(instance, instance.stops().path((Route) route), last, time)
                      ? 0
                      : INFINITY);
      try (OpenModel model = Layercut.model(instance, Options.method("time-space"))) {
        model.variable("u", instance.stops().id(last)).orElseThrow().setLb(time);
        assertThat(model.solve().objective().orElse(INFINITY))
            .as("seed " + seed)
            .isEqualTo(optimum);
      }
      delayed++;
    }
    assertThat(delayed).isGreaterThan(5);
  }

  private static boolean meetsWindows(
      TimeDependentInstance instance, int[] path, int node, double notBefore) {
    double time = instance.earliest(0);
    for (int t = 1; t < path.length; t++) {
      time =
          Math.max(
              time + instance.cost(t - 1, path[t - 1], path[t]),
              path[t] == node ? notBefore : instance.earliest(path[t]));
      if (time > instance.latest(path[t])) {
        return false;
      }
    }
    return true;
  }

  @Test
  void valuesAreInTheInstancesUnitsHoweverLarge() {
    double[][] times = Tables.of(3, 3, (i, j) -> i == j ? 0 : 1e9);
    try (OpenModel model =
        Layercut.model(DroneInstance.of("far", times, times), Options.method("mip"))) {
      MPVariable end = model.variable("a", 1).orElseThrow();
      LpCertificate.holds(model.solver(), model.relax(), 0);
      assertThat(end.solutionValue()).isCloseTo(2e9, withinPercentage(1e-4));
      end.setLb(2.5e9);
      assertThat(model.solve().objective().orElseThrow()).isCloseTo(2.5e9, withinPercentage(1e-4));
    }
  }

  @Test
  void aSolutionKeepsTheTrucksAndQuantitiesThatTheUserAsksFor() {
    Instance hubs =
        HubInstance.of(
                "pair",
                new double[][] {{0, 10}, {10, 0}},
                new double[][] {{0, 4}, {4, 0}},
                new double[2],
                new HubInstance.Rates(1, 0.25, 1))
            .withTrucks(4);
    try (OpenModel model = Layercut.model(hubs, Options.method("flow"))) {
      model.variable("t", 1, 2).orElseThrow().setLb(2);
      Result result = model.solve();
      assertThat(result.objective()).hasValue(40);
      assertThat(((HubNetwork) result.solution().orElseThrow()).lanes())
          .containsExactly(new HubNetwork.Lane(1, 2, 2));
    }
    Instance shop =
        new InventoryInstance(
            "shop",
            Sites.of(new double[0][]),
            0,
            (i, j) -> i == j ? 0 : 1,
            new double[][] {{0, 0}, {4, 4}},
            new Holding.Daily(new double[] {0, 10}),
            Fleet.UNLIMITED);
    try (OpenModel model = Layercut.model(shop, Options.method("compact"))) {
      model.variable("x", 2, 2, 2).orElseThrow().setUb(0.75);
      Result result = model.solve();
      assertThat(result.objective().orElseThrow()).isCloseTo(14, within(1e-9));
      assertThat(((DeliveryPlan) result.solution().orElseThrow()).days().get(0).get(0).quantities())
          .containsExactly(5.0);
    }
  }

  @Test
  void anObjectiveWithoutEndIsReportedAsUnproved() {
    for (String backend : List.of("clp", "clp-mpsolver", "glop")) {
      try (OpenModel model = Layercut.model(WORKSHOP, CUTR.withBackend(backend))) {
        model
            .solver()
            .objective()
            .setCoefficient(model.solver().makeNumVar(0, INFINITY, "gift"), -1);
        assertThat(model.relax().objective()).as(backend).isNegative().isInfinite();
        Result result = model.solve();
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.statistics().get("unproved").toString()).contains("unbounded");
      }
    }
  }

  /** Only their difference is bounded, so neither reduced cost can be trusted to be exactly 0. */
  @Test
  void twoFreeVariablesGiveASolutionAndSayWhyThereIsNoProof() {
    try (OpenModel model = Layercut.model(WORKSHOP, CUTR)) {
      MPConstraint row = model.solver().makeConstraint(3, INFINITY);
      for (int sign : new int[] {1, -1}) {
        MPVariable free = model.solver().makeNumVar(-INFINITY, INFINITY, "free" + sign);
        row.setCoefficient(free, sign);
        model.solver().objective().setCoefficient(free, sign);
      }
      assertThat(model.relax().objective())
          .isCloseTo(Layercut.bound(WORKSHOP, CUTR).lowerBound().orElseThrow() + 3, within(1e-6));
      Result result = model.solve();
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.objective()).hasValue(OPTIMUM + 3);
      assertThat(result.lowerBound()).isEmpty();
      assertThat(result.statistics().get("unproved").toString()).contains("variable free");
    }
  }

  @Test
  void aStartIsUsedUnlessAChangeRulesItOut() {
    Route best = (Route) Layercut.solve(WORKSHOP, CUTR).solution().orElseThrow();
    Options blind = CUTR.with("heuristics", "false").with("node-limit", "1");
    try (OpenModel model = Layercut.model(WORKSHOP, blind.withStart(best))) {
      model.solver().objective().setCoefficient(model.solver().makeIntVar(2, 7, "fee"), 5);
      Result result = model.solve();
      assertThat(result.statistics()).containsEntry("start", "used");
      assertThat(result.objective()).hasValue(OPTIMUM + 10);
      model.variable("x", best.nodes().get(1), best.nodes().get(2)).orElseThrow().setUb(0);
      result = model.solve();
      assertThat(result.statistics()).containsEntry("start", "passed over");
      assertThat(result.solution()).isNotEqualTo(Optional.of(best));
      assertThatThrownBy(() -> model.start(Route.of(1, 2))).isInstanceOf(InputException.class);
    }
    try (OpenModel model = Layercut.model(WORKSHOP, blind)) {
      MPVariable[] arcs =
          IntStream.range(1, best.nodes().size())
              .mapToObj(
                  p ->
                      model
                          .variable("x", best.nodes().get(p - 1), best.nodes().get(p))
                          .orElseThrow())
              .toArray(MPVariable[]::new);
      model.solver().setHint(arcs, Arrays.stream(arcs).mapToDouble(arc -> 1).toArray());
      assertThat(model.solve().objective()).hasValue(OPTIMUM);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"clp", "clp-mpsolver", "glop", "scip", "cbc", "highs", "cp-sat"})
  void everyBackEndSolvesAChangedModel(String backend) {
    try (OpenModel model = Layercut.model(WORKSHOP, CUTR.withBackend(backend))) {
      MPVariable count = model.solver().makeIntVar(-INFINITY, INFINITY, "count");
      model.solver().makeConstraint(-5, 9).setCoefficient(count, 2);
      model.solver().objective().setCoefficient(count, 1);
      Result result = model.solve();
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).hasValue(OPTIMUM - 2);
      assertThat(count.solutionValue()).isEqualTo(-2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void otherSolversReadAChangedModelWithAnyNames(String extension) throws Exception {
    Path file = folder.resolve("model." + extension);
    try (OpenModel model = Layercut.model(WORKSHOP, CUTR)) {
      MPSolver solver = model.solver();
      List<MPVariable> added =
          List.of(
              solver.makeIntVar(-INFINITY, INFINITY, "2 more: things"),
              solver.makeNumVar(-INFINITY, -1, "free"),
              solver.makeIntVar(0, INFINITY, "x_1_2"));
      for (MPVariable variable : added) {
        solver.makeConstraint(-7, 12, "cost").setCoefficient(variable, 2);
        solver.objective().setCoefficient(variable, variable.ub() < 0 ? 1 : -1);
      }
      solver.makeConstraint();
      solver.objective().setOffset(100);
      double bound = model.export(file).objective();
      assertThat(bound)
          .isCloseTo(
              Layercut.bound(WORKSHOP, CUTR).lowerBound().orElseThrow() + 100 - 6 - 3.5 - 6,
              within(1e-5));
      assertThat(ExportTest.lpValues(file))
          .allSatisfy(value -> assertThat(value).isCloseTo(bound, withinPercentage(1e-4)));
    }
  }

  @Test
  void generatedColumnsProveNothingAfterAChange() {
    Instance instance = Instances.generate(Problem.TSPD, Map.of("nodes", "7"), 2);
    try (OpenModel model = Layercut.model(instance, Options.method("operations"))) {
      assertThat(model.relax().result().statistics()).doesNotContainKey("unproved");
      model.solver().objective().setOffset(1);
      assertThat(model.relax().result().lowerBound()).isEmpty();
      Result result = model.solve();
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.statistics().get("unproved").toString()).contains("generated");
    }
    try (OpenModel model = Layercut.model(instance, Options.method("ng-route"))) {
      assertThatThrownBy(model::solve).hasMessageContaining("bound only");
    }
  }

  @Test
  void symbolsAndEquationsAreThePapers() {
    try (OpenModel model =
        Layercut.model(Layercut.read(TestFiles.sample("shops.csv")), Options.method("compact"))) {
      MPConstraint row = model.row("A.21", 2, 1).orElseThrow();
      assertThat(row.getCoefficient(model.variable("z", 2, 3, 1).orElseThrow())).isEqualTo(1);
      assertThat(row.getCoefficient(model.variable("X", 2, 1).orElseThrow())).isEqualTo(-1);
    }
    try (OpenModel model =
        Layercut.model(Layercut.read(TestFiles.sample("courier-1.tsp")), Options.method("lcutr"))) {
      assertThat(model.row("2", 3).map(MPConstraint::name)).contains("leave_3");
      assertThat(model.variable("x", 2, 2)).isEmpty();
      MPVariable z =
          Arrays.stream(model.solver().variables())
              .filter(each -> each.name().matches("z_1_\\d+_l0"))
              .findFirst()
              .orElseThrow();
      assertThat(
              model
                  .variable("z", 1, Integer.parseInt(z.name().split("_", -1)[2]), 0)
                  .map(MPVariable::index))
          .contains(z.index());
    }
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Layercut.model(WORKSHOP, Options.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("auto is no formulation", "cutr");
    OpenModel model = Layercut.model(WORKSHOP, CUTR);
    LpSolution before = model.relax();
    MPVariable late = model.solver().makeIntVar(0.2, 0.8, "late");
    assertThatThrownBy(() -> before.value(late)).hasMessageContaining("added after");
    assertThat(model.solve().status()).isEqualTo(Status.INFEASIBLE);
    assertThatThrownBy(() -> model.relax().value(late)).hasMessageContaining("infeasible");
    model.solver().objective().setCoefficient(late, Double.NaN);
    assertThatThrownBy(model::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("late needs a finite cost");
    model.solver().objective().setMaximization();
    assertThatThrownBy(model::relax)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("minimises");
    model.close();
    assertThatThrownBy(model::solve).hasMessageContaining("closed");
  }
}
