package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.testing.TestFiles;

/** Small files that stand for kinds of faults, each with its right result. */
class CasesTest {
  private static final Path CASES = TestFiles.root().resolve("app/src/test/resources/cases");
  private static final String HUBS = "--set discount=0.4 --set hub-cost=50 --set scale=1";

  @TempDir Path folder;

  /** {@code @} stands for the folder of the cases. */
  private static Invocation run(String line) {
    return Invocation.of(
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("@", CASES + File.separator))
            .toArray());
  }

  private static JsonNode json(Invocation run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distances-first.txt " + HUBS + " | 598.125 | --set matrices=distances-first",
        "distances-first.txt " + HUBS + " --set matrices=distances-first | 336.464 |",
        "plain-windows.txt | | --set weights=constant",
        "plain-windows.txt --set weights=constant | 15 |",
        "binding-capacity.txt | 7 | capacities are dropped",
        "depot-last.csv | 1336.71 |",
        "depot-last.csv --set depot=ORLEANS | 1210.22 | its demand is dropped",
        "labels-not-rows.pdt | 80 |",
        "tree-decomposition.gr | 9 |",
        "windows.tsptw | 15 |",
        "points-and-flows.txt --problem chlp --set collection=3 --set discount=0.75 --set distribution=2 --set hub-cost=1000 | 1572 |",
        "matrix.csv | 1630 |",
        "matrix.csv --set orders=@orders.csv | 1630 |",
        "windows.tsptw --set depot=2 | 15 | the setting depot has no effect"
      })
  void solvesWithAWarningOnlyWhereItChoseOrDropped(String line, Double objective, String warning)
      throws IOException {
    Invocation run = run("solve @" + line + " --quiet --format json");
    JsonNode result = json(run);
    if (objective == null) {
      assertThat(result.path("status").asText()).isEqualTo("infeasible");
      assertThat(result.path("variant").asText()).contains("weights=deliveryman");
    } else {
      assertThat(result.path("objective").asDouble()).isCloseTo(objective, within(0.005));
    }
    assertThat(result.path("warnings")).hasSize(warning == null ? 0 : 1);
    if (warning == null) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(run.err())
          .hasLineCount(1)
          .startsWith("layercut: warning: ")
          .contains(warning, result.at("/warnings/0").asText());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "one-commodity.tsp | another problem, which layercut does not solve: one-commodity pickup and delivery (1-PDTSP)",
        "fixed-edge.tsp | fixed edges are not supported",
        "vehicles-and-tasks.txt | an unknown format",
        "points-and-flows.txt | --set collection=X --set discount=X --set distribution=X",
        "points-and-flows.txt --problem chlp --set discount=1 | but no factors"
      })
  void refusesWithTheTrueCause(String line, String cause) {
    run("solve @" + line).assertRefused(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tsp",
        "tdtsp",
        "tspd",
        "sop --set orders=@orders.csv",
        "mpdtsp --set orders=@orders.csv --set capacity=3",
        "tdsop --set precedences=@orders.csv"
      })
  void namesReachResultsAndPictures(String problem) throws IOException {
    for (String file : List.of("@stops.csv", "@matrix.csv")) {
      String instance = file + " --problem " + problem;
      Invocation solved = run("solve " + instance + " --quiet --format json");
      assertThat(json(solved).at("/solution/routeNames/0").asText()).isEqualTo("Dépôt");
      assertThat(json(solved).path("solution").toString()).contains("Orléans", "Nîmes", "Besançon");
      assertThat(run("solve " + instance + " --quiet").out()).contains("1 (Dépôt)");
      Path result = Files.writeString(folder.resolve("result.json"), solved.out());
      assertThat(run("plot " + instance + " " + result + " --output -").out()).contains("Besançon");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "late-by-a-second.json | infeasible | 0",
        "near-ties.json --method cutr --backend cbc --set heuristics=false | optimal | 8.0000206",
        "whole-hub-costs.json --method flow | optimal | 1000000106",
        "whole-hub-costs.json | optimal | 1000000106",
        "one-unit-too-many.json --method assignment --backend scip | optimal | 4"
      })
  void theEdgesOfTheNumbersGetTheRightAnswer(String line, String status, double optimum)
      throws IOException {
    JsonNode result = json(run("solve @" + line + " --quiet --format json"));
    assertThat(result.path("status").asText()).isEqualTo(status);
    assertThat(result.path("objective").asDouble()).isCloseTo(optimum, within(1e-7));
    assertThat(result.path("lowerBound").asDouble()).isLessThanOrEqualTo(optimum + 1e-7);
  }

  @Test
  void whatRoundingLeavesOpenForCpSatIsClosed() throws IOException {
    JsonNode result = json(run("solve @forbidden-arcs.json --method cpsat --quiet --format json"));
    assertThat(result.path("status").asText()).isEqualTo("optimal");
    assertThat(result.path("objective"))
        .isEqualTo(json(run("solve @forbidden-arcs.json --quiet --format json")).path("objective"));
  }

  @Test
  void noNativeSolverWritesToStandardOutput() throws IOException {
    Process process =
        ProcessTest.start(
            List.of(),
            "solve",
            CASES.resolve("mixed-magnitudes.json"),
            "--method",
            "compact",
            "--backend",
            "highs",
            "--format",
            "json");
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .hasLineCount(1)
        .startsWith("{");
  }

  @ParameterizedTest
  @ValueSource(strings = {"glop", "clp-mpsolver"})
  void columnsAreGeneratedOnEveryLpBackEnd(String backend) throws IOException {
    String line = "bound village.txt --method ng-route --quiet --format json";
    assertThat(json(run(line + " --backend " + backend)).path("lowerBound").asDouble())
        .isCloseTo(json(run(line)).path("lowerBound").asDouble(), withinPercentage(1e-3));
  }

  @Test
  void describeSaysWhatWasReadWithoutSolving() throws IOException {
    JsonNode fields = json(run("describe @plain-windows.txt --format json"));
    assertThat(fields.toString())
        .contains(
            "\"problem\":\"tdtsptw\"",
            "\"format\":\"dumas\"",
            "\"nodes\":3",
            "weights=deliveryman",
            "weights=constant")
        .doesNotContain("status");
    assertThat(run("describe @stops.csv @matrix.csv").out())
        .contains("format    route-csv", "costs=GREAT_CIRCLE", "depot=Dépôt", "warnings  none");
    assertThat(run("describe @stops.csv @depot-last.csv --format csv").out())
        .hasLineCount(3)
        .contains("inventory-csv");
  }

  @Test
  void warningsReachReportsAndTheRowsOfDerivedInstances() throws IOException {
    assertThat(run("gaps @binding-capacity.txt --methods mip --quiet").out())
        .contains("Warning: ", "capacities are dropped");
    Files.copy(CASES.resolve("binding-capacity.txt"), folder.resolve("a.txt"));
    Path experiment =
        Files.writeString(
            folder.resolve("e.toml"),
            "version = 1\nmethods = ['approximation']\ntime-limit = 10\n[[derive]]\ninstances = ['a.txt']\nname = 'b'\n");
    Path results = folder.resolve("out");
    assertThat(Invocation.of("run", experiment, "--output", results).status()).isZero();
    Invocation report = Invocation.of("report", results);
    assertThat(report.out()).contains("capacities are dropped");
  }
}
