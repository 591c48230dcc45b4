package org.layercut.instances;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Published values of benchmark instances, found by content. They are for reports: no solver reads
 * them.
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
    try (InputStream in =
        Objects.requireNonNull(KnownValues.class.getResourceAsStream("known-values.tsv"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .forEach(
              f ->
                  known.byFingerprint.put(
                      f[0],
                      new Entry(f[1], Double.parseDouble(f[2]), Boolean.parseBoolean(f[3]), f[4])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return known;
  }

  public Optional<Entry> find(Instance instance) {
    return find(instance.fingerprint());
  }

  public Optional<Entry> find(String fingerprint) {
    return Optional.ofNullable(byFingerprint.get(fingerprint));
  }
}
