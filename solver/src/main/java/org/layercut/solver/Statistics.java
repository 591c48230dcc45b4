package org.layercut.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.layercut.instances.Api;

/** The counts and times that a method reports beside its result. Safe for any thread. */
@Api
public final class Statistics {
  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<String, long[]> families = new TreeMap<>();

  Statistics() {}

  /** Sets an entry: a string, a number or a truth value. */
  public synchronized void put(String key, Object value) {
    values.put(key, value);
  }

  /** The same unless the key has a value. */
  public synchronized void putIfAbsent(String key, Object value) {
    values.putIfAbsent(key, value);
  }

  /** Adds to a counter, which starts at 0. */
  public synchronized void count(String key, long more) {
    values.merge(key, more, (a, b) -> (Long) a + (Long) b);
  }

  /** Adds to a cut family's calls, cuts and time. */
  public synchronized void separated(String family, long calls, long cuts, long nanoseconds) {
    long[] sums = families.computeIfAbsent(family, key -> new long[3]);
    sums[0] += calls;
    sums[1] += cuts;
    sums[2] += nanoseconds;
  }

  synchronized Map<String, Object> snapshot() {
    Map<String, Object> copy = new LinkedHashMap<>(values);
    Map<String, Object> cuts = new TreeMap<>();
    families.forEach(
        (family, sums) ->
            cuts.put(
                family,
                new TreeMap<String, Object>(
                    Map.of(
                        "calls",
                        sums[0],
                        "cuts",
                        sums[1],
                        "seconds",
                        Math.rint((double) sums[2] / 1e3) / 1e6))));
    if (!cuts.isEmpty()) {
      copy.put("cuts", Collections.unmodifiableMap(cuts));
    }
    return Collections.unmodifiableMap(copy);
  }
}
