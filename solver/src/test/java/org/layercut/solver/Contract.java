package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.layercut.instances.Instance;

/**
 * What every result has to satisfy, given the optimum from brute force (infinite if there is none).
 */
public final class Contract {
  private Contract() {}

  public static void holdsForSolve(Instance instance, double optimum, Options options) {
    Result result = Layercut.solve(instance, options);
    String what = result.toString();
    result
        .solution()
        .ifPresent(
            solution ->
                assertThat(instance.check(solution).cost())
                    .as(what)
                    .isEqualTo(result.objective().orElseThrow()));
    if (Layercut.method(instance.problem(), options, false).info().kind()
        == Method.Kind.HEURISTIC) {
      assertThat(result.status())
          .as(what)
          .isEqualTo(Double.isFinite(optimum) ? Status.FEASIBLE : Status.UNKNOWN);
      assertThat(result.lowerBound()).as(what).isEmpty();
    } else if (Layercut.method(instance.problem(), options, false).info().kind()
        == Method.Kind.RELAXATION) {
      assertThat(result.lowerBound().orElseThrow())
          .as(what)
          .isLessThanOrEqualTo(optimum * (1 + 1e-12));
    } else if (Double.isFinite(optimum)) {
      double tolerance = instance.hasIntegerCosts() ? 0 : 1e-6 * Math.abs(optimum);
      assertThat(result.status()).as(what).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow()).as(what).isCloseTo(optimum, within(tolerance));
      assertThat(result.lowerBound().orElseThrow())
          .as(what)
          .isBetween(optimum - tolerance, optimum + 1e-6 * tolerance);
    } else {
      assertThat(result.status()).as(what).isEqualTo(Status.INFEASIBLE);
    }
  }

  public static void holdsForBound(Instance instance, double optimum, Options options) {
    Result result = Layercut.bound(instance, options);
    String what = result.toString();
    assertThat(result.converged()).as(what).contains(true);
    assertThat(result.status()).as(what).isIn(Status.BOUND, Status.INFEASIBLE);
    assertThat(result.lowerBound().orElse(Double.POSITIVE_INFINITY))
        .as(what)
        .isLessThanOrEqualTo(
            optimum + (instance.hasIntegerCosts() ? 0 : 1e-12 * Math.abs(optimum)));
  }
}
