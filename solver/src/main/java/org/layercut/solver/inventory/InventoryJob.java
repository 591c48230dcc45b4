package org.layercut.solver.inventory;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.layercut.heuristics.inventory.Replanning;
import org.layercut.heuristics.inventory.Timetable;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Instance;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.inventory.Supply;
import org.layercut.solver.Run;

/** An inventory instance in a run. */
record InventoryJob(Supply supply, Run run) {
  private static final int STEPS_PER_CLIENT = 60;
  private static final int WARM_UP_ROUNDS = 4;

  static InventoryJob start(Instance instance, Run run) {
    return new InventoryJob(Supply.of((InventoryInstance) instance), run);
  }

  /** Reports the routes with their best quantities, if they can meet the demands. */
  void offer(int[][][] routes) {
    supply.plan(routes).ifPresent(run::tryOffer);
  }

  void offer(Timetable timetable) {
    // Even routes on which the search leaves a client short may do with better quantities.
    offer(timetable.routes());
  }

  /** One thread's search; each call is a round. */
  Runnable search(SplittableRandom random) {
    Annealer<Timetable> annealer =
        new Annealer<>(
            new Replanning(supply, random, run.deadline()),
            (long) STEPS_PER_CLIENT * supply.size(),
            new Reports(this),
            random,
            run.deadline());
    return () -> {
      annealer.nextRound();
      annealer.best().ifPresent(this::offer);
    };
  }

  void rounds(int count, Runnable search) {
    for (int k = 0; k < count && !run.deadline().expired(); k++) {
      search.run();
    }
  }

  void warmUp() {
    run.raiseBound(0);
    rounds(WARM_UP_ROUNDS, search(run.random(0)));
  }

  /**
   * With capacities the best quantities take a while, so small gains wait for the end of their
   * round.
   */
  private static final class Reports implements Consumer<Timetable> {
    private final InventoryJob job;
    private double reported = Double.POSITIVE_INFINITY;

    Reports(InventoryJob job) {
      this.job = job;
    }

    @Override
    public void accept(Timetable timetable) {
      if (timetable.cost() < (job.supply.isLimited() ? 0.998 : 1) * reported) {
        reported = timetable.cost();
        job.offer(timetable);
      }
    }
  }
}
