package org.layercut.instances.support;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.layercut.instances.InputException;

/**
 * One key of {@code --set}.
 *
 * @param accepts the values allowed, in words
 * @param parser gives nothing for a value that is not allowed
 */
public record Setting<T>(
    String key, String description, String accepts, Function<String, Optional<T>> parser) {

  private static final String FILE = "a file";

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

  public static Setting<Double> number(String key, double min, double max, String description) {
    return new Setting<>(
        key,
        description,
        "a number from " + Decimals.exact(min) + " to " + Decimals.exact(max),
        text -> Optional.of(Decimals.parse(text)).filter(v -> v >= min && v <= max));
  }

  public static Setting<String> choice(String key, List<String> choices, String description) {
    return new Setting<>(
        key,
        description,
        "one of " + String.join(", ", choices),
        text -> choices.stream().filter(text::equalsIgnoreCase).findFirst());
  }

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

  public static Setting<String> file(String key, String description) {
    return new Setting<>(key, description, FILE, Optional::of);
  }

  public boolean namesFile() {
    return accepts.equals(FILE);
  }

  public T parse(String text) {
    return parser
        .apply(text.strip())
        .orElseThrow(
            () -> new InputException(key + " must be " + accepts + ", not " + Names.quote(text)));
  }
}
