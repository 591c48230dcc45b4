package org.layercut.bounding.lagrange;

/**
 * The projected subgradient method with deflection, and Polyak's step towards a level that falls
 * when it is missed.
 */
public final class Subgradient implements Optimiser {
  private static final double FIRST_RISE = 0.1;
  private static final double DEFLECTION = 0.7;
  private static final int PATIENCE = 40;

  @Override
  public Optimum maximise(Dual dual, double[] start, Limits limits) {
    double[] point = start;
    double[] best = start;
    Dual.Evaluation here = dual.evaluate(start);
    double bestValue = here.value();
    double rise = FIRST_RISE * dual.scale();
    double mark = bestValue;
    double[] direction = new double[start.length];
    int iteration = 0;
    while (bestValue < limits.cutoff().getAsDouble() && rise > limits.tolerance() * dual.scale()) {
      if (!limits.allow(++iteration)) {
        return new Optimum(best, bestValue, iteration, false);
      }
      for (int k = 0; k < direction.length; k++) {
        double slope = DEFLECTION * direction[k] + here.subgradient()[k];
        direction[k] = dual.isSigned(k) && point[k] == 0 ? Math.max(0, slope) : slope;
      }
      point =
          Vectors.step(
              dual,
              point,
              (bestValue + rise - here.value()) / Math.max(1, Vectors.dot(direction, direction)),
              direction);
      here = dual.evaluate(point);
      if (here.value() > bestValue) {
        best = point;
        bestValue = here.value();
      }
      if (iteration % PATIENCE == 0) {
        rise *= bestValue - mark < rise / 4 ? 0.5 : 1;
        mark = bestValue;
      }
    }
    return new Optimum(best, bestValue, iteration, true);
  }
}
