package org.layercut.heuristics.hub;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Landscape;
import org.layercut.instances.hub.Facilities;

/** Local search on the open facilities: one is opened, closed, or exchanged. */
public record FacilityMoves(Facilities facilities, SplittableRandom random)
    implements Landscape<int[]> {
  @Override
  public int[] construct() {
    return GreedyFacilities.solve(facilities);
  }

  @Override
  public double cost(int[] open) {
    double cost = 0;
    for (int i : open) {
      cost += facilities.opening()[i];
    }
    for (double[] row : facilities.serving()) {
      double least = Double.POSITIVE_INFINITY;
      for (int i : open) {
        least = Math.min(least, row[i]);
      }
      cost += least;
    }
    return cost;
  }

  @Override
  public double temperature(int[] open) {
    return 0.02 * cost(open) / open.length;
  }

  @Override
  public int[] shake(int[] open) {
    int kind = random.nextInt(3);
    return change(
        open,
        kind == 0 ? -1 : open[random.nextInt(open.length)],
        kind == 1 && open.length > 1 ? -1 : random.nextInt(facilities.opening().length));
  }

  /** The set with one facility closed and one opened; -1 stands for none. */
  public static int[] change(int[] open, int closed, int opened) {
    return IntStream.concat(
            Arrays.stream(open).filter(i -> i != closed && i != opened),
            IntStream.of(opened).filter(i -> i >= 0))
        .toArray();
  }
}
