package org.layercut.solver.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.layercut.separation.Row;

/**
 * Cuts that left the LP. Each stays until it has been checked some number of times without being
 * violated.
 */
final class CutPool {
  private static final int LIFE = 30;
  private static final int MOST_RETURNED = 100;

  private final Map<Row, Integer> expiry = new LinkedHashMap<>();
  private int now;

  void addAll(List<Row> cuts) {
    for (Row cut : cuts) {
      expiry.put(cut, now + LIFE);
    }
  }

  /** Removes and returns cuts that the point violates by more than the given amount. */
  List<Row> takeViolated(double[] point, double violation) {
    now++;
    List<Row> violated = new ArrayList<>();
    expiry
        .entrySet()
        .removeIf(
            entry -> {
              boolean take =
                  violated.size() < MOST_RETURNED && entry.getKey().violation(point) > violation;
              if (take) {
                violated.add(entry.getKey());
              }
              return take || entry.getValue() < now;
            });
    return violated;
  }
}
