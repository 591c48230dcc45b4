package org.layercut.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.testing.Listed;
import org.layercut.instances.testing.PublishedValues;
import org.layercut.instances.testing.TestFiles;

class KnownValuesTest {
  private static final int LARGEST_LISTED = 1500;

  /**
   * After a change of the data or the fingerprint, copy target/known-values.tsv over the resource.
   */
  @Test
  void theTableMatchesTheBenchmarkData() throws IOException {
    Map<String, KnownValues.Entry> expected = new LinkedHashMap<>();
    addOwnResults("better-than-listed.jsonl", expected);
    addOwnResults("proved.jsonl", expected);
    for (PublishedValues.Value value : PublishedValues.all()) {
      PdtspInstance instance = (PdtspInstance) Instances.read(value.file());
      if (instance.size() <= LARGEST_LISTED) {
        expected.putIfAbsent(
            instance.fingerprint(),
            new KnownValues.Entry(
                instance.name(), value.upper(), value.lower() == value.upper(), value.source()));
      }
    }
    for (Listed listed : Listed.all()) {
      expected.putIfAbsent(
          listed.read().fingerprint(),
          new KnownValues.Entry(listed.name(), listed.value(), listed.proved(), listed.source()));
    }
    StringBuilder table = new StringBuilder("fingerprint\tname\tvalue\tproved\tsource\n");
    expected.forEach(
        (hash, e) ->
            table
                .append(
                    String.join(
                        "\t",
                        hash,
                        e.name(),
                        Decimals.exact(e.value()),
                        "" + e.proved(),
                        e.source()))
                .append('\n'));
    Files.writeString(Path.of("target/known-values.tsv"), table);
    assertThat(Path.of("src/main/resources/org/layercut/instances/known-values.tsv"))
        .hasContent(table.toString());
  }

  /**
   * Each route is checked, and none is dearer than the best known, which is listed to two decimals.
   */
  private static void addOwnResults(String name, Map<String, KnownValues.Entry> entries) {
    Path results = TestFiles.root().resolve("benchmarks/routes/" + name);
    Map<String, Map<String, String>> timed =
        TestFiles.table("tsptw/other-best-known.csv").stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("instance").replaceFirst("\\.(txt|tw)$", ""), row -> row));
    for (JsonValue result : Json.parse(TextFile.read(results))) {
      String stem = result.get("instance").text();
      String problem = result.get("problem").text();
      Instance instance =
          problem.equals("tdtsptw")
              ? Instances.read(
                  TestFiles.benchmark(
                      "tsptw/"
                          + timed.get(stem).get("set")
                          + "/"
                          + timed.get(stem).get("instance")),
                  ReadOptions.defaults().with("weights", "constant"))
              : Instances.read(
                  TestFiles.benchmark(
                      problem.equals("sop")
                          ? "sop/tsplib/" + stem + ".sop"
                          : "mpdtsp/class1/" + stem + ".tsp"));
      double cost =
          result.find("solution").isEmpty()
              ? Double.POSITIVE_INFINITY
              : SolutionFile.read(results, instance).check(instance).cost();
      assertThat(cost)
          .isEqualTo(
              result.find("objective").map(JsonValue::number).orElse(Double.POSITIVE_INFINITY));
      if (problem.equals("tdtsptw")) {
        assertThat(cost)
            .isCloseTo(Double.parseDouble(timed.get(stem).get("best_known")), within(0.005));
      }
      entries.put(
          instance.fingerprint(),
          new KnownValues.Entry(
              stem,
              cost,
              !result.get("status").text().equals("feasible"),
              "layercut auto, benchmarks/routes/" + name));
    }
  }

  @Test
  void contentCountsAndNamesDoNot(@TempDir Path folder) throws IOException {
    KnownValues known = KnownValues.load();
    Path original = TestFiles.benchmark("mpdtsp/class1/ESC12Q4max1.tsp");
    Instances.write(Instances.read(original), folder.resolve("mine.json"));
    assertThat(known.find(Instances.read(folder.resolve("mine.json"))).orElseThrow().value())
        .isEqualTo(2111);
    assertThat(
            known
                .find(Instances.read(original, ReadOptions.defaults().with("capacity", "5")))
                .orElseThrow()
                .name())
        .isEqualTo("ESC12Q5max1");
    Path impostor =
        Files.copy(TestFiles.sample("courier-1.tsp"), folder.resolve("ESC12Q4max1.tsp"));
    assertThat(known.find(Instances.read(impostor))).isEmpty();
  }
}
