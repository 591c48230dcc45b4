package org.layercut.solver.engine;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;

/** Repeats a heuristic: until the time limit if there is one, else for a fixed effort. */
public final class Rounds {
  public static final Setting<Long> ITERATIONS =
      Setting.whole(
          "iterations",
          1,
          1L << 53,
          "Rounds or restarts of a heuristic (default: until the time limit, and a few without one).");

  private Rounds() {}

  public static void repeat(Run run, long withoutLimit, Deadline deadline, Runnable step) {
    long times =
        run.setting(ITERATIONS)
            .orElse(Double.isFinite(run.options().timeLimit()) ? Long.MAX_VALUE : withoutLimit);
    for (long k = 0; k < times && !deadline.expired(); k++) {
      step.run();
      run.statistics().count("iterations", 1);
    }
  }

  /** Each thread gets a search of its own, whose {@code run} is one round. */
  public static void onAllThreads(
      Run run, long withoutLimit, Function<SplittableRandom, Runnable> search) {
    Threads.runEach(
        run.options().threads(),
        thread -> repeat(run, withoutLimit, run.deadline(), search.apply(run.random(thread))),
        run.deadline());
  }
}
