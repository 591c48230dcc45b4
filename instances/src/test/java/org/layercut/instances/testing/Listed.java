package org.layercut.instances.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;

/**
 * A value of the benchmark folder for a problem beyond the m-PDTSP, with the way to read its
 * instance.
 */
public record Listed(
    String name, Path file, ReadOptions options, double value, boolean proved, String source) {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  public Instance read() {
    return Instances.read(file, options);
  }

  public static List<Listed> all() {
    return Stream.of(lifo(), sequencing(), drones(), cab(), ap(), facilities(), trees())
        .flatMap(List::stream)
        .toList();
  }

  public static List<Listed> cab() {
    return rows(
        "hub-cab/optima.csv",
        row -> "hub-cab/CAB25.txt",
        row ->
            PLAIN
                .with("nodes", row.get("instance").substring(3))
                .with("discount", parameter(row, "transfer"))
                .with("hub-cost", parameter(row, "fixed")));
  }

  public static List<Listed> ap() {
    return rows(
        "hub-ap/optima.csv",
        row -> "hub-ap/" + row.get("instance"),
        row ->
            row.get("instance").startsWith("zetina")
                ? PLAIN
                : PLAIN.with(
                    "hub-cost-file",
                    TestFiles.benchmark("hub-ap/" + parameter(row, "fixed")).toString()));
  }

  public static List<Listed> facilities() {
    return rows(
        "ufl-orlib/optima.csv", row -> "ufl-orlib/" + row.get("instance") + ".txt", row -> PLAIN);
  }

  public static List<Listed> trees() {
    return rows("pcstp/optima.csv", row -> "pcstp/" + row.get("instance"), row -> PLAIN);
  }

  /** The variants in which the truck visits a node once. */
  public static List<Listed> drones() {
    return Stream.of("tspd-agatz/", "tspd-poikonen/")
        .flatMap(
            folder ->
                TestFiles.table(folder + "optima.csv").stream()
                    .filter(
                        row -> row.get("parameters").matches(".*revisits=no;variant=(no-)?loops"))
                    .map(
                        row -> {
                          ReadOptions options =
                              PLAIN.with(
                                  "loops",
                                  String.valueOf(parameter(row, "variant").equals("loops")));
                          return of(
                              row,
                              folder + row.get("instance") + ".txt",
                              parameter(row, "alpha").isEmpty()
                                  ? options
                                  : options.with("speed-ratio", parameter(row, "alpha")));
                        }))
        .toList();
  }

  private static List<Listed> lifo() {
    return rows(
        "tsppdl/values.csv",
        row -> "tsplib/tsp/" + row.get("instance").split("_")[0] + ".tsp",
        row ->
            PLAIN.with(
                "pairing",
                TestFiles.benchmark("tsppdl/match_" + row.get("instance") + ".mtc").toString()));
  }

  private static List<Listed> sequencing() {
    return Stream.of(
            rows(
                "tdtsp/deliveryman-optima.csv",
                row -> "tsplib/tsp/" + row.get("instance") + ".tsp",
                row -> PLAIN.withProblem(Problem.TDTSP)),
            rows(
                "tsptw/dumas-optima.csv",
                row -> "tsptw/dumas/" + row.get("instance") + ".txt",
                row -> PLAIN.with("weights", "constant")))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Listed> rows(
      String table,
      Function<Map<String, String>, String> file,
      Function<Map<String, String>, ReadOptions> options) {
    return TestFiles.table(table).stream()
        .map(row -> of(row, file.apply(row), options.apply(row)))
        .filter(listed -> Files.exists(listed.file))
        .toList();
  }

  private static Listed of(Map<String, String> row, String file, ReadOptions options) {
    return new Listed(
        row.get("instance"),
        TestFiles.benchmark(file),
        options,
        Double.parseDouble(
            row.getOrDefault("optimum", row.getOrDefault("value", row.get("best_known")))),
        row.getOrDefault("status", "optimal").equals("optimal"),
        row.get("source").split(";")[0]);
  }

  private static String parameter(Map<String, String> row, String key) {
    Matcher value = Pattern.compile("\\b" + key + "=([^;]*)").matcher(row.get("parameters"));
    return value.find() ? value.group(1) : "";
  }
}
