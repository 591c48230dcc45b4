package org.layercut.app.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.layercut.app.report.RoundOff;
import org.layercut.instances.support.Decimals;

/**
 * What a reader has to know before publishing a study: contradictions first, then failed runs and
 * odd files.
 */
public final class Warnings {
  private static final double TOLERANCE = 1e-6;

  private Warnings() {}

  public static List<String> of(Study study) {
    List<String> warnings = new ArrayList<>();
    study.subjects().forEach(subject -> contradictions(subject, warnings));
    study
        .subjects()
        .forEach(
            subject ->
                subject.runs().stream()
                    .filter(run -> !run.failure().isEmpty())
                    .forEach(
                        run ->
                            warnings.add(
                                subject.name()
                                    + ": "
                                    + run.label()
                                    + " failed: "
                                    + run.failure())));
    study.subjects().stream()
        .flatMap(subject -> subject.runs().stream())
        .flatMap(run -> run.result().warnings().stream())
        .distinct()
        .forEach(warnings::add);
    warnings.addAll(study.remarks());
    return warnings;
  }

  private static void contradictions(Subject subject, List<String> warnings) {
    StoredRun top = Collections.max(subject.runs(), Comparator.comparingDouble(StoredRun::bound));
    boolean whole = subject.runs().stream().allMatch(StoredRun::integerCosts);
    String start = "CONTRADICTION on " + subject.name() + ": ";
    String claim =
        start
            + (top.bound() == Double.POSITIVE_INFINITY
                ? "the claim of infeasibility"
                : "the bound " + Decimals.exact(top.bound()))
            + " of "
            + top.label()
            + " exceeds ";
    subject
        .best()
        .ifPresent(
            best -> {
              double value = best.result().objective().orElseThrow();
              if (exceeds(top.bound(), value, whole)) {
                warnings.add(
                    claim + "the solution " + Decimals.exact(value) + " of " + best.label());
              }
              subject
                  .known()
                  .filter(entry -> entry.proved() && exceeds(entry.value(), value, whole))
                  .ifPresent(
                      entry ->
                          warnings.add(
                              start
                                  + "the solution "
                                  + Decimals.exact(value)
                                  + " of "
                                  + best.label()
                                  + " is under the published optimum "
                                  + Decimals.exact(entry.value())));
            });
    subject
        .known()
        .filter(entry -> exceeds(top.bound(), entry.value(), whole))
        .ifPresent(
            entry -> warnings.add(claim + "the published value " + Decimals.exact(entry.value())));
  }

  private static boolean exceeds(double bound, double value, boolean whole) {
    return whole ? bound > value + TOLERANCE : RoundOff.isAbove(bound, value);
  }
}
