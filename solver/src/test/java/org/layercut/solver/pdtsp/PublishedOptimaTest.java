package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.SolutionFile;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.testing.PublishedValues;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Layercut;
import org.layercut.solver.Method;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

class PublishedOptimaTest {
  @Test
  void ourStoredRoutesBeatTheListedValues() throws IOException {
    Path routes = TestFiles.root().resolve("benchmarks/routes/better-than-listed.jsonl");
    String text = Files.readString(routes);
    List<PublishedValues.Value> beaten =
        PublishedValues.all().stream()
            .filter(value -> text.contains("\"" + TextFile.stem(value.file()) + "\""))
            .toList();

    assertThat(beaten)
        .hasSize((int) text.lines().count())
        .allSatisfy(
            value -> {
              Instance instance = Layercut.read(value.file());
              assertThat(SolutionFile.read(routes, instance).check(instance).cost())
                  .isLessThan(value.upper())
                  .isGreaterThanOrEqualTo(value.lower());
            });
  }

  static Stream<String> exactMethods() {
    return Catalogue.load().methods(Problem.MPDTSP).stream()
        .map(Method::info)
        .filter(info -> info.kind() != Method.Kind.HEURISTIC)
        .map(Method.Info::name);
  }

  /** The slowest formulations take every fourth file, or with {@code -Dlayercut.allRows} all. */
  @ParameterizedTest
  @MethodSource("exactMethods")
  void solvesTheFilesWithFiveRequestsAndProvesInfeasibility(String method) {
    List<PublishedValues.Value> values =
        PublishedValues.all().stream()
            .filter(value -> value.file().getFileName().toString().matches("m5Q.*|ESC12Q3max1.tsp"))
            .toList();
    assertThat(values).hasSizeGreaterThan(30);
    int step =
        method.matches("position|plcutr.*") && System.getProperty("layercut.allRows") == null
            ? 4
            : 1;
    IntStream.range(0, values.size())
        .filter(k -> k % step == 0 || Double.isInfinite(values.get(k).upper()))
        .mapToObj(values::get)
        .parallel()
        .forEach(
            value -> {
              Result result =
                  Layercut.solve(
                      Layercut.read(value.file()), Options.method(method).withThreads(1));
              assertThat(result.status())
                  .as(result.toString())
                  .isEqualTo(Double.isFinite(value.upper()) ? Status.OPTIMAL : Status.INFEASIBLE);
              assertThat(result.objective().orElse(Double.POSITIVE_INFINITY))
                  .as(result.toString())
                  .isEqualTo(value.upper());
            });
  }
}
