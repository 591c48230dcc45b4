package org.layercut.heuristics.search;

import java.util.SplittableRandom;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;

/**
 * Simulated annealing on a {@link Walk}: a move that loses nothing is always accepted, and a loss
 * of d with probability exp(-d / temperature). For solutions that are copied, and for restarts and
 * a ready schedule, use {@link Annealer}, which runs on this loop.
 */
@Api
public final class Cooling {
  private Cooling() {}

  /**
   * Runs the walk's schedule once, from progress 0 to 1. It allocates nothing, and the seed decides
   * the result unless the deadline expires.
   *
   * @param walk the solution and its moves
   * @param steps how many moves to propose
   * @param random decides on losses; the walk may draw from it too
   * @param deadline ends the cooling early
   * @throws InputException if {@code steps} is negative
   */
  public static void run(Walk walk, long steps, SplittableRandom random, Deadline deadline) {
    run(walk, steps, Draws.FOR_LOSSES, random, deadline);
  }

  /** Internal: the same with a stated use of the random stream. */
  public static void run(
      Walk walk, long steps, Draws draws, SplittableRandom random, Deadline deadline) {
    requireSteps(steps);
    int untilPoll = 0;
    for (long step = 0; step < steps && !walk.finished(); step++) {
      if (--untilPoll <= 0) {
        if (deadline.expired()) {
          return;
        }
        untilPoll = walk.stepsPerPoll();
      }
      if (walk.propose()) {
        double loss = walk.loss();
        double uniform = draws.next(loss, random);
        if (loss <= 0
            || loss <= -walk.temperature((double) step / (double) steps) * Math.log(uniform)) {
          walk.accept();
        } else {
          walk.reject();
        }
      }
    }
  }

  static void requireSteps(long steps) {
    if (steps < 0) {
      throw new InputException("the number of annealing steps is negative: " + steps);
    }
  }
}
