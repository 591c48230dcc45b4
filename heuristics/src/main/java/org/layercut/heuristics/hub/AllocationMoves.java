package org.layercut.heuristics.hub;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Landscape;
import org.layercut.heuristics.search.Nearest;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Tables;

/**
 * Local search for the CHLP: a hub is opened, closed or moved, and then each site goes to its best
 * hub until none moves.
 */
public final class AllocationMoves implements Landscape<AllocationMoves.Choice> {
  private static final int NEAR = 12;

  /** An assignment with its cost. */
  public record Choice(int[] assignment, double cost) {}

  private final HubCosts costs;
  private final double weight;
  private final SplittableRandom random;
  private final int n;
  private final double[][] into;
  private final int[][] near;

  /** The transport between hubs counts {@code weight} times. */
  public AllocationMoves(HubCosts costs, double weight, SplittableRandom random) {
    this.costs = costs;
    this.weight = weight;
    this.random = random;
    n = costs.size();
    into = Tables.of(n, n, (j, i) -> costs.flows()[i][j]);
    near = new int[n][];
    Arrays.setAll(
        near, i -> Nearest.of(IntStream.range(0, n), k -> k == i ? 0 : costs.spoke()[i][k], NEAR));
  }

  @Override
  public Choice construct() {
    int[] assignment = new int[n];
    Arrays.fill(assignment, random.nextInt(n));
    return allocate(random.nextBoolean() ? assignment : HubApproximation.assignment(costs));
  }

  @Override
  public double cost(Choice choice) {
    return choice.cost;
  }

  @Override
  public double temperature(Choice choice) {
    return 0.02 * choice.cost / HubCosts.hubs(choice.assignment).length;
  }

  @Override
  public Choice shake(Choice choice) {
    return allocate(change(choice.assignment));
  }

  /**
   * The assignment after a random change of its hubs, with only the sites moved that have to or
   * clearly gain.
   */
  int[] change(int[] old) {
    int[] hubs = HubCosts.hubs(old);
    int kind = random.nextInt(5);
    int closed = kind == 0 ? -1 : hubs[random.nextInt(hubs.length)];
    int opened =
        kind == 1 && hubs.length > 1
            ? -1
            : kind > 2 ? near[closed][random.nextInt(near[closed].length)] : random.nextInt(n);
    int[] open = FacilityMoves.change(hubs, closed, opened);
    int[] assignment = old.clone();
    for (int i = 0; i < n; i++) {
      double[] spokes = costs.spoke()[i];
      assignment[i] = old[i] == closed ? open[0] : old[i];
      for (int k : open) {
        if ((old[i] == closed || k == opened) && spokes[k] < spokes[assignment[i]]) {
          assignment[i] = k;
        }
      }
    }
    for (int k : open) {
      assignment[k] = k;
    }
    return assignment;
  }

  /** Descends from an assignment, which it takes over, without changing the hubs. */
  public Choice allocate(int[] assignment) {
    int[] hubs = HubCosts.hubs(assignment);
    int h = hubs.length;
    int[] slot = Arrays.stream(assignment).map(hub -> Arrays.binarySearch(hubs, hub)).toArray();
    double[][] forth = Tables.of(h, h, (k, l) -> weight * costs.transfer()[hubs[k]][hubs[l]]);
    double[][] back = Tables.of(h, h, (k, l) -> forth[l][k]);
    // By hub and site: what the site sends to the hub's sites, and gets from them.
    double[][] sent = new double[h][n];
    double[][] received = new double[h][n];
    for (int j = 0; j < n; j++) {
      count(j, 1, sent[slot[j]], received[slot[j]]);
    }
    for (int i = 0, idle = 0, moves = 0; idle < n && moves < 4 * n; i = (i + 1) % n) {
      int best =
          assignment[i] == i ? slot[i] : bestHub(i, slot[i], hubs, forth, back, sent, received);
      idle = best == slot[i] ? idle + 1 : 0;
      if (idle == 0) {
        count(i, -1, sent[slot[i]], received[slot[i]]);
        count(i, 1, sent[best], received[best]);
        slot[i] = best;
        assignment[i] = hubs[best];
        moves++;
      }
    }
    double cost = 0;
    for (int i = 0; i < n; i++) {
      cost += costs.spoke()[i][assignment[i]];
      for (int l = 0; l < h; l++) {
        cost += sent[l][i] * forth[slot[i]][l];
      }
    }
    return new Choice(assignment, cost);
  }

  private int bestHub(
      int i,
      int own,
      int[] hubs,
      double[][] forth,
      double[][] back,
      double[][] sent,
      double[][] received) {
    int best = own;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < hubs.length; step++) {
      int k = (own + step) % hubs.length;
      double cost = costs.spoke()[i][hubs[k]];
      for (int l = 0; l < hubs.length && cost < least; l++) {
        cost += sent[l][i] * forth[k][l] + received[l][i] * back[k][l];
      }
      if (cost < least) {
        least = cost * (1 - 1e-12);
        best = k;
      }
    }
    return best;
  }

  private void count(int site, int sign, double[] sent, double[] received) {
    double[] to = into[site];
    double[] from = costs.flows()[site];
    for (int i = 0; i < n; i++) {
      sent[i] += sign * to[i];
      received[i] += sign * from[i];
    }
  }
}
