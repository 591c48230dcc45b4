package org.layercut.solver.pdtsp;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.layercut.bounding.pdtsp.Assignment;
import org.layercut.bounding.pdtsp.AssignmentBound;
import org.layercut.bounding.pdtsp.BeamSearch;
import org.layercut.heuristics.pdtsp.Annealing;
import org.layercut.heuristics.pdtsp.OverloadRepair;
import org.layercut.heuristics.pdtsp.RouteConstruction;
import org.layercut.heuristics.route.BestPath;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;

/**
 * The method {@code heuristic}: rounds of {@link BeamSearch} and {@link Annealing}, each round with
 * more effort than the last. The beam is strong where precedences or capacity are tight, and
 * annealing where they are loose. Effort is counted in steps, not seconds, so a seed decides the
 * result.
 */
final class Portfolio {
  /** Beyond this many nodes the assignment duals and a useful beam take too long. */
  private static final int LARGEST_FOR_BEAM = 1000;

  private static final int FIRST_STEPS = 500;
  private static final int BEAM_WORK = 60;
  private static final int LAST_GROWING_ROUND = 20;
  private static final int REPAIR_STEPS_PER_STEP = 200;

  private final BestPath best;
  private final Network network;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final RouteConstruction grasp;
  private final long memory;
  private @Nullable Annealing annealing;
  private @Nullable BeamSearch beam;
  private int round;

  /** The beam stays within {@code memory} bytes; with 0 there is none. */
  Portfolio(BestPath best, long memory, SplittableRandom random, Deadline deadline) {
    this.best = best;
    this.memory = memory;
    this.random = random;
    this.deadline = deadline;
    network = best.network();
    grasp = new RouteConstruction(network, random);
  }

  /**
   * Runs the next round. Returns false if a beam held every state, so that nothing is left to find.
   */
  boolean nextRound() {
    long steps = (long) (FIRST_STEPS * Math.pow(1.5, Math.min(round++, LAST_GROWING_ROUND)));
    Optional<int[]> start = grasp.construct(network.costs());
    if (start.isEmpty() && (best.path().isEmpty() || round % 2 == 0)) {
      start =
          OverloadRepair.search(
              network,
              steps * (best.path().isEmpty() ? REPAIR_STEPS_PER_STEP : 2),
              random,
              deadline);
    }
    start.ifPresent(best::offer);
    // Rounds take turns to start afresh and to polish the best path.
    boolean afresh = start.isPresent() && round % 2 == 0;
    (afresh ? start : best.path())
        .ifPresent(path -> improve(path, steps, afresh ? 1 : random.nextDouble()));
    if (memory == 0
        || network.size() > LARGEST_FOR_BEAM
        || round % 2 == 0
        || round > LAST_GROWING_ROUND) {
      return true;
    }
    if (beam == null) {
      beam =
          new BeamSearch(
              network, new AssignmentBound(Assignment.solve(network, network.costs(), deadline)));
    }
    BeamSearch.Outcome outcome =
        beam.run(
            (int) (steps * BEAM_WORK / network.size()),
            () -> Double.POSITIVE_INFINITY,
            memory,
            deadline);
    outcome.path().ifPresent(path -> improve(path, steps / 4, 0));
    return outcome.dropped() < best.cost();
  }

  /** Anneals from a feasible path. */
  void improve(int[] path, long steps, double heat) {
    best.offer(path);
    if (annealing == null) {
      annealing = new Annealing(best, random, deadline);
    }
    annealing.cool(path, steps, heat, deadline);
  }
}
