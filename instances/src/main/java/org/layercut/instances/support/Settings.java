package org.layercut.instances.support;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.layercut.instances.InputException;

/** The values that a user gave to {@link Setting}s. */
public record Settings(Map<String, String> values) {
  public static final Settings NONE = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public Settings with(String key, String value) {
    Map<String, String> more = new HashMap<>(values);
    more.put(key, value);
    return new Settings(more);
  }

  public <T> Optional<T> get(Setting<T> setting) {
    return Optional.ofNullable(values.get(setting.key())).map(setting::parse);
  }

  /** Refuses unknown keys and bad values before any work starts. */
  public void requireKnown(Collection<Setting<?>> known) {
    values.forEach(
        (key, value) ->
            known.stream()
                .filter(setting -> setting.key().equals(key))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            Names.unknown(
                                "setting", key, known.stream().map(Setting::key).toList())))
                .parse(value));
  }
}
