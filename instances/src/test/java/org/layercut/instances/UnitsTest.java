package org.layercut.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.inventory.DeliveryPlan;
import org.layercut.instances.inventory.Fleet;
import org.layercut.instances.inventory.Holding;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.Rescaling;
import org.layercut.instances.timedependent.TimeDependentInstance;
import org.layercut.instances.timedependent.Weights;
import org.layercut.instances.timedependent.Window;

/** Shifting all times or scaling all costs and goods changes no verdict of a checker. */
class UnitsTest {
  private static final List<Rescaling> UNITS =
      List.of(
          new Rescaling(1e-9, 2, 0), new Rescaling(1.0 / 3, 0.1, 0), new Rescaling(1, 1e-5, 1.7e9));

  /** The brute force of inventory routing does not ask the checker. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"IRP", "CIRP"})
  void theOptimumKeepsItsValue(Problem problem) {
    for (int seed = 0; seed < 8; seed++) {
      Case plain = Case.ofExactly(problem, seed);
      for (Rescaling units : UNITS) {
        double optimum = Case.optimum(units.apply(plain.instance())) / units.costs();
        assertThat(optimum)
            .as("seed %d in %s", seed, units)
            .isCloseTo(
                plain.optimum(),
                within(Double.isFinite(optimum) ? 1e-9 * Math.abs(optimum) + 1e-12 : 0));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 1.7e12", "1e-3, 0", "1e-3, 1.7e9", "0.1, 86400"})
  void oneUnitInFourBillionIsLate(double scale, double start) {
    for (int late = 0; late < 2; late++) {
      double[][] times = {{0, 3e9, 0}, {0, 0, 1e9 + late}, {0, 0, 0}};
      Instance instance =
          TimeDependentInstance.of(PdtspInstance.builder(times).build(), Weights.CONSTANT)
              .withWindows(Collections.nCopies(3, new Window(0, 4e9)));
      assertThat(
              new Rescaling(scale, 1, start)
                  .apply(instance)
                  .check(new Route(List.of(1, 2, 3)))
                  .feasible())
          .isEqualTo(late == 0);
    }
  }

  @Test
  void roundedFlowsPassWhereTheTrucksHaveRoomForTheError() {
    assertThat(twoHubs(10.0 / 3, 3.5, 3.333333).feasible()).isTrue();
    assertThat(twoHubs(10.0 / 3, 3.5, 3.3333).violation())
        .get()
        .asString()
        .startsWith("hub 2 gets 3.3333 ");
  }

  @Test
  void roundingTheFlowsSavesNoTruck() {
    assertThat(twoHubs(10.000001, 10, 10).violation())
        .get()
        .asString()
        .startsWith("hub 2 gets 10 ");
    assertThat(twoHubs(10.000001, 10, 10.000001).violation())
        .contains("the trucks from 1 to 2 cannot carry its flows");
    assertThat(twoHubs(0.1 + 0.2, 0.3, 0.1 + 0.2).feasible()).isTrue();
  }

  /** As SCIP leaves it. */
  @ParameterizedTest
  @CsvSource({"8, 7.999999999402989", "0.8, 0.7999999999402989"})
  void noiseInAFullTruckPasses(double capacity, double stated) {
    HubNetwork.Flow junk = new HubNetwork.Flow(1, 2, 1, capacity - stated);
    assertThat(twoHubs(capacity, capacity, capacity, junk).feasible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e6, 2e9, 2e14})
  void oneWholeUnitTooManyIsRefused(double capacity) {
    assertThat(twoHubs(capacity, capacity, capacity).feasible()).isTrue();
    assertThat(oneClient(capacity, capacity, capacity).feasible()).isTrue();
    for (double stated : new double[] {capacity, capacity + 1}) {
      assertThat(twoHubs(capacity + 1, capacity, stated).feasible()).isFalse();
      assertThat(oneClient(capacity + 1, capacity, stated).feasible()).isFalse();
    }
  }

  /** One truck that is said to carry the {@code stated} volume. */
  private static Verdict twoHubs(
      double demand, double capacity, double stated, HubNetwork.Flow... more) {
    return HubInstance.of(
            "two",
            new double[][] {{0, 1}, {1, 0}},
            new double[][] {{0, demand}, {0, 0}},
            new double[2],
            new HubInstance.Rates(1, 1, 1))
        .withTrucks(capacity)
        .check(
            new HubNetwork(
                List.of(1, 2),
                List.of(new HubNetwork.Lane(1, 2, 1)),
                Stream.concat(Stream.of(new HubNetwork.Flow(1, 1, 2, stated)), Stream.of(more))
                    .toList(),
                Optional.empty(),
                List.of()));
  }

  private static Verdict oneClient(double demand, double capacity, double stated) {
    return InventoryInstance.of(
            "one",
            new double[][] {{0, 1}, {1, 0}},
            new double[][] {{0}, {demand}},
            new Holding.Daily(new double[2]),
            new Fleet(1, capacity))
        .check(
            new DeliveryPlan(
                List.of(
                    List.of(new DeliveryPlan.Trip(List.of(1, 2, 1), List.of(stated), List.of()))),
                Optional.empty(),
                List.of()));
  }
}
