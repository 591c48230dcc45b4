package org.layercut.app.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.layercut.solver.Result;

/** One instance of the gap report with the bounds of its methods. */
public record GapRow(
    String instance, boolean integerCosts, Reference reference, List<Result> bounds) {
  /**
   * In percent of the reference's magnitude. With integer costs the bound is rounded up first, as
   * in the literature.
   */
  public OptionalDouble gap(Result bound) {
    return bound.lowerBound().isEmpty()
        ? OptionalDouble.empty()
        : gap(bound.lowerBound().getAsDouble());
  }

  /** Whether a bound is under a reference of 0, which no percentage can express. */
  public boolean lacksScale(Result bound) {
    return reference.value().isPresent() && bound.lowerBound().isPresent() && gap(bound).isEmpty();
  }

  private OptionalDouble gap(double bound) {
    if (reference.value().isEmpty()) {
      return OptionalDouble.empty();
    }
    double value = reference.value().getAsDouble();
    double rounded = integerCosts ? Math.ceil(bound) : bound;
    return Result.gap(value, value == 0 && RoundOff.isZero(rounded) ? 0 : rounded);
  }

  Optional<Result> bound(String method) {
    return bounds.stream().filter(result -> result.method().equals(method)).findFirst();
  }

  /** The JSON line of one of its bounds. */
  public Map<String, Object> fields(Result bound) {
    Map<String, Object> fields = Results.fields(bound);
    fields.put("objective", reference.value());
    fields.put("gap", gap(bound));
    fields.put(
        "reference",
        new TreeMap<String, Object>(
            Map.of(
                "origin",
                reference.origin(),
                "proved",
                reference.proved(),
                "source",
                reference.source())));
    return fields;
  }
}
