package org.layercut.bounding.drone;

import java.util.function.IntPredicate;
import org.layercut.bounding.paths.Label;
import org.layercut.bounding.paths.StateModel;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Times;
import org.layercut.instances.drone.TourBuilder;
import org.layercut.instances.support.MemoryBudget;

/**
 * The dynamic program of 5.4.1, with the drone's customer chosen at the launch. The resource is the
 * drone's time to its customer less the truck's since the launch; the spare is the truck's, where
 * there is a range. The truck does not go on alone from a node where the drone could land without
 * delay: landing there is never worse.
 */
public final class SortieModel implements StateModel {
  /**
   * The kinds of site: both vehicles at a node, just launched there, the truck there alone, and
   * after a loop there.
   */
  private static final int TOGETHER = 0;

  private static final int LAUNCHED = 1;
  private static final int APART = 2;
  private static final int LOOPED = 3;

  private final Times times;
  private final double[][] truck;
  private final double[][] drone;
  private final double range;
  private final int n;
  private final int end;
  private final double longestStep;
  private final byte[] kinds;
  private final int[] places;
  private final int[] flown;

  private final IntPredicate byTruck;
  private final IntPredicate byDrone;

  public SortieModel(Times times) {
    this(times, customer -> true, customer -> true);
  }

  /** With limits on who may serve each customer. */
  public SortieModel(Times times, IntPredicate byTruck, IntPredicate byDrone) {
    this.times = times;
    this.byTruck = byTruck;
    this.byDrone = byDrone;
    truck = times.truck();
    drone = times.drone();
    range = times.range();
    n = times.size();
    end = site(TOGETHER, 0, 1);
    longestStep = times.longestStep();
    MemoryBudget.require("the states of " + n + " nodes", 200.0 * n * n);
    kinds = new byte[(times.loops() ? LOOPED + 1 : LOOPED) * n * n];
    places = new int[kinds.length];
    flown = new int[kinds.length];
    for (int site = 0; site < kinds.length; site++) {
      kinds[site] = (byte) (site / n / n);
      flown[site] = site / n % n;
      places[site] = site % n;
    }
  }

  /** The tour of a path of sites. */
  public DroneTour tour(int[] path) {
    TourBuilder tour = new TourBuilder();
    int launch = 0;
    for (int p = 1; p < path.length; p++) {
      switch (kinds[path[p]]) {
        case LAUNCHED -> launch = tour.at();
        case LOOPED -> tour.loop(flown[path[p]]);
        default -> tour.drive(places[path[p]]);
      }
      if (kinds[path[p]] == TOGETHER && isAway(path[p - 1])) {
        tour.land(launch, flown[path[p - 1]]);
      }
    }
    return tour.build();
  }

  @Override
  public int items() {
    return n - 1;
  }

  @Override
  public int sites() {
    return kinds.length;
  }

  @Override
  public int item(int site) {
    return kinds[site] == LAUNCHED || kinds[site] == LOOPED ? flown[site] : places[site];
  }

  @Override
  public int place(int site) {
    return places[site];
  }

  @Override
  public int successors(int step, int site, int[] into) {
    int i = places[site];
    int d = flown[site];
    if (step == n - 1) {
      into[0] = end;
      return kinds[site] == LAUNCHED && i == 0 ? 0 : 1;
    }
    int count = 0;
    for (int j = 1; j < n; j++) {
      if (j == i || j == d) {
        continue;
      }
      if (byTruck.test(j)) {
        into[count++] = site(TOGETHER, j, 0);
        if (isAway(site)) {
          into[count++] = site(APART, j, d);
        }
      }
      if (!isAway(site) && byDrone.test(j)) {
        into[count++] = site(LAUNCHED, i, j);
        if (times.loops()) {
          into[count++] = site(LOOPED, i, j);
        }
      }
    }
    return count;
  }

  @Override
  public double start() {
    return 0;
  }

  @Override
  public boolean move(int step, int tail, int head, Label label) {
    int i = places[tail];
    int j = places[head];
    if (kinds[head] == LAUNCHED) {
      return label.set(label.cost, drone[i][flown[head]], 0).resource <= range;
    }
    if (kinds[head] == LOOPED) {
      double loop = drone[i][flown[head]] + drone[flown[head]][i];
      label.cost += loop;
      return loop <= range;
    }
    label.cost += truck[i][j];
    if (!isAway(tail)) {
      return true;
    }
    label.resource -= truck[i][j];
    label.spare += truck[i][j];
    double wait = label.resource + drone[flown[tail]][j];
    if (kinds[head] == APART) {
      return label.spare <= range && wait > 0;
    }
    boolean inRange = label.spare + Math.max(0, wait) <= range;
    label.set(label.cost + Math.max(0, wait), 0, 0);
    return inRange;
  }

  /** Neither vehicle may be later; with a range, neither may have been away for longer. */
  @Override
  public boolean dominates(Label first, Label second) {
    return first.cost <= second.cost
        && first.cost + first.resource <= second.cost + second.resource
        && (range == Double.POSITIVE_INFINITY
            || (first.spare <= second.spare
                && first.spare + first.resource <= second.spare + second.resource));
  }

  @Override
  public double largestCost() {
    return longestStep;
  }

  private boolean isAway(int site) {
    return kinds[site] == LAUNCHED || kinds[site] == APART;
  }

  private int site(int kind, int place, int customer) {
    return (kind * n + customer) * n + place;
  }
}
