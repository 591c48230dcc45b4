package org.layercut.solver.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.heuristics.inventory.TourSearch;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.Route;
import org.layercut.instances.Verdict;
import org.layercut.instances.inventory.DeliveryPlan;
import org.layercut.instances.inventory.Fleet;
import org.layercut.instances.inventory.Holding;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.solver.Contract;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

class InventoryTest {
  private static final double[][] LINE = {{0, 10, 20}, {10, 0, 10}, {20, 10, 0}};
  private static final double[][] DEMANDS = {{0, 0}, {3, 4}, {0, 5}};
  private static final Holding RATES = new Holding.Daily(new double[] {0, 1, 2});

  private static DeliveryPlan.Trip trip(List<Integer> route, Double... quantities) {
    return new DeliveryPlan.Trip(route, List.of(quantities), List.of());
  }

  private static Verdict check(
      Fleet fleet, List<DeliveryPlan.Trip> first, List<DeliveryPlan.Trip> second) {
    return InventoryInstance.of("line", LINE, DEMANDS, RATES, fleet)
        .check(new DeliveryPlan(List.of(first, second), Optional.empty(), List.of()));
  }

  @Test
  void theCheckerAddsUpRoutesAndStockAndNamesWhatIsWrong() {
    List<DeliveryPlan.Trip> all = List.of(trip(List.of(1, 2, 3, 1), 7.0, 5.0));
    List<DeliveryPlan.Trip> apart =
        List.of(trip(List.of(1, 2, 1), 7.0), trip(List.of(1, 3, 1), 5.0));
    assertThat(check(Fleet.UNLIMITED, all, List.of())).isEqualTo(Verdict.accept(40 + 4 + 10));
    assertThat(check(new Fleet(2, 7), apart, List.of())).isEqualTo(Verdict.accept(60 + 4 + 10));
    assertThat(check(new Fleet(2, 7), all, List.of()).violation())
        .contains("day 1: a route carries 12, more than a vehicle holds");
    assertThat(check(Fleet.UNLIMITED, apart, List.of()).violation())
        .contains("day 1: 2 routes for 1 vehicles");
    assertThat(check(Fleet.UNLIMITED, List.of(), all).violation())
        .contains("site 2 lacks 3 on day 1");
    assertThat(check(Fleet.UNLIMITED, all, all).violation())
        .contains("site 2 gets more than it uses");
    assertThat(
            check(
                    new Fleet(2, 7),
                    List.of(trip(List.of(1, 2, 1), 3.0), trip(List.of(1, 2, 3, 1), 4.0, 0.0)),
                    List.of())
                .violation())
        .contains("day 1: 2 is no client, or is visited twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "compact", "vehicle-index", "assignment"})
  void aFleetTooSmallIsProvedSo(String method) {
    assertThat(
            Layercut.solve(
                    InventoryInstance.of("line", LINE, DEMANDS, RATES, new Fleet(1, 5.9)),
                    Options.method(method))
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @CsvSource({"irp, 0", "cirp, 1", "cirp, 2"})
  void theFormulationsAgreeBeyondBruteForceAndNoneRemovesAnOptimum(String problem, int vehicles) {
    Map<String, String> sizes =
        new HashMap<>(Map.of("nodes", "7", "days", "3", "holding-scale", "2"));
    sizes.putAll(vehicles == 0 ? Map.of() : Map.of("vehicles", String.valueOf(vehicles)));
    Instance instance = Instances.generate(Problem.named(problem), sizes, 1);
    Result best = Layercut.solve(instance, Options.defaults());
    for (String method : List.of("compact", "vehicle-index", "assignment")) {
      Contract.holdsForSolve(
          instance,
          best.objective().orElseThrow(),
          Options.method(method).withAudit(best.solution().orElseThrow()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"add", "delete", "prioritized"})
  void theCapacitatedSearchesKeepToATightFleetWithoutHelp(String method) {
    Result result =
        Layercut.solve(
            Instances.generate(Problem.CIRP, Map.of("vehicles", "4", "holding-scale", "0.26"), 1),
            Options.method(method));
    assertThat(result.statistics()).doesNotContainKey("fallback");
    assertThat(((DeliveryPlan) result.solution().orElseThrow()).days())
        .allMatch(trips -> trips.size() <= 4)
        .anyMatch(trips -> trips.size() > 2);
  }

  @Test
  void theHeuristicSharesVehiclesWhereNoClientCanTakeAllTheRoom() {
    Instance instance =
        InventoryInstance.of(
            "tight",
            Tables.of(4, 4, (i, j) -> i + j),
            new double[][] {{0, 0}, {0, 5}, {0, 5}, {0, 5}},
            new Holding.Daily(new double[] {0, 1, 1, 2}),
            new Fleet(2, 4));
    assertThat(Layercut.solve(instance, Options.method("heuristic")).status())
        .isEqualTo(Status.FEASIBLE);
  }

  @Test
  void theTourSearchFindsTheOptimaOfSmallTours() {
    for (int seed = 0; seed < 5; seed++) {
      PdtspInstance tsp =
          (PdtspInstance) Instances.generate(Problem.TSP, Map.of("nodes", "25"), seed);
      int[] route =
          TourSearch.improve(
              Tables.of(25, 25, (i, j) -> i == j ? 0 : tsp.cost(i, j)),
              IntStream.range(1, 25).toArray(),
              500,
              new SplittableRandom(seed),
              Deadline.none());
      assertThat(
              tsp.check(
                      new Route(
                          IntStream.rangeClosed(-1, 24)
                              .mapToObj(k -> k < 0 || k == 24 ? 1 : route[k] + 1)
                              .toList()))
                  .cost())
          .isEqualTo(Layercut.solve(tsp, Options.defaults()).objective().orElseThrow());
    }
  }

  @Test
  void demandsMayComeInATableOfTheirOwn(@TempDir Path folder) throws IOException {
    Path sites = Files.writeString(folder.resolve("sites.csv"), "name;x;y\nA;10;0\ndepot;0;0\n");
    String expected =
        Instances.read(
                Files.writeString(
                    folder.resolve("one.csv"),
                    "site,x,y,holding,Mon,Tue\nA,10,0,0.5,,7\ndepot,0,0,,,\n"))
            .fingerprint();
    for (String table :
        List.of(
            "client,day,demand\na,2,3\nA,2,4\n",
            "client;2026-05-04;2026-05-05\nA;0;7,0\n",
            "day 2,site,day 1\n7,A,0\n")) {
      ReadOptions options =
          ReadOptions.defaults()
              .with("holding-cost", "0.5")
              .with("demands", Files.writeString(folder.resolve("demands.csv"), table).toString());
      assertThat(Instances.read(sites, options).fingerprint()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"d1,d2 | Total | row of sums", "d1,d3 | A | a day has two columns, or none"})
  void aSpreadsheetIsNotMisreadInSilence(
      String days, String site, String message, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "site,x,y,holding," + days + "\ndepot,0,0,0,0,0\n" + site + ",1,1,1,1,1\n");
    assertThatThrownBy(() -> Instances.read(file)).hasMessageContaining(message);
  }

  @Test
  void archettisFilesAreRefusedByName(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("abs.dat"), "2 3 100\n1 5.0 5.0 300 60 .03\n2 9.0 1.0 40 80 0 20 .02\n");
    assertThatThrownBy(() -> Instances.read(file))
        .hasMessageContaining("Archetti's files describe another problem");
  }
}
