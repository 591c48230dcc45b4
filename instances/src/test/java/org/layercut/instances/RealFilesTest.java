package org.layercut.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.Sample;

/** Files as people and other programs write them. In a text, | ends a line. */
class RealFilesTest {
  private static final String POINTS =
      "DIMENSION: 4|EDGE_WEIGHT_TYPE: EUC_2D|NODE_COORD_SECTION|1 0 0|2 30 0|3 30 40|4 0 40|";
  private static final String GRAPH =
      "SECTION Graph|Nodes 2|Edges 1|E 1 2 4|END|SECTION Terminals|Terminals 1|T 1|END|";
  private static final String SITES = "name,x,y|A,0,0|B,3,0|C,3,4|D,0,4|";
  private static final double NO = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n').replace('~', '|'));
  }

  /** A setting's value with a comma is the text of a second file. */
  private Instance read(String text, String... settings) throws IOException {
    ReadOptions options = ReadOptions.defaults();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      options =
          parts[0].equals("problem")
              ? options.withProblem(Problem.named(parts[1]))
              : options.with(
                  parts[0],
                  parts[1].contains(",")
                      ? write(parts[0] + ".csv", parts[1]).toString()
                      : parts[1]);
    }
    return Instances.read(write("f.txt", text), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,B,C|A,0,1.5,|B,3,0,4|C,5,6,0",
        "Distances in May;;;|from/to;A;B;C|C;5;6;0|a;0;1,5;inf|B;3;0;4",
        "A,B,C|0,1.5,NULL|3,0,4|5,6,0",
        "A,B,C|A,0,1.5,Inf|B,3,0,4|C,5,6,0",
        "A,0,1.5,|B,3,0,4|C,5,6,0",
        "0,1.5,|3,0,4|5,6,0",
        ",1.5,|3,,4|5,6,",
        ",0,1,2|0,0,1.5,|1,3,0,4|2,5,6,0",
        "0,1,2|0,1.5,|3,0,4|5,6,0",
        "\tA\tB\tC|A\t0\t1.5\t|B\t3\t0\t4|C\t5\t6\t0",
        ",A,B,C,,|A,0,1.5,,,|B,3,0,4,,|C,5,6,0,,|,,,,,",
        "{\"version\":1,\"problem\":\"tsp\",\"costs\":[[0,1.5,null],[3,0,4],[5,6,null]]}"
      })
  void everyLayoutGivesTheSameMatrix(String text) throws IOException {
    PdtspInstance tsp = (PdtspInstance) read(text);
    assertThat(tsp.costs().matrix())
        .isDeepEqualTo(new double[][] {{0, 1.5, NO}, {3, 0, 4}, {5, 6, 0}});
    assertThat(tsp.warnings()).isEmpty();
    assertThat(tsp.check(tsp.route(new int[] {0, 2, 1, 3})).violation())
        .hasValue("the arc from node 1 to node 3 is forbidden");
    Instances.write(tsp, folder.resolve("copy.tsp"));
    Instance copy = Instances.read(folder.resolve("copy.tsp"));
    assertThat(copy.fingerprint()).isEqualTo(tsp.fingerprint());
    assertThat(copy.names()).isEqualTo(tsp.names());
  }

  static Stream<Arguments> goodFiles() {
    return Stream.of(
        Arguments.of(
            POINTS + "DEPOT_SECTION|3|-1|VEHICLES: 1|EDGE_WEIGHT_FORMAT: FUNCTION|BEST_KNOWN: 140",
            "",
            140),
        Arguments.of(
            POINTS.replace(": 4", ": 4 (towns)")
                + "COMMENT a remark|FIXED_EDGES_SECTION|-1|TOUR_SECTION|1 3 2 4 -1",
            "",
            140),
        Arguments.of(
            POINTS + "EDGE_DATA_FORMAT: EDGE_LIST|EDGE_DATA_SECTION|1 3|3 2|2 4|4 1|1 2|-1",
            "",
            180),
        Arguments.of(
            POINTS + "EDGE_DATA_FORMAT: ADJ_LIST|EDGE_DATA_SECTION|1 2 3 -1|4 2 3 -1|-1", "", 160),
        Arguments.of(POINTS.replace("EUC_2D", "FLOOR_2D").replace("30 0", "30.9 0"), "", 140),
        Arguments.of(
            POINTS + "TYPE: TSPTW|TIME_WINDOW_SECTION|1 0 500|3 0 50|2 0 500|4 0 500", "", 160),
        Arguments.of(GRAPH + "SECTION Presolve|Fixed 0|END|SECTION Drawing|x|END", "", 0),
        Arguments.of("0\t1\t2\t|-1\t0\t4\t|-1\t-1\t0\t", "", 5),
        Arguments.of("x,y|0,0|3,0|3,4|0,4", "", 14),
        Arguments.of(SITES, "end=c", 11),
        Arguments.of(SITES, "precedences=before,after|C,B|C,D", 16),
        Arguments.of("NÂME,x,y,before|B,3,0,|Dépôt,0,0,|C,3,4,B~D|D,0,4,", "", 16),
        Arguments.of(SITES + "E,0,2", "problem=tsppdl orders=from,to|B,E|C,D", 14),
        Arguments.of(
            "name,x,y,earliest,latest|A,0,0,,|B,3,0,,|C,3,4,0,5|D,0,4,,", "problem=tdtsptw", 16),
        Arguments.of(
            ",A,B,C|A,0,1,9|B,9,0,1|C,1,9,0",
            "windows=name,earliest,latest|A,8:00,9:00|B,8:10,8:30|C,8:00,8:09",
            27),
        Arguments.of(SITES, "problem=tspd truck-metric=manhattan speed-ratio=0.001", 14));
  }

  @ParameterizedTest
  @MethodSource("goodFiles")
  void aGoodFileIsReadWithoutAWarning(String text, String settings, double optimum)
      throws IOException {
    Instance instance = read(text, settings.isEmpty() ? new String[0] : settings.split(" "));
    assertThat(Case.optimum(instance)).isEqualTo(optimum);
    assertThat(instance.warnings()).isEmpty();
    Instances.write(instance, folder.resolve("copy.json"));
    assertThat(Instances.read(folder.resolve("copy.json")).names()).isEqualTo(instance.names());
  }

  static Stream<Arguments> doubtfulFiles() {
    return Stream.of(
        Arguments.of(",A,B,C|A,0|B,3,0|C,5,6,0", "", "mirror=false"),
        Arguments.of(",1,2,3|1,,5,6|2,5,,7|3,6,7,", "", "labels=false"),
        Arguments.of("0,-1,2|3,0,4|5,6,0", "", "negative numbers"),
        Arguments.of("1,2,3|3,5,4|5,6,9", "", "the diagonal"),
        Arguments.of("0;1.250;2|3;0;4|5;6;0", "", "thousands separator"),
        Arguments.of("name,x,y,latest|A,0,0,9|B,3,0,5", "", "--problem tdtsptw"),
        Arguments.of("name,x,y,demand|A,0,0,0|B,3,0,5", "", "orders=FILE"),
        Arguments.of("name,x,y,lat,lon|A,0,0,1,1|B,3,0,2,2", "", "latitude and longitude are not"),
        Arguments.of(SITES, "problem=sop", "no goods or precedences"),
        Arguments.of(
            "name,x,y,holding cost,day 1|A,0,0,1,4|B,3,0,1,5", "", "'A' is taken for the depot"),
        Arguments.of(
            "name,x,y,holding cost,day 1,max stock|Depot,0,0,1,0,|B,3,0,1,5,9",
            "",
            "'max stock' is not read"),
        Arguments.of(
            "name,x,y,hub cost,capacity|A,0,0,1,4|B,3,0,1,5",
            "discount=1 flows=from,to,volume|A,B,1",
            "'capacity' is not read"),
        Arguments.of(
            "DIMENSION: 3|EDGE_WEIGHT_TYPE: EUC_2D|NODE_COORD_SECTION|1 0.1 0.2|2 0.9 0.3|3 0.4 0.8",
            "",
            "EXACT_2D"),
        Arguments.of(
            "TYPE: TSP|DIMENSION: 2|EDGE_WEIGHT_TYPE: EXPLICIT|EDGE_WEIGHT_FORMAT: FULL_MATRIX|EDGE_WEIGHT_SECTION|0 1|2 0",
            "",
            "not symmetric"),
        Arguments.of(POINTS + "SCALE: 100", "", "SCALE"),
        Arguments.of(
            POINTS + "SERVICE_TIME: 2|TIME_WINDOW_SECTION|1 0 500|3 0 500|2 0 500|4 0 500",
            "",
            "costs 6 more"),
        Arguments.of("1 2|3 4|5 6|7 8|9 1|2 3|4 5|6 7", "problem=tsp", "if they are points"),
        Arguments.of("5|1 0 0|3 1 0 0 4|2 2 0 0 5|5 3 0 1 2|4 4 0 1 3|-999", "", "partners=rows"),
        Arguments.of(
            "3|0 1 2|1 0 9|4 4 0|0 5 5|5 0 5|5 5 0",
            "discount=1 hub-cost=1 matrices=flows-first",
            "scale=1"),
        Arguments.of("3|0 0|1 0|0 1|1 1 1|1 1 1|1 1 1|2|3|0.75|2", "hub-cost=1", "p-hub"),
        Arguments.of(GRAPH + "SECTION Presolve|Fixed 12|END", "", "leaves out the 12"),
        Arguments.of("3|0.1 0.2 depot|0.7 0.3 a|0.5 0.9 b", "", "rounding=none"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("doubtfulFiles")
  void aGuessOrALossGetsOneWarning(String text, String settings, String warning)
      throws IOException {
    assertThat(read(text, settings.isEmpty() ? new String[0] : settings.split(" ")).warnings())
        .singleElement()
        .asString()
        .contains("f.txt:", warning)
        .doesNotContain("\n");
  }

  static Stream<Arguments> refusedFiles() {
    return Stream.of(
        Arguments.of("NAME: a|TYPE: GTSP|ODD_KEY: 1|" + POINTS, "generalised"),
        Arguments.of("COST_LIMIT: 5|" + POINTS, "orienteering"),
        Arguments.of(
            POINTS + "CAPACITY: 9|DEMAND_SECTION|1 0|2 1|3 1|4 1|DEPOT_SECTION|1|-1",
            "vehicle routing"),
        Arguments.of(POINTS + "TYPE: CVRPTW|TIME_WINDOW_SECTION|1 0 1", "VRPTW"),
        Arguments.of(POINTS + "SALESMEN: 3", "several vehicles"),
        Arguments.of("TYPE: TOUR|TOUR_SECTION|1|2|-1", "a tour, not an instance"),
        Arguments.of("C101|VEHICLE|NUMBER   CAPACITY|25 200", "Solomon"),
        Arguments.of("c a graph|p edge 3 1|e 1 2", "DIMACS"),
        Arguments.of("NAME diet|ROWS| N cost", "MPS"),
        Arguments.of("4 3 2|1 2 5|2 3 5|3 4 5", "p-median"),
        Arguments.of(GRAPH.replace("Edges 1|E", "Arcs 1|A"), "arborescence"),
        Arguments.of(GRAPH.replace("E 1 2 4", "E 1 2"), "MWCS"),
        Arguments.of("7 7 7 7 7|1 2 3", "not in a known format; tried json"),
        Arguments.of("PK\3\4rest", "save the sheet as CSV"),
        Arguments.of(",A,B,C|A,0,1,2|B,3,0|C,5,6,0", "needs 3 cells"),
        Arguments.of(",A,B,C|A,0,1,2|X,3,0,4|C,5,6,0", "'X' has no column"),
        Arguments.of(",A,B,C|A,0,n/a,2|B,3,0,4|C,5,6,0", "'n/a' is no cost"),
        Arguments.of(",A,B,Total|A,0,1,1|B,3,0,3|Total,3,1,4", "row of sums"),
        Arguments.of("name,x,y,before|A,0,0,|B,1,0,C|C,2,0,B", "'B' before"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusedFiles")
  void aRefusalNamesItsTrueCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("nearest");
  }

  @Test
  void onlyASlipGetsTheNearestName() {
    List<String> known = List.of("CAPACITY", "TYPE", "DIMENSION");
    assertThat(
            Stream.of("CAPACTY", "TPYE", "DIMENS")
                .map(typed -> Names.unknown("keyword", typed, known)))
        .allMatch(message -> message.contains("nearest"));
    assertThat(Names.unknown("keyword", "SPEED", known))
        .endsWith("expected one of CAPACITY, TYPE, DIMENSION");
  }

  @Test
  void shortDecimalsAreParsedExactly() {
    new Random(1)
        .longs(20_000, 0, 99_999_999_999_999L)
        .mapToObj(digits -> BigDecimal.valueOf(digits, (int) (digits % 14)).toPlainString())
        .forEach(text -> assertThat(Decimals.parse(text)).isEqualTo(Double.parseDouble(text)));
  }

  @Test
  void onlyTheSampleWithoutItsWeightsHasAWarning() {
    assertThat(
            Sample.all().stream()
                .filter(sample -> !sample.read().warnings().isEmpty())
                .map(Sample::name))
        .containsExactly("bakery.tsptw");
  }
}
