package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.app.experiment.ResultLines;
import org.layercut.instances.testing.TestFiles;
import org.layercut.instances.testing.Tools;

class RunTest {
  @TempDir Path folder;

  private Path results;

  @BeforeEach
  void copySample() throws IOException {
    Files.copy(TestFiles.sample("workshop.sop"), folder.resolve("a.sop"));
    results = folder.resolve("out");
  }

  @Test
  void doesOnlyWhatIsMissingAndNoticesChanges() throws IOException {
    assertThat(run("instances = ['*.sop']\nmethods = ['vnd', 'auto']").err())
        .contains("[2/2] a auto seed 1: optimal", " left");
    assertThat(rows().get(1).toString())
        .contains(
            "\"objective\":330",
            "\"trace\":[[",
            "\"instanceHash\":",
            "\"or-tools\":\"9.15",
            "\"cores\":",
            "\"memory\":\"4096m\"");
    assertThat(run("# only a comment is new\nmethods = ['auto', 'vnd']\ninstances = 'a.sop'").err())
        .isEmpty();

    run("instances = ['*.sop']\nmethods = ['vnd']\ntime-limit = 30");
    assertThat(rows()).hasSize(3);
    Files.copy(
        TestFiles.sample("courier-1.tsp"),
        folder.resolve("a.sop"),
        StandardCopyOption.REPLACE_EXISTING);
    run("instances = ['*.sop']\nmethods = ['vnd']");
    assertThat(rows()).hasSize(4);
    assertThat(Invocation.of("report", results).err())
        .contains("vnd was run with different settings", "2 different instances are called a");
  }

