package org.layercut.bounding.lagrange;

import org.layercut.heuristics.search.SubgradientAscent;
import org.layercut.instances.Api;

/**
 * The projected subgradient method with deflection. It takes Polyak's step towards a level above
 * the best value, at first by a tenth of {@link Dual#scale}, and halves that margin whenever 40
 * steps gain less than a quarter of it. It has converged once the margin is at most the tolerance
 * times the scale. A step is O(dimension), but it needs many more evaluations than {@link
 * ProximalBundle}. It has no state, so threads may share it.
 */
@Api
public final class Subgradient implements Optimiser {
  private static final double FIRST_RISE = 0.1;
  private static final double DEFLECTION = 0.7;
  private static final int PATIENCE = 40;

  @Override
  public Optimum maximise(Dual dual, double[] start, Limits limits) {
    Duals.requireStart(dual, start);
    SubgradientAscent ascent = new SubgradientAscent(start, dual::isSigned, DEFLECTION, 1);
    Dual.Evaluation here = Duals.evaluate(dual, start);
    ascent.observe(here.value());
    double rise = FIRST_RISE * dual.scale();
    double mark = here.value();
    int iteration = 0;
    while (ascent.bestValue() < limits.cutoff().getAsDouble()
        && rise > limits.tolerance() * dual.scale()) {
      if (!limits.allow(++iteration)) {
        return new Optimum(ascent.best(), ascent.bestValue(), iteration, false);
      }
      ascent.step(here.subgradient(), ascent.bestValue() + rise - here.value());
      here = Duals.evaluate(dual, ascent.multipliers());
      ascent.observe(here.value());
      if (iteration % PATIENCE == 0) {
        rise *= ascent.bestValue() - mark < rise / 4 ? 0.5 : 1;
        mark = ascent.bestValue();
      }
    }
    return new Optimum(ascent.best(), ascent.bestValue(), iteration, true);
  }
}
