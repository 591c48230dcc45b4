package org.layercut.instances.lifo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.Route;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomLifo;
import org.layercut.instances.testing.TestFiles;

class LifoInstanceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 4", "3, 30", "4, 336", "5, 5040"})
  void theCheckerAcceptsAsManyRoutesAsTableOneCounts(int requests, int routes) {
    assertThat(BruteForce.feasiblePaths(RandomLifo.plain(1, requests))).hasSize(routes);
  }

  @Test
  void aViolationNamesTheGoodsOnTop() {
    LifoInstance instance =
        LifoInstance.of(
            PdtspInstance.builder(new double[5][5])
                .closed(true)
                .add(new Commodity(1, 2, 1))
                .add(new Commodity(3, 4, 1))
                .build());
    assertThat(instance.check(Route.of(1, 2, 4, 3, 5, 1)).violation())
        .contains("the goods for node 3 lie under those from node 4");
  }

  @Test
  void aShortenedGraphIsTheFirstNodesOfTheFullOne() {
    ReadOptions options =
        ReadOptions.defaults()
            .with("pairing", TestFiles.benchmark("tsppdl/match_pr1002_25.mtc").toString());
    Instance full = Instances.read(TestFiles.benchmark("tsplib/tsp/pr1002.tsp"), options);
    assertThat(full.problem()).isEqualTo(Problem.TSPPDL);
    assertThat(Instances.read(TestFiles.benchmark("tsppdl/pr1002_25.tsp"), options).fingerprint())
        .isEqualTo(full.fingerprint());
    LifoInstance few =
        (LifoInstance)
            Instances.read(
                TestFiles.benchmark("tsppdl/pr1002_25.tsp"), options.with("requests", "2"));
    assertThat(IntStream.range(0, 6).map(few.stops()::id)).containsExactly(1, 2, 3, 24, 16, 1);
  }

  @Test
  void pairedFilesOfOtherFormatsAreReadOnRequest() {
    ReadOptions lifo = ReadOptions.defaults().withProblem(Problem.TSPPDL);
    for (String files : List.of("tsppd/grubhub", "tsppd/dumitrescu", "mpdtsp/class3")) {
      assertThat(
              ((LifoInstance)
                      Instances.read(
                          TestFiles.list(TestFiles.benchmark(files), ".*\\.(tsp|txt)").get(0),
                          lifo))
                  .requests())
          .isPositive();
    }
    assertThatThrownBy(() -> Instances.read(TestFiles.sample("ferry.json"), lifo))
        .hasMessageContaining("ferry.json:1: LIFO loading needs each customer in one request");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 3 0 0 0 0 8 | 2 3 0 0 0 0 9 | not each other's pickup and delivery",
        "2 3 0 0 0 0 8 | 2 4 0 0 0 0 8 | unbalanced",
        "2 3 0 0 0 0 8 | 2 3 0 9 0 0 8 | has a time window",
        "VEHICLES: 1 | VEHICLES: 2 | routing with several vehicles"
      })
  void aBadTableOfRequestsIsRefused(String good, String bad, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad"),
            Files.readString(TestFiles.sample("stack.pdtspl")).replace(good, bad));
    assertThatThrownBy(() -> Instances.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "0 3 0 1 1 2 2 1 1, not each other's",
    "0 3 0 1 1 2 1 0 1, listed twice",
    "0 3 0 1 1, rows of node",
    "0 1 2 1 3 0 2 0 0, the depot"
  })
  void aBadPairingIsRefused(String rows, String message) throws IOException {
    Path graph = folder.resolve("graph.tsp");
    Instances.write(Instances.generate(Problem.TSP, Map.of(), 1), graph);
    ReadOptions options =
        ReadOptions.defaults()
            .with("pairing", Files.writeString(folder.resolve("p.mtc"), rows).toString());
    assertThatThrownBy(() -> Instances.read(graph, options))
        .hasMessageContainingAll("p.mtc:1", message);
  }
}
