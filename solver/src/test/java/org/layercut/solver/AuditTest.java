package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Solution;
import org.layercut.instances.testing.TestFiles;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.pdtsp.Cutr;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;
import org.layercut.solver.pdtsp.FormulationMethod;

class AuditTest {
  private static final Instance INSTANCE = Layercut.read(TestFiles.sample("courier-1.tsp"));
  private static final Solution OPTIMUM =
      Layercut.solve(INSTANCE, Options.defaults()).solution().orElseThrow();

  /** Forbids every fractional arc. */
  private record WrongCuts() implements Separator {
    @Override
    public CutFamily family() {
      return new CutFamily("wrong", "", "");
    }

    @Override
    public void separate(double[] point, Round round) {
      IntStream.range(0, point.length)
          .filter(j -> point[j] > 0.01 && point[j] < 0.99)
          .forEach(j -> round.add(Row.atMost("wrong", new int[] {j}, 0)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cutr-star", "mcf", "lcutr-plus-star"})
  void ourOwnMethodsPass(String method) {
    Result result = Layercut.solve(INSTANCE, Options.method(method).withAudit(OPTIMUM));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.statistics()).containsEntry("audit", "passed");
  }

  @Test
  void namesAWrongCut() {
    assertThatThrownBy(() -> audit((model, x) -> model.require(new WrongCuts(), x)))
        .isInstanceOf(AuditFailure.class)
        .hasMessageMatching(
            "a cut of family wrong removes the solution: x_\\d+_\\d+ is 1.000, over 0");
  }

  @Test
  void namesAWrongRow() {
    assertThatThrownBy(
            () ->
                audit(
                    (model, x) ->
                        model.row("stay_home").addAll(1, x::of, x.graph().out(0)).atMost(0)))
        .isInstanceOf(AuditFailure.class)
        .hasMessageContaining("the row stay_home");
  }

  private static void audit(BiConsumer<Model, ArcVariables> fault) {
    Method method =
        FormulationMethod.of(
            "faulty",
            "",
            "",
            (model, network) -> {
              ArcVariables x = new Cutr().addTo(model, network);
              fault.accept(model, x);
              return x;
            });
    Layercut.solve(INSTANCE, method, Options.defaults().withAudit(OPTIMUM));
  }
}
