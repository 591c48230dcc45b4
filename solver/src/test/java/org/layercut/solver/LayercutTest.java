package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.testing.TestFiles;
import org.layercut.model.backend.Backend;

class LayercutTest {
  private static final Instance COURIER = Layercut.read(TestFiles.sample("courier-3.tsp"));
  private static final Instance HARD =
      Instances.generate(
          Problem.MPDTSP, Map.of("class", "3", "commodities", "40", "capacity", "15"), 1);

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cutr-star", "heuristic", "gvns", "grasp"})
  void oneThreadAndOneSeedGiveOneResult(String method) {
    Options options = Options.method(method).withThreads(1).withSeed(7).with("iterations", "3");
    Result first = Layercut.solve(COURIER, options);
    Result second = Layercut.solve(COURIER, options);

    assertThat(second.solution()).isPresent().isEqualTo(first.solution());
    assertThat(second.statistics().get("nodes")).isEqualTo(first.statistics().get("nodes"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cutr-star", "lcutr-plus", "heuristic"})
  void cancellationReturnsTheBestSoFar(String method) {
    Cancellation cancellation = new Cancellation();
    Result result =
        Layercut.solve(
            HARD,
            Options.method(method)
                .withCancellation(cancellation)
                .withListener(
                    progress -> progress.solution().ifPresent(found -> cancellation.cancel())));

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.statistics()).containsEntry("stoppedBy", "cancellation");
  }

  @ParameterizedTest
  @EnumSource(names = {"CLP", "GLOP", "SCIP", "CBC", "HIGHS", "CP_SAT"})
  void aTimeLimitEndsEveryBackEndWithoutAFalseClaim(Backend backend) {
    Result result =
        Layercut.solve(HARD, Options.method("cutr").withBackend(backend.id()).withTimeLimit(1));

    assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    assertThat(result.statistics()).containsEntry("stoppedBy", "time limit");
  }

  @Test
  void theListenerSeesObjectivesFallAndBoundsRise() {
    List<Progress> seen = new ArrayList<>();
    Result result = Layercut.solve(COURIER, Options.method("cutr").withListener(seen::add));

    assertThat(seen.stream().flatMapToDouble(p -> p.lowerBound().stream()).toArray())
        .isSorted()
        .hasSizeGreaterThan(2)
        .endsWith(result.objective().orElseThrow());
    assertThat(
            seen.stream()
                .flatMapToDouble(p -> p.objective().stream())
                .map(value -> -value)
                .toArray())
        .isSorted();
  }

  @Test
  void aStartSolutionIsKeptEvenWithoutTime() {
    Solution start = Layercut.solve(COURIER, Options.method("vnd")).solution().orElseThrow();

    assertThat(
            Layercut.solve(COURIER, Options.method("cutr").withStart(start).withTimeLimit(0))
                .solution())
        .contains(start);
    assertThatThrownBy(() -> Layercut.solve(COURIER, Options.defaults().withStart(Route.of(1, 2))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("start solution is infeasible");
  }

  @Test
  void acceptsThePapersSpellings() {
    assertThat(
            Stream.of("CUTR*", "LCUTR+", "PLCUTR+*", "LCUTR*+")
                .map(name -> Catalogue.load().find(Problem.SOP, name).info().name()))
        .containsExactly("cutr-star", "lcutr-plus", "plcutr-plus-star", "lcutr-plus-star");
  }

  @Test
  void cutsCanBeSwitchedOneByOne() {
    Result with =
        Layercut.bound(
            COURIER,
            Options.method("cutr").withCuts("capacity", true).withCuts("enumeration", true));

    assertThat(with.lowerBound().orElseThrow())
        .isGreaterThan(
            Layercut.bound(COURIER, Options.method("cutr")).lowerBound().orElseThrow() + 1e-3);
    assertThat(List.<Object>copyOf(((Map<?, ?>) with.statistics().get("cuts")).keySet()))
        .containsExactly("capacity", "sop");
  }

  @Test
  void aModelTooLargeIsRefusedWithItsSize(@TempDir Path folder) throws IOException {
    Instance huge =
        Layercut.read(
            Files.writeString(
                folder.resolve("line.tsp"),
                "TYPE: TSP\nDIMENSION: 99000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
                    + IntStream.rangeClosed(1, 99_000)
                        .mapToObj(v -> v + " " + v + " 0\n")
                        .collect(Collectors.joining())));

    assertThatThrownBy(() -> Layercut.bound(huge, Options.method("mcf")))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*would need about .* GiB.*");
  }
}
