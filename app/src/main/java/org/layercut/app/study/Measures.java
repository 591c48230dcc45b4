package org.layercut.app.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.layercut.solver.Result;

/** The figures of one column over some instances. */
record Measures(
    int runs, long solved, OptionalDouble seconds, OptionalDouble nodes, OptionalDouble gap) {
  static final String NOTE =
      "Seconds and nodes are shifted geometric means (shifts 0.1 and 10); an unsolved run counts with at least its time limit."
          + " The gap is a mean in percent: of a bound to the reference, or of a search at its end.";

  private static final double SECONDS_SHIFT = 0.1;
  private static final double NODES_SHIFT = 10;

  static Measures of(List<Subject> subjects, Column column) {
    List<StoredRun> runs =
        subjects.stream().flatMap(subject -> subject.runs(column).stream()).toList();
    DoubleStream gaps =
        subjects.stream()
            .filter(subject -> subjects.size() == 1 || !subject.lacksScale(column.boundOnly()))
            .flatMapToDouble(subject -> gaps(subject, column));
    boolean searches = runs.stream().anyMatch(run -> run.nodes().isPresent());
    return new Measures(
        runs.size(),
        runs.stream().filter(StoredRun::solved).count(),
        shiftedMean(runs.stream().mapToDouble(StoredRun::chargedSeconds), SECONDS_SHIFT),
        searches
            ? shiftedMean(runs.stream().mapToDouble(run -> run.nodes().orElse(0)), NODES_SHIFT)
            : OptionalDouble.empty(),
        gaps.average());
  }

  private static DoubleStream gaps(Subject subject, Column column) {
    Function<Result, OptionalDouble> gap = column.boundOnly() ? subject.gaps()::gap : Result::gap;
    return subject.runs(column).stream().flatMapToDouble(run -> gap.apply(run.result()).stream());
  }

  private static OptionalDouble shiftedMean(DoubleStream values, double shift) {
    return values.map(value -> Math.log(value + shift)).average().stream()
        .map(mean -> Math.max(0, Math.exp(mean) - shift))
        .findFirst();
  }
}
