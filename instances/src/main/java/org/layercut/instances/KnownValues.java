package org.layercut.instances;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.layercut.instances.support.Resources;

/**
 * Published values of benchmark instances and those of benchmarks/routes, found by content. They
 * are for reports: no solver reads them.
 */
public final class KnownValues {
  /**
   * The best that is known of one instance.
   *
   * @param value the cost of the best solution; infinite for an infeasible instance
   * @param proved whether that value is known to be optimal
   */
  public record Entry(String name, double value, boolean proved, String source) {}

  private final Map<String, Entry> byFingerprint = new HashMap<>();

  private KnownValues() {}

  public static KnownValues load() {
    KnownValues known = new KnownValues();
    Resources.text(KnownValues.class, "known-values.tsv")
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .forEach(
            f ->
                known.byFingerprint.put(
                    f[0],
                    new Entry(f[1], Double.parseDouble(f[2]), Boolean.parseBoolean(f[3]), f[4])));

    return known;
  }

  public Optional<Entry> find(Instance instance) {
    return find(instance.fingerprint());
  }

  public Optional<Entry> find(String fingerprint) {
    return Optional.ofNullable(byFingerprint.get(fingerprint));
  }
}
