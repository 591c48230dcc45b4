package org.layercut.instances.support;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.InputException;

/**
 * Reduces users' data to sorted maps, lists, numbers, strings and booleans, so that equal data
 * gives the same JSON and the same fingerprint in every JVM.
 */
public final class Plain {
  private Plain() {}

  public static Map<String, Object> object(Map<?, ?> fields) {
    Map<String, Object> sorted = new TreeMap<>();
    fields.forEach((key, value) -> sorted.put(String.valueOf(key), of(value)));
    return sorted;
  }

  /** What is absent becomes NaN, which JSON writes as null. */
  public static Object of(@Nullable Object value) {
    if (value == null) {
      return Double.NaN;
    } else if (value instanceof Number || value instanceof String || value instanceof Boolean) {
      return value;
    } else if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    } else if (value instanceof OptionalDouble number) {
      return number.orElse(Double.NaN);
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : Double.NaN;
    } else if (value instanceof OptionalLong number) {
      return number.isPresent() ? (double) number.getAsLong() : Double.NaN;
    } else if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    } else if (value instanceof Map<?, ?> map) {
      return object(map);
    } else if (value instanceof Record data) {
      return object(components(data));
    } else if (value instanceof Set<?> set) {
      return set.stream().map(Plain::of).sorted(Comparator.comparing(String::valueOf)).toList();
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Plain::of).toList();
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(k -> of(Array.get(value, k)))
          .toList();
    }
    throw new InputException("a " + value.getClass().getName() + " has no form in JSON");
  }

  /** A record's components by name, without those that are null. */
  public static Map<String, Object> components(Record data) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (RecordComponent component : data.getClass().getRecordComponents()) {
      try {
        component.getAccessor().trySetAccessible();
        Optional.ofNullable(component.getAccessor().invoke(data))
            .ifPresent(value -> fields.put(component.getName(), value));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot read " + component.getAccessor(), e);
      }
    }
    return fields;
  }
}
