package org.layercut.instances.support;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;

/**
 * One key of {@code --set}, with the values that it takes. It has no default: state that in the
 * description, and apply it where the value is read.
 *
 * @param <T> the type of a parsed value
 * @param key lower-case words joined by hyphens
 * @param description a sentence for {@code layercut list}
 * @param accepts the values allowed, in words that can follow "must be"
 * @param parser gives nothing for a value that is not allowed
 */
@Api
public record Setting<T>(
    String key, String description, String accepts, Function<String, Optional<T>> parser) {

  private static final String FILE = "a file";

  /** A whole number from {@code min} to {@code max}, both included. */
  public static Setting<Long> whole(String key, long min, long max, String description) {
    return new Setting<>(
        key,
        description,
        "a whole number from " + min + " to " + max,
        text ->
            Optional.of(Decimals.parse(text))
                .filter(v -> Decimals.isWhole(v) && v >= min && v <= max)
                .map(Double::longValue));
  }

  /** A finite number from {@code min} to {@code max}, both included. */
  public static Setting<Double> number(String key, double min, double max, String description) {
    return new Setting<>(
        key,
        description,
        "a number from " + Decimals.exact(min) + " to " + Decimals.exact(max),
        text -> Optional.of(Decimals.parse(text)).filter(v -> v >= min && v <= max));
  }

  /** One of some words, in any letter case; the value is spelt as in {@code choices}. */
  public static Setting<String> choice(String key, List<String> choices, String description) {
    return new Setting<>(
        key,
        description,
        "one of " + String.join(", ", choices),
        text -> choices.stream().filter(text::equalsIgnoreCase).findFirst());
  }

  /** {@code true} or {@code false}. */
  public static Setting<Boolean> flag(String key, String description) {
    Setting<String> words = choice(key, List.of("true", "false"), description);
    return new Setting<>(
        key, description, "true or false", text -> words.parser.apply(text).map(Boolean::valueOf));
  }

  /** One or more values of a setting, between commas. */
  public static <T> Setting<List<T>> list(Setting<T> item) {
    return new Setting<>(
        item.key,
        item.description,
        "values between commas, each " + item.accepts,
        text -> {
          List<Optional<T>> values =
              Arrays.stream(text.split(",", -1)).map(String::strip).map(item.parser).toList();
          return values.stream().allMatch(Optional::isPresent)
              ? Optional.of(values.stream().map(Optional::orElseThrow).toList())
              : Optional.empty();
        });
  }

  /** The name of a file. Experiments resolve it against their own folders. */
  public static Setting<String> file(String key, String description) {
    return new Setting<>(key, description, FILE, Optional::of);
  }

  /** Whether it was made by {@link #file}. */
  public boolean namesFile() {
    return accepts.equals(FILE);
  }

  /**
   * The value of a text, without its outer blanks.
   *
   * @throws InputException with the key and what it accepts, if the value is not allowed
   */
  public T parse(String text) {
    return parser
        .apply(text.strip())
        .orElseThrow(
            () -> new InputException(key + " must be " + accepts + ", not " + Names.quote(text)));
  }
}
