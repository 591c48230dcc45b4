package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instance;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

class FormulationModelTest {
  private static final Instance WORKSHOP = Layercut.read(TestFiles.sample("workshop.sop"));

  /** At most one step may go to a smaller id, or two if a helper variable is set. */
  @Test
  void sideConstraintsAgreeWithBruteForce() {
    for (int seed = 0; seed < 80; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 8);
      int allowed = 1 + seed % 2;
      double optimum =
          BruteForce.feasiblePaths(instance).stream()
              .filter(
                  path ->
                      IntStream.range(1, path.length)
                              .filter(p -> instance.id(path[p]) < instance.id(path[p - 1]))
                              .count()
                          <= allowed)
              .mapToDouble(path -> instance.check(instance.route(path)).cost())
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      try (FormulationModel model =
          FormulationModel.of(
              instance, Options.method(List.of("cutr", "cutr-star", "lcutr").get(seed % 3)))) {
        MPConstraint row = model.solver().makeConstraint(0, 1);
        row.setCoefficient(model.solver().makeVar(0, allowed - 1, seed % 4 < 2, "helper"), -1);
        for (int from = 1; from <= 8; from++) {
          for (int to = 1; to < from; to++) {
            model.arc(from, to).ifPresent(x -> row.setCoefficient(x, 1));
          }
        }

        Result result = model.solve();

        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(result.objective().orElse(Double.POSITIVE_INFINITY))
            .as(instance.name())
            .isEqualTo(optimum);
      }
    }
  }

  @Test
  void theFractionalArcsCostTheBound() {
    PdtspInstance instance = (PdtspInstance) WORKSHOP;
    try (FormulationModel model = FormulationModel.of(instance, Options.method("cutr"))) {
      double bound = model.bound().lowerBound().orElseThrow();

      assertThat(
              model.fractionalArcs().stream()
                  .mapToDouble(arc -> arc.value() * instance.cost(arc.from() - 1, arc.to() - 1))
                  .sum())
          .isCloseTo(bound, within(1e-5));
    }
  }

  @Test
  void takesGeneralIntegersWithCosts() {
    try (FormulationModel model = FormulationModel.of(WORKSHOP, Options.method("cutr"))) {
      double optimum = model.solve().objective().orElseThrow();
      MPVariable extra = model.solver().makeIntVar(0, 5, "count");
      model.solver().objective().setCoefficient(extra, -2);
      assertThat(model.solve().objective()).hasValue(optimum - 10);
      assertThat(extra.solutionValue()).isEqualTo(5);
    }
  }
}
