package org.layercut.app.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.app.plot.Chart;
import org.layercut.solver.Result;

/** The plots of a study. */
public final class Curves {
  /** Times under this are not told apart. */
  private static final double SHORTEST = 0.01;

  private static final int MOST_STEPS = 150;
  private static final int MOST_SINGLE_PLOTS = 6;

  private Curves() {}

  public static List<Chart> of(Study study) {
    List<Chart> charts = new ArrayList<>();
    for (boolean boundOnly : List.of(false, true)) {
      List<Column> columns = study.columns(boundOnly);
      List<Subject> common = columns.isEmpty() ? List.of() : study.common(columns);
      if (common.isEmpty()) {
        continue;
      }
      String prefix = boundOnly ? "bound-" : "";
      String done = boundOnly ? "converged" : "solved";
      double end =
          1.3
              * common.stream()
                  .flatMap(subject -> subject.runs().stream())
                  .filter(run -> run.boundOnly() == boundOnly)
                  .mapToDouble(Curves::seconds)
                  .max()
                  .orElseThrow();
      charts.add(
          new Chart(
              prefix + "profile",
              "Performance profile",
              "time over the fastest method's",
              "percent of runs " + done,
              profile(common, columns)));
      charts.add(
          new Chart(
              prefix + "solved",
              "Runs " + done + " over time",
              "seconds",
              "runs " + done,
              curves(
                  columns,
                  column ->
                      distribution(
                          common.stream()
                              .flatMap(subject -> subject.runs(column).stream())
                              .filter(StoredRun::solved)
                              .mapToDouble(Curves::seconds),
                          SHORTEST,
                          end,
                          1))));
      charts.add(
          new Chart(
              prefix + "gap-over-time",
              "Lower bound over time",
              "seconds",
              "mean gap to the reference, percent",
              curves(columns, column -> meanGap(common, column, end))));
      for (int k = 0; k < common.size() && common.size() <= MOST_SINGLE_PLOTS; k++) {
        charts.add(single(prefix + "instance-" + (k + 1), common.get(k), columns));
      }
    }
    return charts.stream()
        .filter(chart -> chart.curves().stream().anyMatch(curve -> !curve.points().isEmpty()))
        .toList();
  }

  /**
   * Dolan and Moré's profile: each run against the fastest that solved the same instance with the
   * same seed.
   */
  static List<Chart.Curve> profile(List<Subject> subjects, List<Column> columns) {
    Map<Column, double[]> ratios = new HashMap<>();
    for (Column column : columns) {
      ratios.put(
          column,
          subjects.stream()
              .flatMapToDouble(
                  subject ->
                      subject.runs(column).stream()
                          .mapToDouble(
                              run ->
                                  !run.solved()
                                      ? Double.POSITIVE_INFINITY
                                      : seconds(run)
                                          / subject.runs().stream()
                                              .filter(
                                                  other ->
                                                      other.solved()
                                                          && other.seed() == run.seed()
                                                          && other.boundOnly() == run.boundOnly())
                                              .mapToDouble(Curves::seconds)
                                              .min()
                                              .orElseThrow()))
              .toArray());
    }
    double end =
        2
            * ratios.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
    return curves(
        columns,
        column -> {
          double[] own = Objects.requireNonNull(ratios.get(column));
          return distribution(Arrays.stream(own), 1, end, 100.0 / own.length);
        });
  }

  /** How many values are at most x, times a unit: at each value if they are few, else on a grid. */
  private static List<double[]> distribution(
      DoubleStream values, double start, double end, double unit) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    DoubleStream xs =
        sorted.length <= MOST_STEPS
            ? DoubleStream.concat(DoubleStream.of(start, end), Arrays.stream(sorted))
                .sorted()
                .distinct()
            : Arrays.stream(grid(start, end));
    return xs.mapToObj(
            x ->
                new double[] {
                  x, unit * (double) Arrays.stream(sorted).takeWhile(value -> value <= x).count()
                })
        .toList();
  }

  /**
   * A run that has no bound yet counts with the {@link #ceiling}. A method that never has one has
   * no curve.
   */
  static List<double[]> meanGap(List<Subject> subjects, Column column, double end) {
    double[] times = grid(SHORTEST, end);
    double[] sums = new double[times.length];
    int count = 0;
    boolean bounded = false;
    for (Subject subject : subjects) {
      OptionalDouble reference = subject.gaps().reference().value();
      if (reference.isEmpty() || subject.lacksScale(column.boundOnly())) {
        continue;
      }
      double ceiling = ceiling(subject, reference.getAsDouble(), column.boundOnly());
      for (StoredRun run : subject.runs(column)) {
        List<double[]> points = history(run, 2);
        bounded |= !points.isEmpty();
        count++;
        int next = 0;
        double gap = ceiling;
        for (int k = 0; k < times.length; k++) {
          while (next < points.size() && points.get(next)[0] <= times[k]) {
            gap =
                Math.min(
                    ceiling,
                    Result.gap(reference.getAsDouble(), points.get(next++)[1]).orElse(ceiling));
          }
          sums[k] += gap;
        }
      }
    }
    double runs = count;
    return IntStream.range(0, bounded ? times.length : 0)
        .mapToObj(k -> new double[] {times[k], sums[k] / runs})
        .toList();
  }

  /**
   * The most that a gap counts for: 100 percent, which a bound of 0 has where costs are positive.
   * With negative costs a final gap can be larger, and is not cut off.
   */
  private static double ceiling(Subject subject, double reference, boolean boundOnly) {
    return subject.runs().stream()
        .filter(run -> run.boundOnly() == boundOnly)
        .flatMapToDouble(run -> run.result().lowerBound().stream())
        .map(bound -> Result.gap(reference, bound).orElse(0))
        .reduce(100, Math::max);
  }

  private static Chart single(String name, Subject subject, List<Column> columns) {
    List<Chart.Curve> curves =
        new ArrayList<>(curves(columns, column -> history(subject.runs(column).get(0), 2)));
    curves.addAll(
        curves(
            columns,
            column -> column.boundOnly() ? List.of() : history(subject.runs(column).get(0), 1)));
    return new Chart(
        name,
        subject.name(),
        "seconds",
        columns.get(0).boundOnly() ? "bound" : "bound and objective",
        curves);
  }

  /** The objective (field 1) or the bound (field 2) over time, up to the run's result. */
  private static List<double[]> history(StoredRun run, int field) {
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < run.trace().length; k += 3) {
      if (!Double.isNaN(run.trace()[k] + run.trace()[k + field])) {
        points.add(new double[] {Math.max(SHORTEST, run.trace()[k]), run.trace()[k + field]});
      }
    }
    (field == 1 ? run.result().objective() : run.result().lowerBound())
        .ifPresent(value -> points.add(new double[] {seconds(run), value}));
    return points;
  }

  private static List<Chart.Curve> curves(
      List<Column> columns, Function<Column, List<double[]>> points) {
    return IntStream.range(0, columns.size())
        .mapToObj(c -> new Chart.Curve(columns.get(c).label(), c, points.apply(columns.get(c))))
        .toList();
  }

  private static double[] grid(double start, double end) {
    return IntStream.rangeClosed(0, MOST_STEPS)
        .mapToDouble(k -> start * Math.pow(end / start, (double) k / MOST_STEPS))
        .toArray();
  }

  private static double seconds(StoredRun run) {
    return Math.max(SHORTEST, run.result().seconds());
  }
}
