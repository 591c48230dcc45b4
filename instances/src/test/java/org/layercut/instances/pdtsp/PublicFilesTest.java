package org.layercut.instances.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.Route;
import org.layercut.instances.SolutionFile;
import org.layercut.instances.Verdict;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.PublishedValues;
import org.layercut.instances.testing.TestFiles;

class PublicFilesTest {
  @Test
  void optimalToursCostTheirPublishedValues() {
    Map<String, String> optima =
        TestFiles.table("tsplib/optima.csv").stream()
            .collect(Collectors.toMap(row -> row.get("instance"), row -> row.get("optimum")));
    assertThat(TestFiles.list(TestFiles.benchmark("tsplib/tsp"), ".*\\.opt\\.tour"))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            tour -> {
              String name = tour.getFileName().toString().replace(".opt.tour", ".tsp");
              Instance instance = Instances.read(tour.resolveSibling(name));
              assertThat(SolutionFile.read(tour, instance).check(instance))
                  .isEqualTo(Verdict.accept(Double.parseDouble(optima.get(name))));
            });
  }

  @Test
  void dumitrescuToursCostWhatTheirFilesSay() {
    assertThat(TestFiles.list(TestFiles.benchmark("tsppd/dumitrescu"), ".*\\.sol"))
        .hasSize(35)
        .allSatisfy(
            file -> {
              JsonValue stored = Json.parse(TextFile.read(file)).get(0);
              Instance instance = Instances.read(Path.of(file.toString().replace(".sol", ".txt")));
              Route route =
                  new Route(
                      stored.get("route").items().stream().map(node -> node.id() + 1).toList());
              assertThat(instance.check(route))
                  .isEqualTo(Verdict.accept(stored.get("cost").number()));
            });
  }

  @Test
  void smallFilesHaveTheirPublishedOptima() {
    assertThat(
            PublishedValues.all().stream()
                .filter(value -> value.file().toString().matches(".*(grubhub-0[23]|ESC07).*")))
        .hasSize(31)
        .allSatisfy(
            value ->
                assertThat(BruteForce.optimum((PdtspInstance) Instances.read(value.file())))
                    .isEqualTo(value.upper()));
  }

  @Test
  void demandsMayFollowTheEndMark() {
    assertThat(TestFiles.list(TestFiles.benchmark("mpdtsp/class1-large"), ".*"))
        .hasSize(16)
        .allSatisfy(
            file -> {
              PdtspInstance instance = (PdtspInstance) Instances.read(file);
              assertThat(file.toString()).contains("Q" + instance.capacity().orElseThrow() + "max");
              assertThat(instance.commodities()).isNotEmpty();
            });
  }

  @Test
  void aCapacityTurnsAnSopIntoItsClassOneInstance() {
    Instance derived =
        Instances.read(
            TestFiles.benchmark("sop/tsplib/br17.12.sop"),
            ReadOptions.defaults().with("capacity", "4"));
    assertThat(derived.fingerprint())
        .isEqualTo(
            Instances.read(TestFiles.benchmark("mpdtsp/class1/br17.12Q4max1.tsp")).fingerprint());
  }
}
