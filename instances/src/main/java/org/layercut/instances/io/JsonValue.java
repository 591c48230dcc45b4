package org.layercut.instances.io;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;

/**
 * A parsed JSON value that knows its place. Each accessor throws an {@link InputException} with the
 * file, the line and the field if the value is not of the kind asked for.
 */
@Api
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

  /** The line on which it starts, from 1. */
  public int line() {
    return line;
  }

  /** A member of this object; empty if it is absent or null. */
  public Optional<JsonValue> find(String name) {
    return Optional.ofNullable(as(Members.class, "an object").byKey.get(name))
        .filter(v -> v.content != null);
  }

  /** A member of this object that must be present and not null. */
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

  /** The items of this array. */
  public List<JsonValue> items() {
    return Arrays.asList(as(JsonValue[].class, "an array"));
  }

  /** The items of this array, which must be exactly so many. */
  public List<JsonValue> items(int count) {
    if (items().size() != count) {
      throw error(key + " needs " + count + " entries here, not " + items().size());
    }
    return items();
  }

  /** This string. */
  public String text() {
    return as(String.class, "a string");
  }

  /** This {@code true} or {@code false}. */
  public boolean flag() {
    return as(Boolean.class, "true or false");
  }

  /** This number, which must be finite. */
  public double number() {
    double value = as(Double.class, "a number");
    if (!Double.isFinite(value)) {
      throw error(key + " must be a finite number");
    }
    return value;
  }

  /** This number, which must be whole and from {@code min} to {@code max}. */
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

  /** This number, which must be a whole {@code int} that is not negative. */
  public int id() {
    return (int) whole(0, Integer.MAX_VALUE);
  }

  /** A member of this object that takes the same values as a setting; empty if it is absent. */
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

  /** This array of {@linkplain #id ids}. */
  public List<Integer> ids() {
    return items().stream().map(JsonValue::id).toList();
  }

  /** The items of the array that is a member of this object; none if it is absent. */
  public List<JsonValue> itemsOf(String name) {
    return find(name).map(JsonValue::items).orElse(List.of());
  }

  /** This array of finite numbers, of any length. */
  public double[] numbers() {
    return numbers(items().size());
  }

  /** This array, which must be of exactly so many finite numbers. */
  public double[] numbers(int count) {
    return items(count).stream().mapToDouble(JsonValue::number).toArray();
  }

  /** This array of any number of rows, each of {@code width} numbers. */
  public double[][] table(int width) {
    return items().stream().map(row -> row.numbers(width)).toArray(double[][]::new);
  }

  /** This array of exactly so many rows, each of {@code width} numbers. */
  public double[][] table(int rows, int width) {
    items(rows);
    return table(width);
  }

  /**
   * This square array of so many rows of costs, in which {@code null} or {@code "inf"} is a
   * forbidden arc and reads as infinity.
   */
  public double[][] costs(int size) {
    return items(size).stream()
        .map(
            row ->
                row.items(size).stream()
                    .mapToDouble(
                        cost ->
                            cost.content == null
                                    || (cost.content instanceof String word
                                        && word.matches("(?i)inf(inity)?"))
                                ? Double.POSITIVE_INFINITY
                                : cost.number())
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The choice that this string names, in any letter case. */
  public <T> T choice(List<T> choices, Function<T, String> nameOf) {
    String name = text();
    try {
      return Names.choose(key, name, choices, nameOf);
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** An exception to throw, which points to this value's line. */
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
