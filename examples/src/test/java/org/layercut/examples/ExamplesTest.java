package org.layercut.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

class ExamplesTest {
  private static final Path FILE =
      Path.of(System.getProperty("layercut.root"), "instances/samples/workshop.sop");
  private static final Instance INSTANCE = Layercut.read(FILE);

  @Test
  void solvePrintsTheOptimum() {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      Solve.main(new String[] {FILE.toString()});
    } finally {
      System.setOut(original);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("optimal, objective 330");
  }

  @Test
  void theSideConstraintHolds() {
    Result result =
        SideConstraint.withNeighbours(Layercut.read(FILE.resolveSibling("courier-1.tsp")), 2, 14);
    List<Integer> route = ((Route) result.solution().orElseThrow()).nodes();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Math.abs(route.indexOf(2) - route.indexOf(14))).isOne();
  }

  @Test
  void theSoftConstraintCostsItsFee() {
    LifoInstance instance =
        (LifoInstance) Instances.generate(Problem.TSPPDL, Map.of("requests", "5"), 1);
    Result result = SoftConstraint.solve(instance, 2, 7);
    List<Integer> route = ((Route) result.solution().orElseThrow()).nodes();
    long back =
        IntStream.range(1, route.size()).filter(p -> route.get(p) < route.get(p - 1)).count();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(back).isGreaterThan(2);
    assertThat(result.objective().orElseThrow())
        .isCloseTo(instance.check(new Route(route)).cost() + 7 * (back - 2), within(1e-6));
  }

  @Test
  void theTimeDependentFormulationKeepsTheContract() {
    ContractKit.of(Problem.TDTSP).check(PositionPath.METHOD);
  }

  @Test
  void theNewFormulationPassesAnAudit() {
    Result known = Layercut.solve(INSTANCE, Options.defaults());
    Result audited =
        Layercut.solve(INSTANCE, Options.method("mtz").withAudit(known.solution().orElseThrow()));

    assertThat(audited.objective()).isEqualTo(known.objective());
    assertThat(audited.statistics()).containsEntry("audit", "passed");
  }

  @Test
  void theNewFamilyCanBeSwitchedOff() {
    Instance courier = Layercut.read(FILE.resolveSibling("courier-1.tsp"));

    assertThat(
            Layercut.bound(courier, Options.method("mtz").withCuts("two-cycle", false))
                .lowerBound()
                .orElseThrow())
        .isLessThan(Layercut.bound(courier, Options.method("mtz")).lowerBound().orElseThrow());
  }
}
