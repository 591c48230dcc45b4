package org.layercut.app.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.InputException;
import org.layercut.instances.testing.TestFiles;
import org.layercut.instances.testing.Tools;

class SlurmTest {
  private static final int[] ONE_RUN = {1};

  @TempDir Path folder;

  @Test
  void theScriptHandsOnNamesAsText() throws Exception {
    String name = "<b>&_%$# 'a' \"b\"; $(false)";
    String script =
        Slurm.script(
            experiment("slurm = ['--partition=long']"),
            new int[] {2, 2, 2, 2, 2},
            List.of(name),
            Map.of());
    Process shell =
        new ProcessBuilder(
                "sh", "-c", script.replace("exec ", "SLURM_ARRAY_TASK_ID=3; printf '%s\\n' "))
            .start();

    assertThat(shell.inputReader().lines())
        .containsExactly(
            TestFiles.root().resolve("layercut").toString(), "run", name, "--shard", "3/5");
    assertThat(script)
        .contains(
            "#SBATCH --array=1-5\n",
            "#SBATCH --time=4\n",
            "#SBATCH --mem=4608M\n",
            "#SBATCH --partition=long\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--mem=8G",
        "--mem 8G",
        "--mem-per-cpu=8G",
        "--mem-per-gpu 8G",
        "--mem-per-c=8G",
        "-p long --mem-per-cpu=8G"
      })
  void theUsersMemoryOptionReplacesOurs(String option) throws IOException {
    assertThat(Slurm.script(experiment("slurm = ['" + option + "']"), ONE_RUN, List.of(), Map.of()))
        .containsOnlyOnce("--mem")
        .contains("#SBATCH " + option + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SBATCH_MEM_PER_NODE", "SBATCH_MEM_PER_CPU", "SBATCH_MEM_PER_GPU"})
  void theUsersMemoryVariableReplacesOurs(String variable) throws IOException {
    assertThat(Slurm.script(experiment(""), ONE_RUN, List.of(), Map.of(variable, "8G")))
        .doesNotContain("--mem");
  }

  @Test
  void bindingMemoryAsksForNone() throws IOException {
    Experiment experiment = experiment("slurm = ['--mem-bind=local']");

    assertThat(Slurm.script(experiment, ONE_RUN, List.of(), Map.of("SBATCH_MEM_BIND", "local")))
        .contains("#SBATCH --mem=4608M\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MaxArraySize      = 1001 | SchedulerParameters = (null)                  | 50
      MaxArraySize      = 50   | SchedulerParameters = (null)                  | 49
      MaxArraySize      = 50   | SchedulerParameters = defer,max_array_tasks=7 | 7
      """)
  void anArrayKeepsToTheClustersLimits(String size, String scheduler, int shards) {
    assertThat(Slurm.shards(50, Stream.of(size, scheduler))).isEqualTo(shards);
  }

  @Test
  void aClusterWithoutArraysIsNamed() {
    assertThatThrownBy(() -> Slurm.shards(50, Stream.of("MaxArraySize = 0")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no job arrays (MaxArraySize is 0)");
  }

  /** Ten runs in five shards: all of the second and fifth is done, and half of the others. */
  @Test
  void aResubmissionHoldsOnlyTheMissingWork() throws Exception {
    Files.copy(TestFiles.sample("workshop.sop"), folder.resolve("a.sop"));
    Path results = folder.resolve("e.results");
    List<PlannedRun> jobs =
        experiment("instances = ['a.sop']\nseeds = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]")
            .jobs(Optional.empty(), results)
            .stream()
            .sorted(Comparator.comparing(PlannedRun::key))
            .toList();
    try (ResultFolder stored = new ResultFolder(results)) {
      for (int done : List.of(0, 1, 2, 4, 6, 8, 9)) {
        stored.append("{\"run\":\"" + jobs.get(done).key() + "\"}");
      }
    }
    standIn("scontrol", "echo 'MaxArraySize = 6'");
    standIn("sbatch", "cat \"$1\"");

    String output =
        Tools.output(
            folder,
            "env",
            "PATH=" + folder + ":" + System.getenv("PATH"),
            "SBATCH_MEM_PER_CPU=8G",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            Stream.of(System.getProperty("java.class.path").split(":"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(":")),
            "org.layercut.app.Main",
            "run",
            "e.toml",
            "--slurm");

    assertThat(output)
        .contains("7 of 10 runs", "--array=1,3-4;", "--time=3;", "$SLURM_ARRAY_TASK_ID/5\"")
        .doesNotContain("--mem");
  }

  private Experiment experiment(String lines) throws IOException {
    return Experiment.read(
        Files.writeString(folder.resolve("e.toml"), "methods = ['vnd']\ntime-limit = 60\n" + lines),
        Map.of());
  }

  private void standIn(String name, String line) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + line + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
