package org.layercut.bounding.lagrange;

import org.layercut.instances.Api;

/**
 * The proximal bundle method (Castro, Cire and Beck, 4.4). Each step maximises the cutting-plane
 * model of the dual minus the squared distance to the best point over 2t; the paper prints that
 * term with the wrong sign. It has converged once the model predicts a gain of at most the
 * tolerance times the value. Each step solves a small quadratic program, and it needs far fewer
 * evaluations than {@link Subgradient}. It has no state, so threads may share it.
 */
@Api
public final class ProximalBundle implements Optimiser {
  /**
   * The share of the predicted gain that moves the centre, and the one that also lengthens the
   * step.
   */
  private static final double SERIOUS = 0.01;

  private static final double GOOD = 0.5;
  private static final double FIRST_GAIN = 0.05;
  private static final int NULL_STEPS_TO_SHORTEN = 10;

  @Override
  public Optimum maximise(Dual dual, double[] start, Limits limits) {
    Duals.requireStart(dual, start);
    double[] centre = start;
    Dual.Evaluation first = Duals.evaluate(dual, start);
    double value = first.value();
    Bundle bundle = new Bundle(dual, start, first.subgradient());
    double t =
        FIRST_GAIN
            * dual.scale()
            / Math.max(1, Vectors.dot(first.subgradient(), first.subgradient()));
    double shortest = 1e-3 * t;
    double noise = 0;
    int nullSteps = 0;
    int iteration = 0;
    while (value < limits.cutoff().getAsDouble()) {
      if (!limits.allow(++iteration)) {
        return new Optimum(centre, value, iteration, false);
      }
      double[] direction = bundle.direction(t);
      double predicted = bundle.error() + t * Vectors.dot(direction, direction);
      if (predicted
          <= 2 * noise + limits.tolerance() * Math.max(Math.abs(value), 1e-3 * dual.scale())) {
        // A small gain proves nothing while the step is short.
        if (t >= dual.scale()) {
          break;
        }
        t *= 10;
        shortest = t;
        continue;
      }
      double[] trial = Vectors.step(dual, centre, t, direction);
      double[] move = trial.clone();
      Vectors.addTo(move, -1, centre);
      Dual.Evaluation there = Duals.evaluate(dual, trial);
      double gain = there.value() - value;
      double error = gain - Vectors.dot(there.subgradient(), move);
      // A plane under the centre shows the values' allowance for round-off; a smaller gain cannot
      // be seen.
      noise = Math.max(noise, -error);
      bundle.add(there.subgradient(), error);
      if (gain >= SERIOUS * predicted) {
        bundle.moveCentre(move, gain);
        centre = trial;
        value = there.value();
        t *= gain >= GOOD * predicted ? 2 : 1;
        nullSteps = 0;
      } else if (error > 10 * predicted && ++nullSteps % NULL_STEPS_TO_SHORTEN == 0) {
        t = Math.max(shortest, t / 2);
      }
    }
    return new Optimum(centre, value, iteration, true);
  }
}
