package org.layercut.app.plot;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.PdtspInstance;

/**
 * Places an instance's nodes in the unit square: by their coordinates, or else so that distances
 * resemble costs.
 */
final class Layout {
  private static final int MOST_SWEEPS = 200;
  private static final double MOST_WORK = 5e7;

  /**
   * In median costs: free arcs keep their ends apart, and forbidding costs do not flatten the rest.
   */
  private static final double SHORTEST = 0.3;

  private static final double LONGEST = 2.5;

  private Layout() {}

  static double[][] of(PdtspInstance instance) {
    int n = instance.size();
    double[][] points =
        instance.point(0).isEmpty()
            ? byCosts(instance)
            : IntStream.range(0, n)
                .mapToObj(instance::point)
                .map(
                    p ->
                        instance.geographic()
                            ? new double[] {p.get(1), p.get(0)}
                            : new double[] {p.get(0), p.get(1)})
                .toArray(double[][]::new);
    DoubleSummaryStatistics xs = Arrays.stream(points).mapToDouble(p -> p[0]).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(points).mapToDouble(p -> p[1]).summaryStatistics();
    double side =
        Math.max(Double.MIN_NORMAL, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
    return Arrays.stream(points)
        .map(
            p ->
                new double[] {
                  0.5 + (p[0] - (xs.getMin() + xs.getMax()) / 2) / side,
                  0.5 - (p[1] - (ys.getMin() + ys.getMax()) / 2) / side
                })
        .toArray(double[][]::new);
  }

  /**
   * Stress majorisation from a circle, one node at a time. JGraphT's layouts do not take lengths.
   */
  private static double[][] byCosts(PdtspInstance instance) {
    int n = instance.closed() ? instance.size() - 1 : instance.size();
    double[] sample =
        new SplittableRandom(1)
            .ints(1000, 0, n * n)
            .mapToDouble(pair -> cost(instance, pair / n, pair % n))
            .filter(cost -> cost > 0)
            .sorted()
            .toArray();
    double median = sample.length == 0 ? 1 : sample[sample.length / 2];
    double[][] points =
        IntStream.range(0, n)
            .mapToObj(
                v -> new double[] {Math.cos(2 * Math.PI * v / n), Math.sin(2 * Math.PI * v / n)})
            .toArray(double[][]::new);
    for (int sweep = 0; sweep < Math.min(MOST_SWEEPS, MOST_WORK / n / n) && n > 1; sweep++) {
      for (int i = 0; i < n; i++) {
        double[] sum = new double[3];
        for (int j = 0; j < n; j++) {
          double length = SHORTEST + Math.min(LONGEST, cost(instance, i, j) / median);
          double weight = i == j ? 0 : 1 / (length * length);
          double stretch =
              length
                  / Math.max(
                      1e-9,
                      Point2D.distance(points[i][0], points[i][1], points[j][0], points[j][1]));
          sum[0] += weight * (points[j][0] + stretch * (points[i][0] - points[j][0]));
          sum[1] += weight * (points[j][1] + stretch * (points[i][1] - points[j][1]));
          sum[2] += weight;
        }
        points[i] = new double[] {sum[0] / sum[2], sum[1] / sum[2]};
      }
    }
    return IntStream.range(0, instance.size())
        .mapToObj(v -> points[v % n])
        .toArray(double[][]::new);
  }

  /** The dearer direction: the other one may be a precedence's mark. */
  private static double cost(PdtspInstance instance, int i, int j) {
    return i == j ? 0 : Math.max(0, Math.max(instance.cost(i, j), instance.cost(j, i)));
  }
}
