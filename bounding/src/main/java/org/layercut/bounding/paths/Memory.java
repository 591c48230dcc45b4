package org.layercut.bounding.paths;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;

/**
 * What a relaxation keeps of a path's past: at each place some excluded items, and at each site the
 * resource rounded down to a point.
 */
final class Memory {
  private final StateModel.Relaxable model;
  private final long[][] remembered;
  private final double[][] points;

  Memory(StateModel.Relaxable model) {
    this.model = model;
    remembered = new long[model.items() + 1][Bits.words(model.items() + 1)];
    points =
        IntStream.range(0, model.sites())
            .mapToObj(site -> new double[] {model.least(site)})
            .toArray(double[][]::new);
  }

  long[] remembered(int site) {
    return remembered[model.place(site)];
  }

  /** The number of the point that a resource is rounded down to. */
  int round(int site, double resource) {
    double[] own = points[site];
    int point = own.length - 1;
    while (point > 0 && own[point] > resource) {
      point--;
    }
    return point;
  }

  double point(int site, int number) {
    return points[site][number];
  }

  /**
   * Grows so that a path's shortest cycles, up to this many, and its first error in the resource
   * cannot recur. Returns how many conflicts were new.
   */
  int learn(int[] path, int cycles) {
    int learnt = 0;
    for (int length = 1; length < path.length && learnt < cycles; length++) {
      for (int p = 1; p + length < path.length - 1 && learnt < cycles; p++) {
        int item = model.item(path[p + length]);
        if (Bits.has(model.excluded(model.item(path[p])), item)
            && remember(path, p, p + length, item)) {
          learnt++;
        }
      }
    }
    return learnt + (learnResource(path) ? 1 : 0);
  }

  private boolean remember(int[] path, int from, int to, int item) {
    // A later step that excludes the item too makes a shorter cycle.
    for (int p = from + 1; p < to; p++) {
      if (Bits.has(model.excluded(model.item(path[p])), item)) {
        return false;
      }
    }
    boolean grown = false;
    for (int p = from; p < to; p++) {
      grown |= !Bits.has(remembered(path[p]), item);
      Bits.add(remembered(path[p]), item);
    }
    return grown;
  }

  /**
   * Boland et al.'s dynamic discretisation: where rounding hid a cost or a violation, the true
   * values since the last exact one become points.
   */
  private boolean learnResource(int[] path) {
    double[] truth = new double[path.length];
    truth[0] = model.start();
    double rounded = truth[0];
    int exactAt = 0;
    boolean grown = false;
    Label exact = new Label();
    Label relaxed = new Label();
    for (int t = 0; t + 1 < path.length; t++) {
      boolean allowed = model.move(t, path[t], path[t + 1], exact.set(0, truth[t], 0));
      model.move(t, path[t], path[t + 1], relaxed.set(0, rounded, 0));
      for (int p = exactAt + 1; p <= t && (!allowed || exact.cost > relaxed.cost); p++) {
        grown |= addPoint(path[p], truth[p]);
      }
      if (!allowed) {
        break;
      }
      truth[t + 1] = exact.resource;
      rounded = point(path[t + 1], round(path[t + 1], relaxed.resource));
      exactAt = rounded == exact.resource ? t + 1 : exactAt;
    }
    return grown;
  }

  private boolean addPoint(int site, double value) {
    if (Arrays.binarySearch(points[site], value) >= 0) {
      return false;
    }
    points[site] =
        DoubleStream.concat(Arrays.stream(points[site]), DoubleStream.of(value)).sorted().toArray();
    return true;
  }
}
