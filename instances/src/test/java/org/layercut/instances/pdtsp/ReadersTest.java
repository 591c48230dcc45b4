package org.layercut.instances.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.instances.InputException;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.Verdict;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;

class ReadersTest {
  private static final String POINTS =
      "DIMENSION: 3|EDGE_WEIGHT_TYPE: EUC_2D|NODE_COORD_SECTION|1 0 0|2 3 4|3 6 8|";
  private static final String SOP =
      "TYPE: SOP|DIMENSION: 4|EDGE_WEIGHT_TYPE: EXPLICIT|EDGE_WEIGHT_FORMAT:"
          + " FULL_MATRIX|EDGE_WEIGHT_SECTION|";
  private static final String LOADS = POINTS + "CAPACITY: 3|DEMAND_DIMENSION: 1|DEMAND_SECTION|";
  private static final String JSON =
      "{\"version\":1,\"problem\":\"mpdtsp\",\"costs\":[[0,1],[1,0]],|";

  @TempDir Path folder;

  private PdtspInstance read(String lines) throws IOException {
    return read(lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
  }

  private PdtspInstance read(byte[] bytes) throws IOException {
    return (PdtspInstance) Instances.read(Files.write(folder.resolve("f.txt"), bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 9 1 2 3 1 9 4 5 2 4 9 6 3 5 6 9",
    "UPPER_ROW, 1 2 3 4 5 6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0"
  })
  void everyLayoutGivesTheSameMatrix(String layout, String numbers) throws IOException {
    PdtspInstance tsp =
        read(
            "DIMENSION: 4|EDGE_WEIGHT_TYPE: EXPLICIT|EDGE_WEIGHT_FORMAT: "
                + layout
                + "|EDGE_WEIGHT_SECTION|"
                + numbers);
    assertThat(IntStream.range(0, 16).map(k -> (int) tsp.cost(k / 4, k % 4)))
        .containsExactly(0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 3 4.2, 5",
    "CEIL_2D, 0 0, 3 4.2, 6",
    "MAN_2D, 0 0, 3 -4.6, 8",
    "MAX_2D, 0 0, 3 -4.6, 5",
    "ATT, 0 0, 30 40, 16",
    "EUC_3D, 0 0 0, 2 3 6, 7",
    "MAN_3D, 0 0 0, 2 3 6, 11",
    "MAX_3D, 0 0 0, 2 3 6, 6",
    "GEO, 0 0, 0 1.30, 167",
    "XRAY1, 1 0 0, 359 1 1, 200",
    "XRAY2, 0 0 0, 1 3 1, 200",
    "EXACT_2D, 0 0, 1.5 2, 2.5"
  })
  void everyMetricRoundsItsOwnWay(String metric, String a, String b, double distance)
      throws IOException {
    assertThat(
            read("DIMENSION: 2|EDGE_WEIGHT_TYPE: "
                    + metric
                    + "|NODE_COORD_SECTION|1 "
                    + a
                    + "|2 "
                    + b)
                .cost(0, 1))
        .isEqualTo(distance);
  }

  @Test
  void anSopMayComeWithOrWithoutHeadersAndDimension() throws IOException {
    String rows = "0 1 2 3|-1 0 -1 5|-1 6 0 7|-1 -1 -1 0";
    for (String text :
        List.of(
            SOP + rows,
            SOP + "4|" + rows,
            SOP + "4 " + rows.replace('|', ' '),
            rows,
            "4|" + rows)) {
      PdtspInstance sop = read(text);
      assertThat(sop.problem()).isEqualTo(Problem.SOP);
      assertThat(BruteForce.feasiblePaths(sop)).containsExactly(new int[] {0, 2, 1, 3});
      assertThat(BruteForce.optimum(sop)).isEqualTo(13);
    }
  }

  @Test
  void routesUseTheIdsOfTheFile() throws IOException {
    PdtspInstance tsp =
        read("NODE_COORD_SECTION|30 6 8|10 0 0|20 3 4|DIMENSION: 3|EDGE_WEIGHT_TYPE: EUC_2D");
    assertThat(tsp.check(Route.of(10, 30, 20, 10))).isEqualTo(Verdict.accept(20));
  }

  static Stream<Arguments> badFiles() {
    return Stream.of(
        Arguments.of(" | ", "1: the file is empty"),
        Arguments.of("Dear colleague", "1: not in a known format"),
        Arguments.of(POINTS.replace("3 6 8", "3 6"), "6: too few numbers"),
        Arguments.of(POINTS + "4 1 1", "7: too many numbers"),
        Arguments.of(
            POINTS.replace("3 6 8", "3 NaN 8"),
            "6: 'NaN' in NODE_COORD_SECTION is not a finite number"),
        Arguments.of(
            POINTS.replace("3 6 8", "3 6,5 8"),
            "6: '6,5' in NODE_COORD_SECTION is not a finite number (use a decimal point"),
        Arguments.of(POINTS.replace("3 6 8", "2 6 8"), "6: node id 2 is used twice"),
        Arguments.of(POINTS.replace("3 6 8", "3 6 1e300"), "4: the costs are too large"),
        Arguments.of(
            POINTS.replace(": 3", ": 2000000000"),
            "1: DIMENSION must be a whole number from 1 to 100000"),
        Arguments.of(POINTS + "DIMENSION: 4", "7: DIMENSION differs from that of line 1"),
        Arguments.of(
            POINTS + "CAPACTY: 4", "7: unknown keyword 'CAPACTY'; the nearest is 'CAPACITY'"),
        Arguments.of(POINTS + "FIXED_EDGES_SECTION|1 2", "8: fixed edges are not supported"),
        Arguments.of(
            POINTS + "TYPE: CVRP",
            "7: this file is of another problem, which layercut does not solve: vehicle routing"),
        Arguments.of(POINTS + "CAPACITY: 4", "7: the file ends without DEMAND_SECTION"),
        Arguments.of(LOADS + "1 2|2 -1|3 0", "11: commodity 1 is unbalanced"),
        Arguments.of(LOADS + "1 1|2 1|3 -2", "11: commodity 1 has a second source"),
        Arguments.of(
            LOADS + "1 -1|2 1|3 0",
            "11: precedence cycle: node 2 must precede 1, where the route starts"),
        Arguments.of(
            SOP + "0 1 2 3|-1 0 -1 5|-1 -1 0 7|-1 -1 -1 0",
            "8: precedence cycle: 3 before 2 before 3"),
        Arguments.of(SOP + "4|0 1 2 3|-1 0 5|-1 1 0 7|-1 -1 -1 0", "10: too few numbers"),
        Arguments.of(SOP + "0 1 2 3|-1 0 -2 5|-1 1 0 7|-1 -1 -1 0", "7: the cost -2 is negative"),
        Arguments.of(
            SOP.replace("SOP", "ATSP") + "0 1 2 3|-1 0 2 5|-1 1 0 7|-1 -1 -1 0",
            "1: -1 in a matrix of TYPE ATSP"),
        Arguments.of("0 1|1 0", "1: a matrix without -1 may mean a path or a tour"),
        Arguments.of(
            "3|1 0 0|2 1 1 0 3|3 2 2 0 2|-999", "3: node 2 and its partner 3 are not each other's"),
        Arguments.of(
            JSON + "\"capacty\":1}", "2: unknown field 'capacty'; the nearest is 'capacity'"),
        Arguments.of(JSON + "\"precedences\":[[1,7]]}", "2: there is no node 7"),
        Arguments.of(JSON + "\"capacity\":", "2: bad JSON"),
        Arguments.of("{\"version\":2}", "1: version 2 is unknown"),
        Arguments.of("[".repeat(100_000), "1: JSON is nested deeper"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badFiles")
  void aBadFileGetsOneLineWithItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("f.txt:" + message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void whatIsWrittenAsTsplibReadsBack() {
    for (int seed = 0; seed < 200; seed++) {
      PdtspInstance plain = RandomInstances.plain(seed, 7);
      Instances.write(plain, folder.resolve("a.tsp"));
      assertThat(BruteForce.optimum((PdtspInstance) Instances.read(folder.resolve("a.tsp"))))
          .isEqualTo(BruteForce.optimum(plain));
    }
  }
}
