package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.app.experiment.Experiment;
import org.layercut.app.experiment.PlannedRun;
import org.layercut.app.experiment.Reproduction;
import org.layercut.app.study.Comparison;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.testing.TestFiles;

class ReproduceTest {
  @TempDir Path folder;

  static List<Reproduction> all() {
    return Reproduction.all();
  }

  @Test
  void theIndexNamesEveryExperiment() throws IOException {
    Path root = TestFiles.root().resolve("app/src/main/resources/org/layercut/app/reproduce");
    try (Stream<Path> files = Files.walk(root)) {
      assertThat(
              files
                  .map(file -> root.relativize(file).toString())
                  .filter(name -> name.endsWith(".toml")))
          .containsExactlyInAnyOrderElementsOf(
              all().stream().map(each -> each.paper() + "/" + each.name() + ".toml").toList());
    }
    assertThat(Invocation.line("reproduce").out())
        .contains("gouveia-ruthmair", "castro", "cordeau", "kinable", "tang");
  }

  /** A cell that no run matches would be left out in silence. */
  @ParameterizedTest
  @MethodSource("all")
  void everyCellHasARun(Reproduction each) throws IOException {
    Experiment experiment =
        Experiment.read(Files.writeString(folder.resolve("a.toml"), each.experiment()), Map.of());
    List<PlannedRun> runs = experiment.jobs(Optional.of(TestFiles.benchmark("")), folder);
    for (Comparison.Entry entry : Comparison.Entry.parse(each.cells())) {
      assertThat(runs)
          .as(entry.toString())
          .anyMatch(
              run ->
                  entry.matches(TextFile.stem(run.file()))
                      && run.configuration().label().equals(entry.label()));
      assertThat(entry.measure())
          .matches("gap|excess|open-gap|objective|bound|seconds|nodes|solved|statistics\\.\\w+");
    }
  }

  @Test
  void mistakesAreNamed() {
    assertThat(Invocation.of("reproduce", "kinabel", "--data", folder).err())
        .contains("the nearest is 'kinable'");
    assertThat(Invocation.of("reproduce", "kinable").err()).contains("needs --data");
    Invocation empty =
        Invocation.of(
            "reproduce",
            "gouveia-ruthmair",
            "--data",
            folder,
            "--tables",
            "table-2",
            "--output",
            folder.resolve("out"));
    assertThat(empty.status()).isEqualTo(Cli.BAD_INPUT);
    assertThat(empty.err()).contains("mpdtsp");
  }

  @Test
  void everyFormatMarksAHelpedResult() throws IOException {
    for (String format : List.of("text", "csv", "markdown", "latex", "html")) {
      assertThat(Invocation.line("solve workshop.sop --method cutk --format " + format).out())
          .as(format)
          .contains("helped", "solution by heuristic");
    }
    assertThat(
            Invocation.line("solve workshop.sop --method cutk --set as-published=true --format csv")
                .out())
        .contains("asPublished")
        .doesNotContain("helped");
    String line = Invocation.line("solve workshop.sop --method cutk --format json").out();
    assertThat(line).contains("\"suppliedBy\":[\"heuristic\"]");
    Path stored = Files.writeString(folder.resolve("a.jsonl"), line);
    assertThat(Invocation.of("report", stored).out())
        .contains("330+", "cutk was helped in 1 of its runs: solution by heuristic.");
    assertThat(Invocation.of("report", stored, "--format", "csv").out())
        .contains(",helped", "solution by heuristic");
  }
}
