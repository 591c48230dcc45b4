package org.layercut.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.testing.Case;
import org.layercut.solver.Layercut;
import org.layercut.solver.Method;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

class UndecidedLeafTest {
  /** The LP's flows may miss the checker's tolerance although their trucks would do. */
  @Test
  void aPointThatCannotBeDecodedIsNoProofWhereContinuousColumnsMatter() {
    Encoding undecided =
        new Encoding() {
          @Override
          public Optional<Solution> decode(double[] point) {
            return Optional.empty();
          }

          @Override
          public int[] encode(Solution solution) {
            return new int[0];
          }

          @Override
          public boolean integersDecide() {
            return false;
          }
        };
    Method method =
        new MilpMethod(
            new Method.Info("leaf", Method.Kind.FORMULATION, Set.of(Problem.HND), "", ""),
            List.of(),
            "",
            (instance, run) ->
                new MilpMethod.Preparation(
                    false,
                    () -> {},
                    model -> {
                      model.row("one").add(1, model.binary("x", 5)).atLeast(1);
                      return undecided;
                    }));
    Result result = Layercut.solve(Case.draw(Problem.HND, 1), method, Options.defaults());
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.lowerBound().orElseThrow()).isCloseTo(5, within(1e-9));
  }
}
