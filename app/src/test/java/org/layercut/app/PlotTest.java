package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.app.plot.Texts;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Link;
import org.layercut.instances.testing.TestFiles;
import org.layercut.model.ArcVariables;
import org.layercut.solver.Layercut;
import org.layercut.solver.LpSolution;
import org.layercut.solver.OpenModel;
import org.layercut.solver.Options;

class PlotTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "courier-1.tsp | capacity 7 | commodity, with its quantity",
        "workshop.sop | precedence | customer",
        "bakery.tsptw --set weights=deliveryman | [60, 330] | its time window",
        "village.txt | depot | customer",
        "warehouses.ufl | facility | customer",
        "fibre.stp | with a prize | edge",
        "courier-1.tsp --method cutr:+capacity | cutr:+capacity LP | 4\u21925\u00a0(5)",
        "workshop.sop --method cutr | 2<5, 3<7 | value as written",
        "bakery.tsptw --set weights=deliveryman --method time-space | [60, 330] | value 1",
        "parcels.ap --method flow | open 0.69 | Arrows assign sites to hubs",
        "courier-1.tsp --method lcutr --layers | load on leaving | 82 copies and 696 arcs",
        "workshop.sop --method position --layers | position | unused arc"
      })
  void aPictureSaysWhatItShows(String line, String one, String other) throws Exception {
    assertThat(String.join("\n", plot((Object[]) line.split(" ")))).contains(one, other);
  }

  @Test
  void aRouteHasTheTimesOfItsVisits() throws Exception {
    Path route =
        Files.writeString(folder.resolve("r.json"), "{\"route\": [1, 4, 6, 2, 3, 5, 7, 1]}");

    assertThat(plot("bakery.tsptw", route, "--set", "weights=deliveryman"))
        .contains("63 in [0, 150]", "123 in [60, 330]", "384 in [0, 900]");
  }

  @Test
  void theInventoryLpHasNoArrowheads() {
    Instance dairy = Instances.read(TestFiles.sample("dairy.irp"));
    try (OpenModel model = Layercut.model(dairy, Options.defaults().withMethod("vehicle-index"))) {
      assertThat(Instances.picture(dairy).fractional(model.relax().links()).scene().lines())
          .isNotEmpty()
          .noneMatch(line -> line.pen().arrow());
    }
  }

  @Test
  void aHubLpWithoutSpokesShowsItsHubsAndTrucks() throws Exception {
    Path file = folder.resolve("h.json");
    Invocation.of("generate", "hnd", "--set", "nodes=4", "--set", "hub-cost=0", "--output", file);

    assertThat(plot(file, "--method", "flow")).contains("hub", "lane, with its trucks");
  }

  @Test
  void theLayeredFlowAddsUpToTheLpsArcs() {
    Instance courier = Instances.read(TestFiles.sample("courier-1.tsp"));
    try (OpenModel model = Layercut.model(courier, Options.defaults().withMethod("lcutr"))) {
      LpSolution lp = model.relax();
      ArcVariables z =
          model.notes().graphs().stream()
              .filter(arcs -> !arcs.graph().isOriginal())
              .findFirst()
              .orElseThrow();
      double[] flow = lp.flow(z).values();

      assertThat(lp.links()).isNotEmpty();
      for (Link link : lp.links()) {
        assertThat(
                Arrays.stream(z.graph().leaving(link.from() - 1))
                    .filter(arc -> z.graph().location(z.graph().head(arc)) == link.to() - 1)
                    .mapToDouble(arc -> flow[arc])
                    .sum())
            .isCloseTo(link.value(), within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "courier-1.tsp --layers, needs a --method",
    "courier-1.tsp --method cutr --layers, has no layered graph",
    "courier-1.tsp --method cutr:capacity, after a colon",
    "courier-3.tsp --method plcutr --layers, 97 states and 5261 arcs"
  })
  void whatCannotBeDrawnGetsOneLineAndNoFile(String line, String cause) {
    Invocation run = run((Object[]) line.split(" "));

    assertThat(run.status()).isEqualTo(Cli.BAD_INPUT);
    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  private List<String> plot(Object... words) throws Exception {
    assertThat(run(words).err()).isEmpty();
    return Texts.of(Files.readString(folder.resolve("x.svg"))).legible().words();
  }

  private Invocation run(Object... words) {
    return Invocation.of(
        Stream.concat(Stream.of("plot", "--output", folder.resolve("x.svg")), Stream.of(words))
            .toArray());
  }
}
