package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.Catalogue;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Recipe;
import org.layercut.solver.Result;

class DiagramBoundTest {
  @ParameterizedTest
  @CsvSource({"mdd-capacity, 1", "mdd-capacity, 4", "mdd-tour, 4", "mdd-tour, 30"})
  void multipliersReachThePlainDiagramAndTheLpOfModelP(String method, String width) {
    int stronger = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = RandomInstances.plain(seed, 9 + seed % 5);
      Options options = Options.method(method).with("width", width);
      double lagrangian = bound(instance, options);
      double plain =
          bound(instance, options.with("beta", "false").with("mu", "false").with("sigma", "false"));

      assertThat(lagrangian)
          .as(instance.name())
          .isGreaterThanOrEqualTo(plain)
          .isGreaterThanOrEqualTo((1 - 1e-4) * bound(instance, Options.method("position")));
      stronger += lagrangian > plain + 1 ? 1 : 0;
    }
    assertThat(stronger).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mdd-capacity", "mdd-tour"})
  void anUnlimitedDiagramIsExact(String method) {
    for (int seed = 0; seed < 60; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 9);
      assertThat(bound(instance, Options.method(method).with("width", "unlimited")))
          .isCloseTo(BruteForce.optimum(instance), within(1e-6));
    }
  }

  /** Figure 4: the multipliers of (2) gain the most, and as published they are the only ones. */
  @Test
  void asPublishedOnlyTheVisitsAreDualisedAndTheyGainTheMost() {
    Options published = Options.method("mdd-tour").with("width", "8").with("as-published", "true");
    Options plain = published.with("beta", "false");
    double beta = 0;
    double mu = 0;
    double sigma = 0;
    for (int seed = 0; seed < 6; seed++) {
      Instance instance = pairs(seed);
      double base = bound(instance, plain);
      assertThat(bound(instance, plain.with("mu", "false").with("sigma", "false"))).isEqualTo(base);
      beta += bound(instance, published) - base;
      mu += bound(instance, plain.with("mu", "true")) - base;
      sigma += bound(instance, plain.with("sigma", "true")) - base;
    }
    assertThat(List.of(mu, sigma)).allMatch(gain -> gain > 0);
    assertThat(beta).isGreaterThan(mu).isGreaterThan(sigma);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mdd-capacity", "mdd-tour", "mdd-additive"})
  void asPublishedTheSearchIsExactAndHasNoHelp(String method) {
    UnaryOperator<Options> published =
        options -> options.with("as-published", "true").with("width", "3");
    ContractKit.of(Problem.MPDTSP)
        .withSeeds(0, 12)
        .withOptions(published)
        .check(Catalogue.load().find(Problem.MPDTSP, method));
    Recipe recipe =
        Layercut.solve(
                Layercut.read(TestFiles.sample("workshop.sop")),
                published.apply(Options.method(method)))
            .recipe();

    assertThat(recipe.heuristics()).isEmpty();
    assertThat(recipe.solutionBy()).contains(method);
    assertThat(recipe.models())
        .first()
        .isEqualTo(method.equals("mdd-additive") ? "cutr-star" : "lagrangian-diagram");
  }

  @Test
  void theBundleStopsWhereRoundOffHidesTheGain() {
    PdtspInstance hugeCosts = RandomInstances.awkward(328);

    assertThat(
            bound(hugeCosts, Options.method("mdd-tour").with("width", "1").with("beta", "false")))
        .isLessThanOrEqualTo(BruteForce.optimum(hugeCosts));
  }

  @Test
  void aSmallDiagramExportsToDotWithItsShortestPath(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("d.dot");
    Layercut.export(
        Layercut.read(TestFiles.sample("workshop.sop")),
        Options.method("mdd-tour").with("width", "3"),
        file);

    assertThat(Files.readString(file))
        .startsWith("digraph")
        .contains("u0_0 -> u1_0 [label=\"1\", penwidth=3]");
    assertThat(Files.readAllLines(file)).filteredOn(line -> line.contains("penwidth")).hasSize(12);
  }

  private static Instance pairs(int seed) {
    return Instances.generate(
        Problem.MPDTSP, Map.of("class", "3", "commodities", "7", "capacity", "10"), seed);
  }

  private static double bound(Instance instance, Options options) {
    Result result = Layercut.bound(instance, options);
    assertThat(result.converged()).contains(true);
    return result.lowerBound().orElse(Double.POSITIVE_INFINITY);
  }
}
