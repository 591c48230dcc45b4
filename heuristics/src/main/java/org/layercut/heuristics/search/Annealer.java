package org.layercut.heuristics.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;

/**
 * Simulated annealing over a {@link Landscape}, in rounds of growing length that take turns to
 * start afresh and from the best solution. Each round is one {@link Cooling}, in which the
 * temperature falls geometrically to 3% of {@link Landscape#temperature}, and ends with {@link
 * Landscape#descend} on its best solution. Effort is counted in steps, so the seed decides the
 * result unless the deadline expires. Not for several threads at once.
 *
 * @param <S> the type of a solution
 */
@Api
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

  /**
   * Prepares a search; {@link #rounds} runs it.
   *
   * @param landscape the solutions and their moves
   * @param firstSteps the steps of the first round. Later rounds grow by 30% each, 20 times
   * @param listener hears of each new best solution, which may be infeasible if the landscape has
   *     such
   * @param random decides on losses; the landscape may draw from it too
   * @param deadline ends the steps of each round early
   * @throws InputException if {@code firstSteps} is negative
   */
  public Annealer(
      Landscape<S> landscape,
      long firstSteps,
      Consumer<S> listener,
      SplittableRandom random,
      Deadline deadline) {
    Cooling.requireSteps(firstSteps);
    this.landscape = landscape;
    this.firstSteps = firstSteps;
    this.listener = listener;
    this.random = random;
    this.deadline = deadline;
  }

  /** The cheapest solution so far; nothing before the first round or offer. */
  public Optional<S> best() {
    return Optional.ofNullable(best);
  }

  /**
   * Keeps a solution from elsewhere if it is the best so far, so that later rounds start from it.
   *
   * @param solution a solution that nobody changes afterwards
   */
  public void offer(S solution) {
    double cost = landscape.cost(solution);
    if (best == null || cost < bestCost) {
      best = solution;
      bestCost = cost;
      listener.accept(solution);
    }
  }

  /**
   * Runs several rounds. Each gives a solution even after the deadline, so to run until then, call
   * {@link #nextRound} while it has not expired.
   *
   * @param count the number of rounds
   */
  public void rounds(int count) {
    for (int k = 0; k < count; k++) {
      nextRound();
    }
  }

  /** Runs one more round. */
  public void nextRound() {
    long steps =
        (long) ((double) firstSteps * Math.pow(GROWTH, Math.min(round, LAST_GROWING_ROUND)));
    if (best == null || ++round % 2 == 0) {
      cool(landscape.construct(), steps, 1);
    } else {
      cool(best, steps, 0.2 + 0.8 * random.nextDouble());
    }
  }

  /**
   * Runs one round from a given solution, such as a rounded LP solution. It does not count towards
   * the growth of the rounds.
   *
   * @param start the first solution
   * @param steps how many neighbours to try
   * @param heat the first temperature as a share of {@link Landscape#temperature}; with 0, no loss
   *     is accepted
   * @throws InputException if {@code steps} is negative, or {@code heat} is negative or not finite
   */
  public void cool(S start, long steps, double heat) {
    if (!Double.isFinite(heat) || heat < 0) {
      throw new InputException("the heat must be finite and at least 0, not " + heat);
    }
    offer(start);
    Shaking walk = new Shaking(start, heat);
    Cooling.run(walk, steps, Draws.ALWAYS_MIRRORED, random, deadline);
    offer(landscape.descend(walk.own));
  }

  /** A walk on solutions that are never changed, so that rejecting a move needs no undoing. */
  private final class Shaking implements Walk {
    private final double hottest;
    private final double fall;
    private S current;
    private double cost;
    private S next;
    private double nextCost;
    private S own;
    private double ownCost;

    Shaking(S start, double heat) {
      current = start;
      next = start;
      own = start;
      cost = landscape.cost(start);
      ownCost = cost;
      hottest = heat * landscape.temperature(start);
      fall = Math.min(1, COLDEST / heat);
    }

    @Override
    public boolean propose() {
      next = landscape.shake(current);
      nextCost = landscape.cost(next);
      return true;
    }

    @Override
    public double loss() {
      // Two infinite costs have no difference, and the walk must be able to cross them.
      return nextCost == cost ? 0 : nextCost - cost;
    }

    @Override
    public double temperature(double progress) {
      return hottest * Math.pow(fall, progress);
    }

    @Override
    public void accept() {
      current = next;
      cost = nextCost;
      if (cost < ownCost) {
        own = current;
        ownCost = cost;
        offer(own);
      }
    }
  }
}
