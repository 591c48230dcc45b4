package org.layercut.solver.pdtsp;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.pdtsp.Grasp;
import org.layercut.heuristics.pdtsp.Gvns;
import org.layercut.heuristics.pdtsp.OverloadRepair;
import org.layercut.heuristics.pdtsp.Portfolio;
import org.layercut.heuristics.pdtsp.Vnd;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.Rounds;

/** Runs the heuristics for a job: until the time limit if there is one, else for a fixed effort. */
final class Heuristics {

  private static final int PORTFOLIO_ROUNDS = 12;
  private static final int GRASP_STARTS = 100;
  private static final int GVNS_STARTS = 10;
  private static final int WARM_UP_ROUNDS = 5;
  private static final int REPAIR_STEPS = 200_000;

  private Heuristics() {}

  static void portfolio(Job job) {
    Deadline deadline = job.run().deadline().within(Double.POSITIVE_INFINITY);
    int threads = job.run().options().threads();
    Threads.runAll(
        IntStream.range(0, threads)
            .<Runnable>mapToObj(
                thread ->
                    () -> {
                      // The beam has no randomness, so one thread is enough for it.
                      Portfolio portfolio =
                          new Portfolio(
                              job.best(),
                              thread == 0 ? MemoryBudget.bytes() / 4 : 0,
                              job.random(thread),
                              deadline);
                      Rounds.repeat(
                          job.run(),
                          PORTFOLIO_ROUNDS,
                          deadline,
                          () -> {
                            if (!portfolio.nextRound()) {
                              deadline.cancel();
                            }
                          });
                    })
            .toList(),
        deadline);
  }

  /** A short search for the first incumbent of an exact method. */
  static void warmUp(Job job) {
    Portfolio portfolio =
        new Portfolio(job.best(), MemoryBudget.bytes() / 8, job.random(0), job.run().deadline());
    int round = 0;
    while (round < WARM_UP_ROUNDS && portfolio.nextRound()) {
      round++;
    }
  }

  static void vnd(Job job) {
    SplittableRandom random = job.random(0);
    job.best()
        .path()
        .or(() -> construct(job, new Grasp(job.network(), random), random))
        .ifPresent(path -> descend(job, path, random));
  }

  static void grasp(Job job) {
    SplittableRandom random = job.random(0);
    Grasp grasp = new Grasp(job.network(), random);
    Rounds.repeat(
        job.run(),
        GRASP_STARTS,
        job.run().deadline(),
        () -> construct(job, grasp, random).ifPresent(path -> descend(job, path, random)));
  }

  static void gvns(Job job) {
    SplittableRandom random = job.random(0);
    Grasp grasp = new Grasp(job.network(), random);
    Deadline deadline = job.run().deadline();
    Rounds.repeat(
        job.run(),
        GVNS_STARTS,
        deadline,
        () ->
            construct(job, grasp, random)
                .or(job.best()::path)
                .ifPresent(path -> Gvns.search(job.best(), path, Gvns.PATIENCE, random, deadline)));
  }

  /** The paper gives up after ten dead ends; while there is no route at all, a repair steps in. */
  private static Optional<int[]> construct(Job job, Grasp grasp, SplittableRandom random) {
    Optional<int[]> path = grasp.construct(job.network().costs());
    if (path.isEmpty() && job.best().path().isEmpty()) {
      path = OverloadRepair.search(job.network(), REPAIR_STEPS, random, job.run().deadline());
    }
    path.ifPresent(job.best()::offer);
    return path;
  }

  private static void descend(Job job, int[] path, SplittableRandom random) {
    job.best().offer(Vnd.improve(job.network(), path, random, job.run().deadline()));
  }
}
