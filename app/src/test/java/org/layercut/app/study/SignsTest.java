package org.layercut.app.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layercut.app.report.Cell;
import org.layercut.instances.io.Json;

/** The figures of a study whose costs are negative or zero. */
class SignsTest {
  @TempDir Path folder;

  private final List<String> lines = new ArrayList<>();

  private void solved(String instance, double objective, double bound) {
    lines.add(
        Json.write(
            Map.of(
                "version",
                1,
                "instance",
                instance,
                "problem",
                "elsewhere",
                "method",
                "auto",
                "seconds",
                1,
                "status",
                objective == bound ? "optimal" : "feasible",
                "objective",
                objective,
                "lowerBound",
                bound,
                "integerCosts",
                false)));
  }

  private void bounded(String instance, String method, double bound) {
    lines.add(
        Json.write(
            Map.of(
                "version",
                1,
                "instance",
                instance,
                "method",
                method,
                "seconds",
                1,
                "status",
                "bound",
                "converged",
                true,
                "lowerBound",
                bound,
                "integerCosts",
                false)));
  }

  private Study study() throws IOException {
    return Study.read(List.of(Files.write(folder.resolve("a.jsonl"), lines)));
  }

  private static List<Double> meanGaps(Study study, boolean boundOnly) {
    return study.columns(boundOnly).stream()
        .map(column -> Measures.of(study.subjects(), column).gap().orElseThrow())
        .toList();
  }

  @Test
  void gapsOverAHundredPercentStayInMeansAndCurves() throws IOException {
    solved("a", -10, -10);
    bounded("a", "weak", -50);
    bounded("a", "strong", -30);
    Study study = study();

    assertThat(meanGaps(study, true)).containsExactly(400.0, 200.0);
    List<double[]> curve = Curves.meanGap(study.subjects(), study.columns(true).get(1), 2);
    assertThat(curve.get(0)[1]).isEqualTo(400);
    assertThat(curve.get(curve.size() - 1)[1]).isEqualTo(200);
    assertThat(Warnings.of(study)).isEmpty();
  }

  @Test
  void anInstanceWithoutAScaleLeavesEveryMean() throws IOException {
    solved("a", -10, -11);
    bounded("a", "weak", -12);
    bounded("a", "strong", -12);
    solved("b", 0, 0);
    bounded("b", "weak", -5);
    bounded("b", "strong", 0);
    Study study = study();

    assertThat(meanGaps(study, true)).containsExactly(20.0, 20.0);
    assertThat(meanGaps(study, false)).containsExactly(5.0);
    assertThat(Warnings.of(study))
        .singleElement()
        .asString()
        .startsWith("b: a bound under a value of 0");
  }

  @Test
  void roundOffAroundZeroIsNoGapNoDominanceAndNoContradiction() throws IOException {
    solved("a", 0, 0);
    bounded("a", "under", -1e-12);
    bounded("a", "over", 1e-12);
    Study study = study();

    assertThat(meanGaps(study, true)).containsExactly(0.0, 0.0);
    assertThat(Dominance.table(study).rows().get(1))
        .extracting(Cell::text)
        .containsExactly("over", "0", "");
    assertThat(Warnings.of(study)).isEmpty();
  }

  @Test
  void negativeBoundsDominateAndContradict() throws IOException {
    solved("a", -10, -10);
    bounded("a", "low", -12);
    bounded("a", "wrong", -9);
    Study study = study();

    assertThat(Dominance.table(study).rows().get(1))
        .extracting(Cell::text)
        .containsExactly("wrong", "1", "");
    assertThat(Warnings.of(study))
        .containsExactly(
            "CONTRADICTION on a: the bound -9 of wrong exceeds the solution -10 of auto");
  }
}
