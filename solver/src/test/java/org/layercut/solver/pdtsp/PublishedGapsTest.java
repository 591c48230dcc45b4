package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.testing.PublishedValues;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/** Our gaps against Gouveia and Ruthmair 2015, Tables 2 and 3. */
class PublishedGapsTest {
  private static final String ROWS = "ESC12.*|ESC25.*|br17.*|m5Q5|m5Q10|m10Q5|m10Q10";

  /** The slowest cell, lcutr-plus on m10Q10, is left to the benchmarks. */
  @ParameterizedTest
  @CsvSource({
    "mcf, " + ROWS,
    "cutk, " + ROWS,
    "cutr, " + ROWS,
    "lcutr, " + ROWS,
    "lcutr-plus, ESC12.*|ESC25.*|br17.*|m5Q5|m5Q10|m10Q5",
    "plcutr-plus, ESC12.*|m5.*"
  })
  void gapIsThePublishedOneOrTighter(String method, String rows) {
    assertThat(rows(rows))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(gap(row, method))
                    .as(row.get("instances"))
                    .isBetween(0.0, Double.parseDouble(row.get(method)) + 0.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ESC.*|br17.*", "m5.*|m10.*"})
  void starredRootGapIsThePublishedOneInTheMean(String rows) {
    assertThat(
            rows(rows).stream()
                .mapToDouble(
                    row -> gap(row, "cutr-star") - Double.parseDouble(row.get("cutr-star")))
                .average()
                .orElseThrow())
        .isLessThan(1);
  }

  private static List<Map<String, String>> rows(String pattern) {
    return TestFiles.table("mpdtsp/published-lp-gaps.csv").stream()
        .filter(row -> row.get("instances").matches(pattern))
        .toList();
  }

  private static double gap(Map<String, String> row, String method) {
    String name = Pattern.quote(row.get("instances")) + "(s\\d+)?\\.tsp";
    return PublishedValues.all().stream()
        .filter(value -> value.file().getFileName().toString().matches(name))
        .toList()
        .parallelStream()
        .mapToDouble(
            value ->
                Result.gap(
                        value.upper(),
                        Math.ceil(
                            Layercut.bound(Layercut.read(value.file()), Options.method(method))
                                .lowerBound()
                                .orElseThrow()))
                    .orElseThrow())
        .average()
        .orElseThrow();
  }
}
