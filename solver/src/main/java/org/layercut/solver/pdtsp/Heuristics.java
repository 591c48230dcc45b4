package org.layercut.solver.pdtsp;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.pdtsp.Gvns;
import org.layercut.heuristics.pdtsp.OverloadRepair;
import org.layercut.heuristics.pdtsp.RouteConstruction;
import org.layercut.heuristics.pdtsp.RouteDescent;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.route.Routing;

/** Runs the heuristics for a job: until the time limit if there is one, else for a fixed effort. */
final class Heuristics {

  static final int PORTFOLIO_ROUNDS = 12;
  private static final int GRASP_STARTS = 100;
  private static final int GVNS_STARTS = 10;
  private static final int WARM_UP_ROUNDS = 5;
  private static final int REPAIR_STEPS = 200_000;
  private static final String REPAIR = "repair";

  private Heuristics() {}

  static void portfolio(Routing routing) {
    Deadline deadline = routing.run().deadline().within(Double.POSITIVE_INFINITY);
    int threads = routing.run().options().threads();
    Threads.runAll(
        IntStream.range(0, threads)
            .<Runnable>mapToObj(
                thread ->
                    () -> {
                      // The beam has no randomness, so one thread is enough for it.
                      Portfolio portfolio =
                          new Portfolio(
                              routing.best(),
                              thread == 0 ? MemoryBudget.bytes() / 4 : 0,
                              routing.run().random(thread),
                              deadline);
                      Rounds.repeat(
                          routing.run(),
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
  static void warmUp(Routing routing) {
    Portfolio portfolio =
        new Portfolio(
            routing.best(),
            MemoryBudget.bytes() / 8,
            routing.run().random(0),
            routing.run().deadline());
    int round = 0;
    while (round < WARM_UP_ROUNDS && portfolio.nextRound()) {
      round++;
    }
  }

  /** The portfolio of one thread, without the beam. */
  static Runnable annealing(Job<Routing> job, SplittableRandom random) {
    return new Portfolio(job.data().best(), 0, random, job.deadline())::nextRound;
  }

  static void vnd(Routing routing) {
    SplittableRandom random = routing.run().random(0);
    Consumer<int[]> descent = path -> descend(routing, path, random);
    routing
        .best()
        .path()
        .or(() -> construct(routing, new RouteConstruction(routing.network(), random)))
        .ifPresentOrElse(descent, () -> repair(routing, random, descent));
  }

  static void grasp(Routing routing) {
    SplittableRandom random = routing.run().random(0);
    RouteConstruction grasp = new RouteConstruction(routing.network(), random);
    Consumer<int[]> descent = path -> descend(routing, path, random);
    Rounds.repeat(
        routing.run(),
        GRASP_STARTS,
        routing.run().deadline(),
        () ->
            construct(routing, grasp)
                .ifPresentOrElse(descent, () -> repair(routing, random, descent)));
  }

  static void gvns(Routing routing) {
    Run run = routing.run();
    SplittableRandom random = run.random(0);
    RouteConstruction grasp = new RouteConstruction(routing.network(), random);
    Consumer<int[]> search =
        path -> Gvns.search(routing.best(), path, Gvns.PATIENCE, random, run.deadline());
    AtomicBoolean repaired = new AtomicBoolean();
    Rounds.repeat(
        run,
        GVNS_STARTS,
        run.deadline(),
        () -> {
          Optional<int[]> start = construct(routing, grasp).or(routing.best()::path);
          if (start.isEmpty()) {
            repair(routing, random, search.andThen(path -> repaired.set(true)));
          } else if (repaired.get()) {
            // Each search draws on the best path, which goes back to the repair.
            run.borrow(REPAIR, () -> search.accept(start.get()));
          } else {
            search.accept(start.get());
          }
        });
  }

  private static Optional<int[]> construct(Routing routing, RouteConstruction grasp) {
    Optional<int[]> path = grasp.construct(routing.network().costs());
    path.ifPresent(routing.best()::offer);
    return path;
  }

  /**
   * The paper gives up after ten dead ends. While there is no route at all our repair steps in, and
   * gets the credit for what is made of its route.
   */
  private static void repair(Routing routing, SplittableRandom random, Consumer<int[]> improve) {
    Run run = routing.run();
    if (routing.best().path().isEmpty()) {
      run.borrow(
          REPAIR,
          () ->
              OverloadRepair.search(routing.network(), REPAIR_STEPS, random, run.deadline())
                  .ifPresent(
                      path -> {
                        routing.best().offer(path);
                        improve.accept(path);
                      }));
    }
  }

  private static void descend(Routing routing, int[] path, SplittableRandom random) {
    routing
        .best()
        .offer(RouteDescent.improve(routing.network(), path, random, routing.run().deadline()));
  }
}
