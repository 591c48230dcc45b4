package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.instances.testing.TestFiles;

/** What only a whole process shows: signals, and what native code prints. */
class ProcessTest {
  @TempDir Path folder;

  static Process start(List<String> jvmOptions, Object... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(jvmOptions);
    command.add(Main.class.getName());
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).start();
  }

  /**
   * SIGTERM takes the path of Ctrl-C, and unlike SIGINT it is never ignored in a background job.
   */
  @Test
  void aSignalPrintsTheBestSoFar() throws Exception {
    Path file = folder.resolve("hard.tsp");
    Invocation.of(
        "generate", "mpdtsp", "--set", "commodities=40", "--set", "capacity=15", "--output", file);
    Process process =
        start(
            List.of("-Dlayercut.terminal=true"),
            "solve",
            file,
            "--method",
            "cutr",
            "--format",
            "json");
    StringBuilder progress = new StringBuilder();
    while (!progress.toString().contains(", bound ") || !progress.toString().contains(", best ")) {
      int next = process.getErrorStream().read();
      assertThat(next).as(progress.toString()).isNotNegative();
      progress.append((char) next);
    }

    process.toHandle().destroy();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("\"status\":\"feasible\"", "\"stoppedBy\":\"cancellation\"");
    assertThat(process.waitFor()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"solve, highs", "bound, cbc", "solve, cbc", "solve, scip"})
  void nativeSolversLeaveStandardOutputToUs(String command, String backend) throws Exception {
    Process process =
        start(
            List.of(),
            command,
            TestFiles.sample("workshop.sop"),
            "--method",
            "cutr",
            "--backend",
            backend,
            "--format",
            "json");

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .hasLineCount(1)
        .startsWith("{");
    assertThat(process.waitFor()).isZero();
  }
}
