package org.layercut.app.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Setting;

/**
 * One column of an experiment: a method with everything that it is run with.
 *
 * @param options by their names on the command line, with the defaults that a result depends on
 *     filled in
 * @param cuts each family with its sign
 * @param memory the cap on the whole process, in MiB
 */
public record Configuration(
    String label,
    String command,
    Map<String, String> options,
    Map<String, String> settings,
    Map<String, Boolean> cuts,
    long memory) {
  /** The keys that the top of the file sets for all methods, and each method for itself. */
  static final List<String> KEYS =
      List.of(
          "command",
          "time-limit",
          "memory",
          "threads",
          "backend",
          "problem",
          "input-format",
          "cuts",
          "set");

  /** Those of the keys that are handed on as options with one value. */
  public static final List<String> OPTIONS =
      List.of("time-limit", "threads", "backend", "problem", "input-format");

  private static final long LEAST_MEMORY = 128;
  private static final Setting<Long> MEMORY =
      new Setting<>(
          "memory", "", "at least 128m, written like 512m or 4g", Configuration::mebibytes);
  private static final Setting<String> COMMAND =
      Setting.choice("command", List.of("solve", "bound"), "");

  static final Configuration DEFAULTS =
      new Configuration(
          "", "solve", Map.of("threads", "1", "backend", "clp"), Map.of(), Map.of(), 4096);

  /** This configuration with what a section says on top of it. */
  Configuration with(Section section) {
    Map<String, String> moreOptions = new TreeMap<>(options);
    OPTIONS.forEach(key -> section.text(key).ifPresent(value -> moreOptions.put(key, value)));
    Map<String, String> moreSettings = new TreeMap<>(settings);
    moreSettings.putAll(section.pairs("set"));
    Map<String, Boolean> moreCuts = new TreeMap<>(cuts);
    moreCuts.putAll(switches(section.texts("cuts")));
    return new Configuration(
        label,
        section.value(COMMAND).orElse(command),
        moreOptions,
        moreSettings,
        moreCuts,
        section.value(MEMORY).orElse(memory));
  }

  /**
   * Reads lists such as {@code +a,-b}, of the command line too. The last word on a family counts.
   */
  public static Map<String, Boolean> switches(List<String> lists) {
    Map<String, Boolean> switches = new LinkedHashMap<>();
    lists.stream()
        .flatMap(text -> Arrays.stream(text.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .forEach(
            item ->
                switches.put(
                    item.replaceFirst("^[+-]", "").toLowerCase(Locale.ROOT),
                    !item.startsWith("-")));
    return switches;
  }

  Configuration named(String method, String newLabel) {
    Map<String, String> more = new TreeMap<>(options);
    more.put("method", method);
    return new Configuration(newLabel, command, more, settings, cuts, memory);
  }

  /** The variant for an ablation, with one family switched. */
  Configuration switching(String family, boolean on) {
    Map<String, Boolean> more = new TreeMap<>(cuts);
    more.put(family.toLowerCase(Locale.ROOT), on);
    return new Configuration(
        label + (on ? " +" : " -") + family, command, options, settings, more, memory);
  }

  /** What follows the command's name on the command line. */
  public List<String> arguments(Path instance, long seed) {
    List<String> arguments =
        new ArrayList<>(List.of(instance.toAbsolutePath().toString(), "--seed=" + seed));
    options.forEach((name, value) -> arguments.add("--" + name + "=" + value));
    settings.forEach((key, value) -> arguments.add("--set=" + key + "=" + value));
    cuts.forEach((family, on) -> arguments.add("--cuts=" + (on ? "+" : "-") + family));
    return arguments;
  }

  double timeLimit() {
    return options.containsKey("time-limit")
        ? Decimals.parse(options.get("time-limit").strip())
        : Double.POSITIVE_INFINITY;
  }

  /** The {@code settings} object of a result, in a fixed order. */
  Map<String, Object> fields() {
    Map<String, Object> fields = new TreeMap<>(options);
    fields.put("command", command);
    fields.put("memory", memory + "m");
    fields.put("set", new TreeMap<>(settings));
    fields.put("cuts", new TreeMap<>(cuts));
    return fields;
  }

  private static Optional<Long> mebibytes(String text) {
    Matcher size = Pattern.compile("(?i)(\\d{1,7}) ?([mg])(i?b)?").matcher(text);
    return size.matches()
        ? Optional.of(
                Long.parseLong(size.group(1)) << (size.group(2).equalsIgnoreCase("g") ? 10 : 0))
            .filter(value -> value >= LEAST_MEMORY)
        : Optional.empty();
  }
}
