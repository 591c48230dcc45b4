package org.layercut.app.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.layercut.app.report.GapRow;
import org.layercut.app.report.Reference;
import org.layercut.app.report.Results;
import org.layercut.instances.KnownValues;

/** One instance with all its runs. */
record Subject(String name, Optional<KnownValues.Entry> known, List<StoredRun> runs) {
  List<StoredRun> runs(Column column) {
    return runs.stream().filter(column::holds).toList();
  }

  Optional<StoredRun> best() {
    return runs.stream()
        .filter(run -> run.result().objective().isPresent())
        .min(Comparator.comparingDouble(run -> run.result().objective().orElseThrow()));
  }

  /**
   * Whether some run of this kind has a bound under a value of 0, and so no gap in percent. A mean
   * that left out those runs alone would flatter the weaker methods.
   */
  boolean lacksScale(boolean boundOnly) {
    if (boundOnly) {
      GapRow row = gaps();
      return row.bounds().stream().anyMatch(row::lacksScale);
    }
    return runs.stream()
        .filter(run -> !run.boundOnly())
        .map(StoredRun::result)
        .anyMatch(
            r -> r.objective().isPresent() && r.lowerBound().isPresent() && r.gap().isEmpty());
  }

  /** The published value, unless a run beats it or there is none; then the best of the runs. */
  GapRow gaps() {
    OptionalDouble found =
        best().map(run -> run.result().objective()).orElse(OptionalDouble.empty());
    boolean proved = runs.stream().anyMatch(run -> Results.isSettled(run.result()));
    Reference reference =
        known
            .filter(
                entry ->
                    entry.value() <= found.orElse(Double.POSITIVE_INFINITY)
                        && (entry.proved() || !proved))
            .map(Reference::of)
            .orElse(new Reference(found, proved, false, "the best solution among these results"));
    return new GapRow(
        name,
        runs.stream().anyMatch(StoredRun::integerCosts),
        reference,
        runs.stream().filter(StoredRun::boundOnly).map(StoredRun::result).toList());
  }
}
