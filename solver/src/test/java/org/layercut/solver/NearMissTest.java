package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.WholeOptimum;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.inventory.Fleet;
import org.layercut.instances.inventory.Holding;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.Rescaling;

/** Solvers draw the line where the checkers do, far below an LP solver's own tolerance. */
class NearMissTest {
  private static final List<String> BACK_ENDS = List.of("clp", "glop", "scip", "cbc", "highs");

  /** The goods from 1 to 3 have no truck of their own unless the way by 2 is a hair too small. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-13, 3e-10, 3e-9, 3e-8, 3e-7, 7e-7, 2e-6})
  void trucks(double excess) {
    double[][] distances = {{0, 10, 19}, {10, 0, 10}, {19, 10, 0}};
    double[][] flows = {{0, 6, 4 + 10 * excess}, {0, 0, 6}, {0, 0, 0}};
    HubInstance instance =
        HubInstance.of("line", distances, flows, new double[3], new HubInstance.Rates(100, 1, 100))
            .withTrucks(10);
    double optimum = excess < 1e-9 ? 400 : 780;
    assertThat(Case.optimum(instance)).isEqualTo(optimum);
    agrees(instance, optimum, "auto", "flow");
  }

  /** One tour on the first day serves both, unless that is a hair too much. */
  @ParameterizedTest
  @CsvSource({
    "0.3, 0, 20",
    "0.3, 1e-13, 20",
    "0.3, 5e-10, 20",
    "0.3, 2e-9, 40",
    "0.3, 3e-7, 40",
    "4e9, 0, 20",
    "4e9, 2.5e-10, 40"
  })
  void vehicles(double capacity, double excess, double optimum) {
    double[][] demands = {{0, 0}, {capacity / 2, capacity / 2 + capacity * excess}};
    InventoryInstance instance =
        InventoryInstance.of(
            "shop",
            new double[][] {{0, 10}, {10, 0}},
            demands,
            new Holding.Daily(new double[2]),
            new Fleet(1, capacity));
    agrees(instance, optimum, "auto", "assignment", "compact", "vehicle-index");
  }

  /**
   * The first day's vehicle is too small by this share of all the goods, and the others have room.
   */
  @ParameterizedTest
  @CsvSource({"9e-10, 60", "1.1e-9, Infinity"})
  void oneVehicleMayUseAllTheExcess(double share, double optimum) {
    double[][] demands = {{0, 0, 0}, {0.3 + 0.8 * share, 0.25, 0.25}};
    agrees(
        InventoryInstance.of(
            "shop",
            new double[][] {{0, 10}, {10, 0}},
            demands,
            new Holding.Daily(new double[2]),
            new Fleet(1, 0.3)),
        optimum,
        "auto",
        "compact");
  }

  /** A share of 1e-7 would be far more than the gaps between these plans. */
  @Test
  void wholeInventoryDataIsDecidedExactly() {
    for (int seed = 0; seed < 4; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] extra = Tables.of(4, 4, (i, j) -> random.nextInt(9));
      InventoryInstance instance =
          InventoryInstance.of(
              "far",
              Tables.of(4, 4, (i, j) -> 1e10 + extra[Math.min(i, j)][Math.max(i, j)]),
              Tables.of(4, 2, (v, t) -> random.nextInt(1, 4)),
              new Holding.Daily(new double[] {0, 1, 2, 3}),
              new Fleet(2, 7));
      assertThat(WholeOptimum.of(instance)).isTrue();
      agrees(instance, Case.optimum(instance), "assignment");
    }
  }

  @Test
  void unixTimesWeakenNoLpBound() {
    for (int seed = 0; seed < 12; seed++) {
      Instance plain = Case.draw(Problem.TDTSPTW, seed);
      if (plain.hasIntegerCosts()) {
        Options options = Options.method("time-space").withThreads(1);
        assertThat(Layercut.bound(new Rescaling(1, 1, 1.7e12).apply(plain), options).lowerBound())
            .isEqualTo(Layercut.bound(plain, options).lowerBound());
      }
    }
  }

  /** Seeds on which a long run of {@link CampaignTest} once failed. */
  @ParameterizedTest
  @CsvSource({
    "TDSOP, mdd-additive, glop, 2966",
    "TDTSP, mdd-additive, glop-defaults, 5081",
    "TSPPDL, cpsat, clp, 6357",
    "TDTSPTW, time-space, glop-defaults, 8196",
    "HND, evolutionary, scip, 7495",
    "TSPD, mip, glop, 18566",
    "CIRP, auto, glop, 1020215",
    "TDTSPTW, mdd-additive, clp, 401015"
  })
  void hardDraws(Problem problem, String method, String backEnd, long seed) {
    ContractKit.of(problem)
        .withSeeds(seed, 1)
        .withOptions(options -> options.withBackend(backEnd).withThreads(1))
        .check(Layercut.method(problem, Options.method(method), false));
  }

  private static void agrees(Instance instance, double optimum, String... methods) {
    for (String method : methods) {
      for (String backEnd : BACK_ENDS) {
        Contract.holdsForSolve(
            instance,
            optimum,
            Options.method(method)
                .withBackend(backEnd)
                .withThreads(1)
                .with("heuristics", "false")
                .with("as-published", String.valueOf(backEnd.equals("glop"))));
      }
    }
  }
}
