package org.layercut.solver.inventory;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.layercut.heuristics.inventory.Replanning;
import org.layercut.heuristics.inventory.Timetable;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Problem;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.inventory.Supply;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;

/** The frame of the IRP and the CIRP. */
final class Inventories {
  private static final int STEPS_PER_CLIENT = 60;
  private static final int ROUNDS_BEFORE_TREE = 4;
  private static final int ROUNDS_WITHOUT_LIMIT = 10;

  static final Frame<Supply> FRAME =
      Frame.of(
              InventoryInstance.class,
              (instance, run) -> Supply.of(instance),
              Problem.IRP,
              Problem.CIRP)
          .withFirstBound(supply -> 0)
          .withHeuristic(Inventories::search, ROUNDS_BEFORE_TREE, ROUNDS_WITHOUT_LIMIT);

  private Inventories() {}

  /**
   * Reports the routes with their best quantities, if they can meet the demands. Those may do even
   * where the search has left a client short.
   */
  static void offer(Job<Supply> job, int[][][] routes) {
    job.data().plan(routes).ifPresent(job.run()::tryOffer);
  }

  /** One thread's search; each call is a round. */
  static Runnable search(Job<Supply> job, SplittableRandom random) {
    Annealer<Timetable> annealer =
        new Annealer<>(
            new Replanning(job.data(), random, job.deadline()),
            (long) STEPS_PER_CLIENT * job.data().size(),
            new Reports(job),
            random,
            job.deadline());
    return () -> {
      annealer.nextRound();
      annealer.best().ifPresent(best -> offer(job, best.routes()));
    };
  }

  /**
   * With capacities the best quantities take a while, so small gains wait for the end of their
   * round.
   */
  private static final class Reports implements Consumer<Timetable> {
    private final Job<Supply> job;
    private double reported = Double.POSITIVE_INFINITY;

    Reports(Job<Supply> job) {
      this.job = job;
    }

    @Override
    public void accept(Timetable timetable) {
      if (timetable.cost() < (job.data().isLimited() ? 0.998 : 1) * reported) {
        reported = timetable.cost();
        offer(job, timetable.routes());
      }
    }
  }
}
