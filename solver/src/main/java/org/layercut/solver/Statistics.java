package org.layercut.solver;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.layercut.instances.Api;
import org.layercut.instances.Instance;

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

  /**
   * The figures of a finished run. They carry its recipe and names, since the released {@link
   * Result} can take no further component.
   */
  static final class Snapshot extends AbstractMap<String, Object> {
    private final Map<String, Object> values;
    private final Recipe recipe;
    final Map<Integer, String> names;

    private Snapshot(Map<String, Object> values, Recipe recipe, Map<Integer, String> names) {
      this.names = names;
      this.values = Collections.unmodifiableMap(values);
      this.recipe = recipe;
    }

    Recipe recipe() {
      return recipe;
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      return values.entrySet();
    }
  }

  /** Notes what a result repeats of its instance. */
  void describe(Instance instance) {
    if (!instance.variant().isEmpty()) {
      put(Result.VARIANT, instance.variant());
    }
    if (!instance.warnings().isEmpty()) {
      put(Result.WARNINGS, List.copyOf(instance.warnings()));
    }
  }

  synchronized List<String> families() {
    return List.copyOf(families.keySet());
  }

  synchronized Map<String, Object> snapshot(Recipe recipe, Map<Integer, String> names) {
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
    return new Snapshot(copy, recipe, names);
  }
}
