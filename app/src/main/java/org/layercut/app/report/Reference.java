package org.layercut.app.report;

import java.util.OptionalDouble;
import org.layercut.instances.KnownValues;
import org.layercut.solver.Result;

/**
 * The value that gaps are measured against.
 *
 * @param value empty if no solution is known
 * @param proved whether the value is known to be optimal or, without one, the instance to be
 *     infeasible
 * @param published whether it is a best-known value and not from a run of ours
 */
public record Reference(OptionalDouble value, boolean proved, boolean published, String source) {
  public static Reference of(KnownValues.Entry entry) {
    return new Reference(
        Double.isFinite(entry.value()) ? OptionalDouble.of(entry.value()) : OptionalDouble.empty(),
        entry.proved(),
        true,
        entry.source());
  }

  public static Reference of(Result solved) {
    return new Reference(
        solved.objective(), Results.isSettled(solved), false, "layercut " + solved.method());
  }

  String origin() {
    return published ? "known" : "solved";
  }
}