  @Test
  void theCommandLineOverridesTheFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.toml"),
            "instances = ['a.sop']\nseeds = [1, 2]\nmethod = { name = 'vnd', time-limit = 9 }");
    Invocation.of(
        "run",
        file,
        "--output",
        results,
        "--time-limit",
        "30",
        "--seed",
        "5",
        "--set",
        "iterations=2");

    assertThat(rows())
        .singleElement()
        .asString()
        .contains("\"seed\":5", "\"time-limit\":\"30\"", "\"iterations\":\"2\"");
  }

  @Test
  void nativeMemoryCountsAgainstTheCap() throws IOException {
    assumeTrue(
        Files.exists(Path.of("/proc/self/status")), "resident memory is watched on Linux only");
    run(
        "methods = ['cpsat']\nthreads = 2\nmemory = '128m'\ntime-limit = 120\ngenerate = { problem = 'mpdtsp', set = { commodities = 25 } }");

    assertThat(rows()).singleElement().asString().contains("\"failure\":\"passed the memory cap\"");
  }

  @Test
  void aTornLineIsDoneAgain() throws IOException {
    String experiment = "instances = ['a.sop']\nmethods = ['vnd']\nseeds = [1, 2]";
    run(experiment);
    Path file = ResultLines.files(results).get(0);
    Files.writeString(file, Files.readString(file).substring(0, (int) Files.size(file) - 40));

    assertThat(run(experiment).err()).hasLineCount(1).contains("seed 2");
    assertThat(rows()).extracting(row -> row.get("seed").asInt()).containsExactly(1, 2);
  }

  @Test
  void aFailedRunCostsOneRow() throws IOException {
    Files.writeString(folder.resolve("0.sop"), "TYPE: SOP\nDIMENSION: x\n");
    run("instances = ['*.sop']\nmethods = ['vnd']");

    assertThat(rows())
        .extracting(row -> row.path("status").asText())
        .containsExactly("unknown", "feasible");
    assertThat(rows().get(0).path("failure").asText()).contains("exit status 2", "0.sop:2");
  }

  @Test
  void shardsCoverEveryRunOnce() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.toml"),
            "methods = ['vnd']\n[[generate]]\nproblem = 'sop'\nseeds = [1, 2, 3]\nset = { nodes = 8 }");

    assertThat(Invocation.of("run", file, "--output", results, "--shard", "1/2").out())
        .startsWith("2 of 2 runs");
    assertThat(Invocation.of("run", file, "--output", results, "--shard", "2/2").out())
        .startsWith("1 of 1 runs");
    assertThat(rows())
        .extracting(row -> row.get("instance").asText())
        .containsExactlyInAnyOrder("sop-nodes8-1", "sop-nodes8-2", "sop-nodes8-3");
  }

  /** {@code -Dlayercut.sweep=100} makes it longer. */
  @Test
  void killsAndASecondProcessLeaveEachRunExactlyOnce() throws Exception {
    int runs = Integer.getInteger("layercut.sweep", 16);
    Path file =
        Files.writeString(
            folder.resolve("e.toml"),
            "instances = ['a.sop']\nmethods = ['vnd']\nseeds = "
                + IntStream.range(0, runs).boxed().toList());
    Random random = new Random(1);
    for (int kill = 0; kill < runs / 6; kill++) {
      Process process = ProcessTest.start(List.of(), "run", file, "--output", results);
      assertThat(process.errorReader().readLine()).startsWith("[");
      Thread.sleep(random.nextInt(1000));
      process.destroyForcibly().waitFor();
    }

    List<Process> both =
        List.of(
            ProcessTest.start(List.of(), "run", file, "--output", results, "--quiet"),
            ProcessTest.start(List.of(), "run", file, "--output", results, "--quiet"));

    for (Process process : both) {
      assertThat(process.inputReader().readLine()).startsWith(runs + " of " + runs);
    }
    assertThat(rows())
        .hasSize(runs)
        .allMatch(row -> !row.has("failure"))
        .extracting(row -> row.get("seed").asInt())
        .doesNotHaveDuplicates();
  }

  /** A limit on the size of files fails a write just as a full disk does. */
  @Test
  void aFullDiskLosesNothingFinished() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/prlimit")), "prlimit is not installed");
    String experiment = "instances = ['a.sop']\nmethods = ['vnd']\nseeds = [1, 2, 3, 4]";
    Process process =
        ProcessTest.start(
            List.of(),
            "run",
            Files.writeString(folder.resolve("e.toml"), experiment),
            "--output",
            results);
    assertThat(process.errorReader().readLine()).startsWith("[1/4]");
    assertThat(
            new ProcessBuilder(
                    "prlimit",
                    "--pid",
                    String.valueOf(process.pid()),
                    "--fsize=" + (Files.size(ResultLines.files(results).get(0)) + 99))
                .start()
                .waitFor())
        .isZero();

    Files.writeString(results.resolve("rescued.jsonl"), process.inputReader().readLine());

    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(process.errorReader().lines()).anyMatch(line -> line.contains("cannot be written"));
    assertThat(rows()).hasSizeGreaterThanOrEqualTo(2);
    run(experiment);
    assertThat(rows())
        .extracting(row -> row.get("seed").asInt())
        .containsExactlyInAnyOrder(1, 2, 3, 4);
  }

  /** As Ctrl-Z and Slurm do, this stops the sweep together with its run. */
  @Test
  void aSuspendedRunIsDoneAgain() throws Exception {
    Path file =
        Files.writeString(folder.resolve("e.toml"), "instances = ['a.sop']\nmethods = ['vnd']");
    List<String> flags = List.of("--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1");
    Process sweep = ProcessTest.start(flags, "run", file, "--output", results);
    Optional<ProcessHandle> child = Optional.empty();
    while (child.isEmpty() && !sweep.waitFor(20, TimeUnit.MILLISECONDS)) {
      child = sweep.children().filter(run -> commandLine(run).contains("-Xmx")).findAny();
    }
    assertThat(commandLine(child.orElseThrow())).contains(flags);

    String both = sweep.pid() + " " + child.orElseThrow().pid();
    Tools.output(folder, "sh", "-c", "kill -STOP " + both + "; sleep 2.1; kill -CONT " + both);

    assertThat(sweep.errorReader().lines())
        .contains("a vnd seed 1: was suspended, and is done again");
    assertThat(rows()).singleElement().matches(row -> !row.has("failure"));
  }

  private static String commandLine(ProcessHandle process) {
    return process.info().commandLine().orElse("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      methods = [                          | e.toml:2: bad TOML
      metods = ['vnd']                     | the nearest is 'methods'
      methods = ['vdn']                    | unknown method 'vdn'
      methods = ['vnd', 'vnd']             | give one a label
      method = {name='vnd', memory='1'}    | memory must be at least 128m
      method = {name='vnd', time-limit=-1} | time-limit must be a number
      method = {name='vnd', set={wdth=1}}  | the nearest is 'width'
      version = 2                          | this release reads version 1
      seeds = [1]                          | names no method
      """)
  void aBadExperimentIsRefusedBeforeAnyRun(String line, String message) throws IOException {
    Invocation run = run("instances = ['a.sop']\n" + line);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
    assertThat(results).doesNotExist();
  }

  @Test
  void ourOwnExperimentsAreSound() {
    assertThat(TestFiles.list(TestFiles.root().resolve("benchmarks"), ".*\\.toml"))
        .isNotEmpty()
        .allSatisfy(
            file -> {
              Invocation run =
                  Invocation.of(
                      "run",
                      file,
                      "--data",
                      file.endsWith("samples.toml")
                          ? TestFiles.sample("")
                          : TestFiles.benchmark(""),
                      "--output",
                      results,
                      "--shard",
                      "999999/999999");
              assertThat(run.out()).as(run.err()).startsWith("0 of 0 runs");
            });
  }

  private Invocation run(String experiment) throws IOException {
    return Invocation.of(
        "run", Files.writeString(folder.resolve("e.toml"), experiment), "--output", results);
  }

  private List<JsonNode> rows() {
    List<JsonNode> rows = new ArrayList<>();
    ResultLines.files(results)
        .forEach(file -> ResultLines.read(file, 0, (number, row) -> row.ifPresent(rows::add)));
    return rows;
  }
}
