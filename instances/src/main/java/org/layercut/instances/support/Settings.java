package org.layercut.instances.support;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;

/**
 * The values that a user gave to {@link Setting}s. Immutable.
 *
 * @param values the texts by key, not yet parsed
 */
@Api
public record Settings(Map<String, String> values) {
  /** No value at all. */
  public static final Settings NONE = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** These values and one more, which replaces any for the same key. */
  public Settings with(String key, String value) {
    Map<String, String> more = new HashMap<>(values);
    more.put(key, value);
    return new Settings(more);
  }

  /**
   * The parsed value of a setting.
   *
   * @return empty if the user gave none
   * @throws InputException if the setting does not accept the value
   */
  public <T> Optional<T> get(Setting<T> setting) {
    return Optional.ofNullable(values.get(setting.key())).map(setting::parse);
  }

  /** These values without that of one setting. */
  public Settings without(Setting<?> setting) {
    Map<String, String> fewer = new HashMap<>(values);
    fewer.remove(setting.key());
    return new Settings(fewer);
  }

  /** Whether the user gave a value to the setting. */
  public boolean has(Setting<?> setting) {
    return values.containsKey(setting.key());
  }

  /**
   * Checks all keys and values before any work starts.
   *
   * @param known where several share a key, one must accept the value
   * @throws InputException for an unknown key or a bad value
   */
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

  /**
   * Refuses a key that would be silently ignored.
   *
   * @param what ends the message "the setting ... does not apply to"
   * @throws InputException if a key is not among the allowed
   */
  public void allowOnly(String what, Collection<? extends Setting<?>> allowed) {
    for (String key : values.keySet()) {
      if (allowed.stream().noneMatch(setting -> setting.key().equals(key))) {
        throw new InputException("the setting " + key + " does not apply to " + what);
      }
    }
  }
}
