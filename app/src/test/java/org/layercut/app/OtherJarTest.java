package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layercut.instances.OtherJar;
import org.layercut.instances.testing.Tools;

/** Every command on the problem of another jar, whose costs are negative. */
class OtherJarTest {
  private static final String EXPERIMENT =
      """
      instances = ['sack.json']
      methods = ['auto']
      [[method]]
      name = 'brute'
      command = 'bound'
      [[generate]]
      problem = 'knap-sack'
      set = { items = 5 }
      [[derive]]
      instances = ['sack.json']
      set = { iterations = 0 }
      """;

  private static final String TIMES = "econds\":[\\d.]+";

  @TempDir Path folder;

  private OtherJar jar;
  private Path sack;

  @BeforeEach
  void addTheJar() throws IOException {
    jar = new OtherJar(folder.resolve("jar"), Knapsacks.class);
    sack =
        Files.writeString(
            folder.resolve("sack.json"),
            "{\"version\": 1, \"problem\": \"knap-sack\", \"profits\": [6, 4, 5], \"weights\": [2, 2, 3], \"capacity\": 4}");
  }

  @AfterEach
  void removeTheJar() throws IOException {
    jar.close();
  }

  private static String output(Object... words) {
    Invocation call = Invocation.of(words);
    assertThat(call.status()).as(call.err()).isZero();
    return call.out();
  }

  @Test
  void solvesChecksAndPlots() throws IOException {
    Path result = folder.resolve("result.json");
    Path picture = folder.resolve("a.svg");
    assertThat(output("solve", sack))
        .containsPattern("(?s)knap-sack.*optimal.*objective +-10.*solution +1 2");
    assertThat(output("solve", sack, "--format", "csv"))
        .contains("sack,knap-sack,brute,optimal,-10,-10,0,");
    output("solve", sack, "--format", "json", "--output", result);
    assertThat(output("check", sack, result)).isEqualTo("sack: feasible, cost -10\n");
    assertThat(output("check", sack, result, "--format", "json"))
        .contains("\"problem\":\"knap-sack\"");
    assertThat(output("solve", sack, "--start", result, "--problem", "knap-sack"))
        .contains("optimal");
    output("plot", sack, result, "--output", picture);
    assertThat(picture).content().contains("sack: cost -10");
    output("plot", sack, "--output", picture);
    assertThat(picture).content().contains("<svg", ">sack<");
    assertThat(Invocation.of("check", sack, Files.writeString(result, "{\"selected\": [1, 3]}")))
        .extracting(Invocation::status, Invocation::out)
        .containsExactly(Cli.CHECK_FAILED, "sack: rejected: the items are too heavy\n");
  }

  @Test
  void boundsExportsAndReportsGaps() {
    assertThat(output("bound", sack, "--method", "brute")).containsPattern("lower bound +-15");
    assertThat(output("export", sack, "--method", "brute", "--output", folder.resolve("a.lp")))
        .contains("-15");
    assertThat(output("gaps", sack, "--methods", "brute", "--format", "csv"))
        .contains("sack,-10,solved,yes,50,");
    assertThat(output("gaps", sack, "--methods", "brute", "--set", "iterations=0"))
        .contains("under a reference of 0 has no gap");
  }

  @Test
  void isListedCompletedAndGenerated() {
    Path file = folder.resolve("drawn.json");
    assertThat(output("list", "--problem", "knap-sack"))
        .contains("The most profit that fits", "brute", "items")
        .doesNotContain("cutr");
    assertThat(output("completion")).contains(" knap-sack'", " brute", " items");
    output("generate", "knap-sack", "--set", "items=3", "--output", file);
    assertThat(output("solve", file)).contains("optimal");
  }

  @Test
  void aSettingOfItsInstancesDoesNotHideThatOfOurMethods() throws IOException {
    assertThat(output("solve", sack, "--set", "iterations=7")).containsPattern("objective +-15");
    String ours = "solve courier-1.tsp --method grasp --threads 1 --set iterations=2 --format json";
    String beside = Invocation.line(ours).out().replaceAll(TIMES, "");
    jar.close();
    assertThat(beside)
        .contains("\"iterations\":2")
        .isEqualTo(Invocation.line(ours).out().replaceAll(TIMES, ""));
  }

  @Test
  void aSweepRunsResumesAndIsReportedWithoutTheJar() throws Exception {
    Files.writeString(folder.resolve("e.toml"), EXPERIMENT);
    assertThat(launch("run e.toml")).contains("6 of 6 runs", "[6/6]");
    assertThat(launch("run e.toml")).contains("6 of 6 runs").doesNotContain("[1/");
    jar.close();

    Path results = folder.resolve("e.results");
    assertThat(Invocation.of("solve", sack).err()).contains("unknown problem 'knap-sack'");
    assertThat(output("report", results, "--format", "csv"))
        .contains(
            "sack,auto,solve,1,optimal,true,-10,-10,0,", "sack,brute,bound,1,bound,true,,-15,50,");
    assertThat(output("report", results, "--format", "html"))
        .contains("<svg", "sack-iterations0: a bound under a value of 0")
        .doesNotContain("CONTRADICTION", "failed", ">NaN");
  }

  /** The stand-in for sbatch runs the only task at once, without the submitter's variable. */
  @Test
  void aSlurmTaskFindsAJarWithARelativePath() throws Exception {
    Files.writeString(folder.resolve("e.toml"), "instances = ['sack.json']\nmethods = ['auto']");
    script("sbatch", "unset LAYERCUT_CLASSPATH; SLURM_ARRAY_TASK_ID=1 exec sh \"$1\"");
    script("scontrol", "exit 1");
    launch("run e.toml --slurm");
    assertThat(output("report", folder.resolve("e.results"), "--format", "csv"))
        .contains("optimal,true,-10");
  }

  private String launch(String arguments) throws Exception {
    script(
        "layercut",
        "exec '"
            + Path.of(System.getProperty("java.home"), "bin", "java")
            + "' -XX:TieredStopAtLevel=1 -cp '"
            + Arrays.stream(System.getProperty("java.class.path").split(":"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(":"))
            + "':\"$LAYERCUT_CLASSPATH\" org.layercut.app.Main \"$@\"");
    return Tools.output(
        folder, "bash", "-c", "PATH=$PWD:$PATH LAYERCUT_CLASSPATH=jar ./layercut " + arguments);
  }

  private void script(String name, String line) throws IOException {
    assertThat(
            Files.writeString(folder.resolve(name), "#!/bin/sh\n" + line + "\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }
}
