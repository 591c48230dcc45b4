package org.layercut.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.testing.Case;
import org.layercut.solver.Frame;
import org.layercut.solver.Layercut;
import org.layercut.solver.Method;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

class UndecidedLeafTest {
  /** The LP's flows may miss the checker's tolerance although their trucks would do. */
  @Test
  void aPointThatCannotBeDecodedIsNoProofWhereContinuousColumnsMatter() {
    Method method =
        Frame.of(Instance.class, Problem.HND)
            .formulation(
                "leaf",
                "",
                "",
                (model, job) -> {
                  model.row("one").add(1, model.binary("x", 5)).atLeast(1);
                  return point -> Optional.empty();
                });
    Result result =
        Layercut.solve(
            Case.draw(Problem.HND, 1), method, Options.defaults().with("heuristics", "false"));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.lowerBound().orElseThrow()).isCloseTo(5, within(1e-9));
    assertThat(result.statistics())
        .containsEntry("stoppedBy", "the method ended without closing the gap");
  }
}
