package org.layercut.bounding.timedependent;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.layercut.bounding.paths.Guide;
import org.layercut.bounding.paths.StateModel;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;

/**
 * The ng-paths to the end as a completion bound. It takes the cheapest that can still be made in
 * time, and that remembers no node which is visited already.
 */
final class TimedGuide implements Guide {
  /** The paths from one node, by falling latest start. */
  private record Paths(Ints ticks, Ints masks, Doubles costs) {}

  /** Those of them that avoid some mask and are cheaper than all that may start later. */
  private record Front(int[] ticks, double[] costs) {}

  private final TimeGrid grid;
  private final int[][] members;
  private final double[] prizes;
  private final double constant;
  private final StateModel model;
  private final Paths[] paths;
  private final @Nullable Front[][] fronts;

  /** The prizes are by node, and the constant turns a path's cost less its prizes into a bound. */
  TimedGuide(
      StateModel model,
      TimeGrid grid,
      Neighbourhoods neighbourhoods,
      double[] prizes,
      double constant,
      Deadline deadline) {
    this.model = model;
    this.grid = grid;
    this.prizes = prizes;
    this.constant = constant;
    members = neighbourhoods.members.clone();
    int last = grid.nodes() - 1;
    int horizon = grid.horizon();
    TimedLabels backward = new TimedLabels(grid.reversed(), neighbourhoods.reversed());
    backward.solve(
        IntStream.rangeClosed(0, last).mapToDouble(v -> prizes[last - v]).toArray(), deadline);
    paths =
        Stream.generate(() -> new Paths(new Ints(), new Ints(), new Doubles()))
            .limit(last + 1L)
            .toArray(Paths[]::new);
    backward.forEach(
        (node, tick, mask, cost) -> {
          Paths own = paths[last - node];
          own.ticks.add(horizon - tick);
          own.masks.add(mask);
          own.costs.add(cost - prizes[last - node]);
        });
    fronts = Arrays.stream(members).map(own -> new Front[1 << own.length]).toArray(Front[][]::new);
  }

  @Override
  public int heads(int step, int node, int[] into) {
    int count = 0;
    for (int k = 0, listed = model.successors(step, node, into); k < listed; k++) {
      into[count] = into[k];
      count += grid.costs()[node][into[k]] < Double.POSITIVE_INFINITY ? 1 : 0;
    }
    return count;
  }

  @Override
  public int site(int node) {
    return node;
  }

  @Override
  public double prize(int item) {
    return prizes[item];
  }

  @Override
  public double rest(int node) {
    return rest(node, 0, 0);
  }

  @Override
  public double rest(int node, double time, long[] visited) {
    int mask = 0;
    int[] own = members[node];
    for (int k = 0; k < own.length; k++) {
      mask |= (int) ((visited[own[k] >>> 6] >>> own[k]) & 1) << k;
    }
    // Times were rounded down arc by arc, so a route's true time is never before its tick.
    return rest(node, grid.tickOf(time), mask);
  }

  /** For a path that is served at a node at this tick, and has visited the members in the mask. */
  double rest(int node, int tick, int mask) {
    Front front = fronts[node][mask];
    if (front == null) {
      front = front(paths[node], mask);
      fronts[node][mask] = front;
    }
    int low = 0;
    int high = front.ticks.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (front.ticks[middle] >= tick) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? Double.POSITIVE_INFINITY : front.costs[low - 1] + constant;
  }

  @Override
  public long future(int node, int word) {
    return -1;
  }

  private static Front front(Paths all, int avoided) {
    Ints ticks = new Ints();
    Doubles costs = new Doubles();
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < all.ticks.size(); k++) {
      if ((all.masks.get(k) & avoided) == 0 && all.costs.get(k) < least) {
        least = all.costs.get(k);
        ticks.add(all.ticks.get(k));
        costs.add(least);
      }
    }
    return new Front(ticks.toArray(), costs.toArray());
  }
}
