package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.instances.testing.TestFiles;

class CliTest {
  @TempDir Path folder;

  @Test
  void solvePrintsTheJsonOfTheContract() {
    Invocation run = Invocation.line("solve ferry.json workshop.sop --method CUTR* --format json");

    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .hasSize(2)
        .first()
        .asString()
        .matches(
            "\\{\"version\":1,\"instance\":\"ferry\",\"problem\":\"mpdtsp\",\"variant\":\"route=tour costs=EUC_2D\",\"warnings\":\\[],"
                + "\"method\":\"cutr-star\",\"status\":\"optimal\",\"objective\":514,\"lowerBound\":514,"
                + "\"gap\":0(\\.0)?,\"seconds\":[\\d.]+,\"solution\":\\{\"route\":\\[1,[\\d,]+,1]},\"statistics\":\\{.*}}");
  }

  @Test
  void boundIsUnroundedAndSaysWhetherItConverged() {
    assertThat(
            Invocation.line(
                    "bound courier-1.tsp --method cutr-star --cuts -pi,+sigma --format json")
                .out())
        .containsPattern(
            "\"status\":\"bound\",\"objective\":null,\"lowerBound\":\\d+\\.\\d+,\"gap\":null,\"converged\":true");
    assertThat(
            Invocation.line("bound courier-1.tsp --method cutr --time-limit 0 --format json").out())
        .contains("\"status\":\"unknown\"", "\"converged\":false");
  }

  @Test
  void checkAcceptsAResultAndRejectsATamperedOne() throws IOException {
    Path result = folder.resolve("result.json");
    assertThat(Invocation.of("solve", "workshop.sop", "--format", "json", "--output", result).out())
        .isEmpty();
    assertThat(Invocation.of("check", "workshop.sop", result))
        .isEqualTo(new Invocation(0, "workshop: feasible, cost 330\n", ""));
    assertThat(
            Invocation.of(
                    "solve",
                    "workshop.sop",
                    "--method",
                    "cutr-star",
                    "--audit",
                    result,
                    "--start",
                    result)
                .out())
        .containsPattern("audit +passed");

    Files.writeString(
        result, Files.readString(result).replace("\"objective\":330", "\"objective\":329"));
    Invocation tampered = Invocation.of("check", "workshop.sop", result, "--format", "json");
    assertThat(tampered.status()).isEqualTo(1);
    assertThat(tampered.out()).contains("\"feasible\":false", "the cost is 330");
  }

  @Test
  void gapsSolvesForAReferenceAndGivesMeans() {
    String table =
        Invocation.line("gaps courier-1.tsp courier-2.tsp workshop.sop --methods cutk,lcutr").out();

    assertThat(table)
        .containsPattern("courier-1 +734 +solved +yes +\\d+\\.\\d\\d +\\S+ +\\*\\d")
        .contains("mean courier (2)", "mean of all (3)");
  }

  @Test
  void gapsFindsAKnownValueByContentNotByName() throws IOException {
    Path renamed =
        Files.copy(
            TestFiles.benchmark("mpdtsp/class1/br17.10Q4max1.tsp"), folder.resolve("mine.txt"));
    Path impostor = Files.copy(TestFiles.sample("workshop.sop"), folder.resolve("ESC12.sop"));

    List<String> lines =
        Invocation.of("gaps", renamed, impostor, "--methods", "cutk", "--format", "json")
            .out()
            .lines()
            .toList();

    assertThat(lines.get(0))
        .contains("\"objective\":73,", "\"gap\":41.09", "\"origin\":\"known\",\"proved\":true");
    assertThat(lines.get(1)).contains("\"objective\":330,", "\"origin\":\"solved\"");
  }

  @Test
  void generatedFilesSolveAndExport() {
    Path file = folder.resolve("random.tsp");
    assertThat(
            Invocation.of(
                    "generate", "mpdtsp", "--set", "commodities=4", "--seed", "5", "--output", file)
                .status())
        .isZero();
    assertThat(Invocation.of("solve", file, "--format", "csv", "--quiet").out())
        .startsWith("instance,problem,method,status")
        .contains("random,mpdtsp,auto,optimal");
    assertThat(Invocation.of("solve", file, "--set", "capacity=0").out())
        .containsPattern("status +infeasible");
    assertThat(
            Invocation.of("export", file, "--method", "cutr", "--output", folder.resolve("m.mps"))
                .status())
        .isZero();
    assertThat(folder.resolve("m.mps")).content().endsWith("ENDATA\n");
  }

  @Test
  void listNamesEverythingWithItsSource() {
    assertThat(Invocation.of("list", "mpdtsp").out())
        .containsPattern("lcutr-plus .* Gouveia and Ruthmair 2015, 5.2")
        .contains("pi-sigma", "cp-sat", "soplib", "cut-threshold", "commodities");
  }

  @Test
  void aBadFileCostsOnlyItsOwnResult() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.sop"), "TYPE: SOP\nDIMENSION: x\n");
    Invocation run = Invocation.of("solve", bad, "ferry.json", "--format", "markdown", "--quiet");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("bad.sop:2: ");
    assertThat(run.out()).contains("| ferry | mpdtsp | auto | optimal | 514 |");
  }

  @Test
  void neverOverwritesAnInputOrAnEarlierResultWithNothing() throws IOException {
    Path file = Files.copy(TestFiles.sample("workshop.sop"), folder.resolve("w.sop"));

    assertThat(Invocation.of("solve", file, "--output", file).err())
        .contains("would be overwritten");
    assertThat(Invocation.of("solve", folder.resolve("absent.sop"), "--output", file).status())
        .isEqualTo(2);
    assertThat(file).hasSameBinaryContentAs(TestFiles.sample("workshop.sop"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      slove ferry.json                             | the nearest is 'solve'
      solve                                        | too few arguments
      solve ferry.json --mehtod cutr               | the nearest is '--method'
      solve ferry.json --method                    | --method needs a value
      solve ferry.json --method cutrr              | the nearest is 'cutr'
      solve ferry.json --method mcf --method cutr  | given twice
      solve ferry.json --set capacty=3             | the nearest is 'capacity'
      solve ferry.json --set capacity              | KEY=VALUE
      solve ferry.json --set node-limit=0          | node-limit must be a whole number
      solve ferry.json --time-limit -1             | --time-limit must be a number
      solve ferry.json --time-limit NaN            | --time-limit must be a number
      solve ferry.json --threads 0                 | --threads must be a whole number
      solve ferry.json --cuts +sigam               | the nearest is 'sigma'
      solve ferry.json --backend glob              | the nearest is 'glop'
      solve ferry.json --format xml                | unknown format
      solve ferry.json --output no/such/folder/x   | its folder does not exist
      solve no-such-file.tsp                       | no such file
      bound ferry.json                             | bound needs --method
      bound ferry.json --method vnd                | has no bound
      gaps ferry.json                              | gaps needs --methods
      export ferry.json --method mcf --output x.y  | must end in .lp or .mps
      generate tps --output x.tsp                  | the nearest is 'tsp'
      """)
  void badUsageGetsOneLineAndStatusTwo(String line, String message) {
    Invocation.line(line).assertRefused(message);
  }
}
