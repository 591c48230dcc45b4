package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.instances.testing.PublishedValues;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/** Our gaps against Gouveia and Ruthmair 2015, Tables 2 and 3. */
class PublishedGapsTest {
  private static final String ROWS = "ESC12.*|ESC25.*|br17.*|m5Q5|m5Q10|m10Q5|m10Q10";

  /** The tables have one decimal. */
  private static final double ROUNDING = 0.051;

  /**
   * Our gaps where they are tighter than published. The starred models' separation is heuristic,
   * and ours tries more sets.
   */
  private static final Map<String, Double> TIGHTER =
      Map.ofEntries(
          Map.entry("cutr-star ESC12Q4max1", 17.8),
          Map.entry("cutr-star ESC12Q5max1", 13.8),
          Map.entry("cutr-star ESC25Q3max1", 9.2),
          Map.entry("cutr-star ESC25Q4max1", 8.5),
          Map.entry("cutr-star br17.10Q3max1", 22.0),
          Map.entry("cutr-star br17.10Q4max1", 23.3),
          Map.entry("cutr-star br17.12Q4max1", 24.3),
          Map.entry("cutr-star m5Q5", 0.1),
          Map.entry("cutr-star m5Q10", 0.5),
          Map.entry("cutr-star m10Q5", 1.4),
          Map.entry("cutr-star m10Q10", 6.2),
          Map.entry("cutr-star m10Q15", 7.5),
          Map.entry("cutr-star m10Q20", 5.0),
          Map.entry("cutr-star m10Q25", 4.6),
          Map.entry("cutr-star m10Q30", 4.4),
          Map.entry("lcutr-plus-star m5Q5", 0.0));

  /** The slowest cell, lcutr-plus on m10Q10, is left to the benchmarks. */
  @ParameterizedTest
  @CsvSource({
    "mcf, " + ROWS,
    "cutk, " + ROWS,
    "cutr, " + ROWS,
    "cutr-star, ESC.*|br17.*|m5.*|m10.*",
    "lcutr, " + ROWS,
    "lcutr-plus, ESC12.*|ESC25.*|br17.*|m5Q5|m5Q10|m10Q5",
    "lcutr-plus-star, ESC12.*|m5Q5|m5Q10",
    "plcutr-plus, ESC12.*|m5.*",
    "plcutr-plus-star, m5Q5"
  })
  void gapIsThePublishedOneOrAListedTighterOne(String method, String rows) {
    assertThat(rows(rows))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              String cell = method + " " + row.get("instances");
              double published = Double.parseDouble(row.get(method));
              double expected = TIGHTER.getOrDefault(cell, published);
              assertThat(expected < published).as(cell).isEqualTo(TIGHTER.containsKey(cell));
              assertThat(gap(row, method)).as(cell).isCloseTo(expected, within(ROUNDING));
            });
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
