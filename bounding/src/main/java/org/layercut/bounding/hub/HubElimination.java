package org.layercut.bounding.hub;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.ProximalBundle;
import org.layercut.bounding.lagrange.Scales;
import org.layercut.heuristics.hub.FacilityMoves;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;

/**
 * Bounds a CHLP without an LP, and removes the hubs and assignments that no solution under the
 * cutoff has. {@link TransferPotentials} turn it into facility location, whose {@link LocationDual}
 * gives the bound. Each round moves the potentials towards those that are exact for the
 * relaxation's own solution.
 */
public final class HubElimination {
  private static final int FIRST_ITERATIONS = 400;
  private static final int ITERATIONS = 80;
  private static final double TOLERANCE = 1e-5;

  private static final int ROUNDS = 10;

  /**
   * Probing takes this many rounds for each hub, and goes on while it removes a good share of them.
   */
  private static final int PROBING_ROUNDS = 8;

  private static final double WORTH_REPEATING = 0.8;

  /** Probing many hubs is slow, and shows that the gap is too wide for it. */
  private static final int MOST_PROBED = 60;

  private final int n;
  private final double[][] spoke;
  private final TransferPotentials potentials;
  private final double magnitude;
  private final DoubleSupplier cutoff;
  private final Deadline deadline;

  /** By hub and site, with the charges; infinite once the assignment is removed. */
  private final double[][] costs;

  /** A hub that has to be open, or -1. */
  private final int forced;

  private int[] hubs;
  private double[] prices;
  private int[] assignment;
  private int rounds;

  /** The first potentials are exact for the given assignment. */
  public HubElimination(HubCosts chlp, int[] assignment, DoubleSupplier cutoff, Deadline deadline) {
    this.assignment = assignment;
    this.cutoff = cutoff;
    this.deadline = deadline;
    n = chlp.size();
    spoke = chlp.spoke();
    potentials = new TransferPotentials(chlp, deadline);
    magnitude = potentials.magnitude();
    costs = new double[n][n];
    hubs = IntStream.range(0, n).toArray();
    prices = new double[n];
    forced = -1;
  }

  private HubElimination(HubElimination parent, int forced) {
    this.forced = forced;
    n = parent.n;
    spoke = parent.spoke;
    potentials = parent.potentials;
    magnitude = parent.magnitude;
    cutoff = parent.cutoff;
    deadline = parent.deadline;
    costs = Tables.copy(parent.costs);
    hubs = parent.hubs;
    prices = parent.prices;
    assignment = locate(new int[] {forced});
    rounds = 1;
  }

  /** Runs all rounds. The listener hears of each bound on the solutions under the cutoff. */
  public void run(DoubleConsumer listener) {
    for (int round = 0; round < ROUNDS && hubs.length > 0; round++) {
      listener.accept(nextRound());
    }
    for (int before = n;
        hubs.length <= Math.min(MOST_PROBED, WORTH_REPEATING * before) && before > 0; ) {
      before = hubs.length;
      listener.accept(probe());
    }
  }

  public boolean allows(int site, int hub) {
    return costs[hub][site] < Double.POSITIVE_INFINITY;
  }

  /** Runs a round, and returns a bound on the solutions under the cutoff. */
  private double nextRound() {
    blend(potentials.charges(assignment, hubs, deadline), 1.0 / ++rounds);
    if (rounds == 1) {
      Arrays.setAll(prices, i -> costs[assignment[i]][i]);
    }

    LocationDual dual =
        new LocationDual(
            costs, hubs, forced, Scales.of(cutoff.getAsDouble(), magnitude), magnitude);
    Optimiser.Optimum best =
        new ProximalBundle()
            .maximise(
                dual,
                prices,
                new Optimiser.Limits(
                    rounds == 1 ? FIRST_ITERATIONS : ITERATIONS, TOLERANCE, cutoff, deadline));
    deadline.check();
    prices = best.multipliers();
    removeAssignments(dual);
    int[] opened = dual.opened();
    keep(k -> dual.ifOpen[k] < cutoff.getAsDouble());
    if (hubs.length == 0 || (forced >= 0 && !allows(forced, forced))) {
      return Double.POSITIVE_INFINITY;
    }
    assignment = locate(opened);
    return best.value();
  }

  /**
   * Opens each hub in turn, with potentials and multipliers of its own. Some hub is open, so the
   * least bound holds.
   */
  private double probe() {
    double least = Double.POSITIVE_INFINITY;
    for (int k : hubs) {
      HubElimination opened = new HubElimination(this, k);
      double bound = Double.NEGATIVE_INFINITY;
      for (int round = 0; round < PROBING_ROUNDS && bound < Double.POSITIVE_INFINITY; round++) {
        bound = Math.max(bound, opened.nextRound());
      }
      least = Math.min(least, bound);
      Arrays.setAll(costs[k], i -> opened.allows(i, k) ? costs[k][i] : Double.POSITIVE_INFINITY);
      keep(other -> true);
    }
    return least;
  }

  private void blend(double[][] charges, double step) {
    for (int k : hubs) {
      for (int i = 0; i < n; i++) {
        costs[k][i] += allows(i, k) ? step * (spoke[i][k] + charges[k][i] - costs[k][i]) : 0;
      }
    }
  }

  private void removeAssignments(LocationDual dual) {
    dual.evaluate(prices);
    for (int k : hubs) {
      double room = cutoff.getAsDouble() - dual.withHub(k);
      for (int i = 0; i < n; i++) {
        if ((i == k ? 0 : Math.max(0, costs[k][i] - prices[i])) >= room) {
          costs[k][i] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  private void keep(IntPredicate test) {
    for (int k : hubs) {
      if (!allows(k, k) || !test.test(k)) {
        Arrays.fill(costs[k], Double.POSITIVE_INFINITY);
      }
    }
    hubs = Arrays.stream(hubs).filter(k -> allows(k, k)).toArray();
  }

  /**
   * A good solution of the facility location problem: hubs are added, dropped and swapped while
   * that gains.
   */
  private int[] locate(int[] start) {
    int[] open =
        FacilityMoves.change(Arrays.stream(start).filter(k -> allows(k, k)).toArray(), -1, forced);
    open = open.length > 0 ? open : new int[] {hubs[0]};
    double least = cost(assign(open));
    for (boolean gained = true; gained; ) {
      gained = false;
      for (int closed : IntStream.concat(IntStream.of(-1), Arrays.stream(open)).toArray()) {
        deadline.check();
        for (int opened : IntStream.concat(IntStream.of(-1), Arrays.stream(hubs)).toArray()) {
          int[] other = FacilityMoves.change(open, closed, opened);
          double cost =
              other.length == 0 || (closed >= 0 && closed == forced) ? least : cost(assign(other));
          if (cost < least) {
            least = cost;
            open = other;
            gained = true;
          }
        }
      }
    }
    return assign(open);
  }

  private int[] assign(int[] open) {
    int[] nearest = new int[n];
    Arrays.fill(nearest, open[0]);
    for (int k : open) {
      for (int i = 0; i < n; i++) {
        nearest[i] = costs[k][i] < costs[nearest[i]][i] ? k : nearest[i];
      }
    }
    Arrays.stream(open).forEach(k -> nearest[k] = k);
    return nearest;
  }

  private double cost(int[] hubOf) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += costs[hubOf[i]][i];
    }
    return sum;
  }
}
