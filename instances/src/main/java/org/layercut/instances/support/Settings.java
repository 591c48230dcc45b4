package org.layercut.instances.support;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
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

  public Settings without(Setting<?> setting) {
    Map<String, String> fewer = new HashMap<>(values);
    fewer.remove(setting.key());
    return new Settings(fewer);
  }

  public boolean has(Setting<?> setting) {
    return values.containsKey(setting.key());
  }

  /** Refuses unknown keys and bad values before any work starts. Problems may share a key. */
  public void requireKnown(Collection<Setting<?>> known) {
    values.forEach(
        (key, value) -> {
          List<Setting<?>> named =
              known.stream().filter(setting -> setting.key().equals(key)).toList();
          if (named.isEmpty()) {
            throw new InputException(
                Names.unknown("setting", key, known.stream().map(Setting::key).toList()));
          }
          if (named.stream().allMatch(setting -> setting.parser().apply(value.strip()).isEmpty())) {
            named.get(0).parse(value);
          }
        });
  }

  /** Refuses a key that would be silently ignored; {@code what} ends the message. */
  public void allowOnly(String what, Collection<? extends Setting<?>> allowed) {
    for (String key : values.keySet()) {
      if (allowed.stream().noneMatch(setting -> setting.key().equals(key))) {
        throw new InputException("the setting " + key + " does not apply to " + what);
      }
    }
  }
}
