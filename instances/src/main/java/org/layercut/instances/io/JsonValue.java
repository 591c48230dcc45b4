package org.layercut.instances.io;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;

/** A parsed JSON value that knows its line, so that a wrong value gets a message with its place. */
public final class JsonValue {
  private final TextFile file;
  private final int line;
  private final String key;
  private final @Nullable Object content;

  /** The content is a Double, String, Boolean, array of values, {@link Members} or null. */
  JsonValue(TextFile file, int line, String key, @Nullable Object content) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.content = content;
  }

  record Members(Map<String, JsonValue> byKey) {}

  public int line() {
    return line;
  }

  /** A member of this object; null counts as absent. */
  public Optional<JsonValue> find(String name) {
    return Optional.ofNullable(as(Members.class, "an object").byKey.get(name))
        .filter(v -> v.content != null);
  }

  public JsonValue get(String name) {
    return find(name).orElseThrow(() -> error(key + " has no \"" + name + "\""));
  }

  /** Refuses other members, since a misspelt one would silently change the problem. */
  public void allowOnly(List<String> names) {
    as(Members.class, "an object")
        .byKey
        .forEach(
            (name, value) -> {
              if (!names.contains(name)) {
                throw value.error(Names.unknown("field", name, names));
              }
            });
  }

  public List<JsonValue> items() {
    return Arrays.asList(as(JsonValue[].class, "an array"));
  }

  public List<JsonValue> items(int count) {
    if (items().size() != count) {
      throw error(key + " needs " + count + " entries here, not " + items().size());
    }
    return items();
  }

  public String text() {
    return as(String.class, "a string");
  }

  public boolean flag() {
    return as(Boolean.class, "true or false");
  }

  public double number() {
    double value = as(Double.class, "a number");
    if (!Double.isFinite(value)) {
      throw error(key + " must be a finite number");
    }
    return value;
  }

  public long whole(long min, long max) {
    double value = number();
    if (!Decimals.isWhole(value) || value < min || value > max) {
      throw error(
          key
              + " must be a whole number from "
              + min
              + " to "
              + max
              + ", not "
              + Decimals.exact(value));
    }
    return (long) value;
  }

  public int id() {
    return (int) whole(0, Integer.MAX_VALUE);
  }

  /** A member that takes the values of a setting. */
  public <T> Optional<T> setting(String name, Setting<T> setting) {
    return find(name)
        .map(
            value ->
                setting
                    .parser()
                    .apply(
                        value.content instanceof Double
                            ? Decimals.exact(value.number())
                            : value.text())
                    .orElseThrow(() -> value.error(name + " must be " + setting.accepts())));
  }

  public List<Integer> ids() {
    return items().stream().map(JsonValue::id).toList();
  }

  /** The items of an array; none if the member is absent. */
  public List<JsonValue> itemsOf(String name) {
    return find(name).map(JsonValue::items).orElse(List.of());
  }

  public double[] numbers(int count) {
    return items(count).stream().mapToDouble(JsonValue::number).toArray();
  }

  /** Rows of equal width. */
  public double[][] table(int width) {
    return items().stream().map(row -> row.numbers(width)).toArray(double[][]::new);
  }

  public double[][] table(int rows, int width) {
    items(rows);
    return table(width);
  }

  /** The choice that this string names. */
  public <T> T choice(List<T> choices, Function<T, String> nameOf) {
    String name = text();
    try {
      return Names.choose(key, name, choices, nameOf);
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public InputException error(String cause) {
    return file.error(line, cause);
  }

  private <T> T as(Class<T> type, String expected) {
    if (content == null || !type.isInstance(content)) {
      throw error(key + ": expected " + expected);
    }
    return type.cast(content);
  }
}
