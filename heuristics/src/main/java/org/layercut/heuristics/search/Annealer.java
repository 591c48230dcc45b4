package org.layercut.heuristics.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Deadline;

/**
 * Variable neighbourhood search with the acceptance rule of simulated annealing, in rounds of
 * growing length that take turns to start afresh and from the best solution. Effort is counted in
 * steps, so a seed decides the result.
 */
public final class Annealer<S> {
  private static final double GROWTH = 1.3;
  private static final int LAST_GROWING_ROUND = 20;

  /** The last temperature of a round, as a share of the first. */
  private static final double COLDEST = 0.03;

  private final Landscape<S> landscape;
  private final long firstSteps;
  private final Consumer<S> listener;
  private final SplittableRandom random;
  private final Deadline deadline;
  private @Nullable S best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private int round;

  /** The listener hears of each best solution. */
  public Annealer(
      Landscape<S> landscape,
      long firstSteps,
      Consumer<S> listener,
      SplittableRandom random,
      Deadline deadline) {
    this.landscape = landscape;
    this.firstSteps = firstSteps;
    this.listener = listener;
    this.random = random;
    this.deadline = deadline;
  }

  public Optional<S> best() {
    return Optional.ofNullable(best);
  }

  public void offer(S solution) {
    double cost = landscape.cost(solution);
    if (best == null || cost < bestCost) {
      best = solution;
      bestCost = cost;
      listener.accept(solution);
    }
  }

  public void rounds(int count) {
    for (int k = 0; k < count; k++) {
      nextRound();
    }
  }

  public void nextRound() {
    long steps =
        (long) ((double) firstSteps * Math.pow(GROWTH, Math.min(round, LAST_GROWING_ROUND)));
    if (best == null || ++round % 2 == 0) {
      cool(landscape.construct(), steps, 1);
    } else {
      cool(best, steps, 0.2 + 0.8 * random.nextDouble());
    }
  }

  /** One round from a given solution, at this share of the full temperature. */
  public void cool(S start, long steps, double heat) {
    offer(start);
    S current = start;
    S own = start;
    double cost = landscape.cost(start);
    double least = cost;
    double temperature = heat * landscape.temperature(start);
    double factor = Math.pow(Math.min(1, COLDEST / heat), 1.0 / (double) steps);
    for (long step = 0; step < steps && !deadline.expired(); step++) {
      S next = landscape.shake(current);
      double value = landscape.cost(next);
      if (value <= cost - temperature * Math.log(1 - random.nextDouble())) {
        current = next;
        cost = value;
        if (cost < least) {
          own = next;
          least = cost;
          offer(next);
        }
      }
      temperature *= factor;
    }
    offer(landscape.descend(own));
  }
}
