package org.layercut.instances;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.io.Family;
import org.layercut.instances.io.InstanceFormat;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** Reads, writes and generates the instances of every problem. */
@Api
public final class Instances {
  private record Reader(Family family, InstanceFormat format) {}

  private Instances() {}

  /** One for each name. */
  public static List<InstanceFormat> formats() {
    Map<String, InstanceFormat> byName = new LinkedHashMap<>();
    Families.gather(Family::formats).forEach(format -> byName.putIfAbsent(format.name(), format));
    return List.copyOf(byName.values());
  }

  /** The keys of {@link ReadOptions#with}. */
  public static List<Setting<?>> settings() {
    return Families.gather(Family::settings);
  }

  public static List<Setting<?>> settings(Problem problem) {
    return Families.of(problem).settings();
  }

  /** The keys of {@link #generate}. */
  public static List<Setting<?>> generatorSettings() {
    return Families.gather(Family::generatorSettings);
  }

  public static List<Setting<?>> generatorSettings(Problem problem) {
    return Families.of(problem).generatorSettings();
  }

  public static Instance read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file in any known format; an {@link InputException} names the file, line and cause. */
  public static Instance read(Path file, ReadOptions options) {
    options.settings().requireKnown(settings());
    try {
      Instance instance = read(TextFile.read(file), options);
      options
          .settings()
          .allowOnly("problem " + instance.problem().id(), settings(instance.problem()));
      return instance;
    } catch (OutOfMemoryError e) {
      throw new InputException(file + ": does not fit the Java heap; raise it with -Xmx", e);
    }
  }

  /** A random instance of the kind that the papers use. */
  public static Instance generate(Problem problem, Map<String, String> settings, long seed) {
    Settings chosen = new Settings(settings);
    chosen.requireKnown(generatorSettings());
    chosen.allowOnly("problem " + problem.id(), generatorSettings(problem));
    return Families.of(problem).generate(problem, chosen, seed);
  }

  /**
   * Writes JSON if the file's name ends in {@code .json}, else the literature's text format where
   * one holds the instance.
   */
  public static void write(Instance instance, Path file) {
    OutputFile.write(
        file,
        Families.of(instance.problem()).write(instance, OutputFile.hasExtension(file, ".json")));
  }

  private static Instance read(TextFile text, ReadOptions options) {
    Settings settings = options.settings();
    Optional<Family> wanted =
        options
            .problem()
            .map(Families::of)
            .or(
                () ->
                    Families.ALL.stream()
                        .filter(family -> family.isImpliedBy(settings))
                        .findFirst());
    Reader reader = recognise(text, wanted, options.format());
    if (wanted.isEmpty() || wanted.get().equals(reader.family)) {
      return reader.format.read(text, options.problem(), settings);
    }
    return wanted
        .get()
        .derive(
            problem -> reader.format.read(text, problem, settings),
            text,
            options.problem(),
            settings)
        .orElseThrow(
            () ->
                text.error(
                    1,
                    "this "
                        + reader.format.name()
                        + " file describes another problem than "
                        + options.problem().map(Problem::id).orElse("the settings do")));
  }

  /** Bare numbers can suit several formats, so those of the wanted family come first. */
  private static Reader recognise(TextFile text, Optional<Family> wanted, Optional<String> format) {
    Optional<String> name =
        format.map(
            given -> Names.choose("input format", given, formats(), InstanceFormat::name).name());
    // The other formats would each split what may be one huge line.
    boolean json = Json.looksLike(text);
    List<Reader> readers =
        Stream.concat(wanted.stream(), Families.ALL.stream())
            .flatMap(family -> family.formats().stream().map(each -> new Reader(family, each)))
            .filter(
                reader ->
                    name.map(reader.format.name()::equals)
                        .orElse(!json || reader.format.name().equals("json")))
            .toList();
    return readers.stream()
        .filter(reader -> reader.format.recognises(text))
        .findFirst()
        .or(() -> name.map(given -> readers.get(0)))
        .orElseThrow(() -> unknownFormat(text, readers));
  }

  private static InputException unknownFormat(TextFile text, List<Reader> readers) {
    TextFile.Line first = text.lines().findFirst().orElseThrow();
    if (text.numericStart(1).isEmpty()
        && text.withoutFirstLine()
            .filter(rest -> readers.stream().anyMatch(reader -> reader.format.recognises(rest)))
            .isPresent()) {
      return text.error(
          first.number(),
          Names.quote(first.text())
              + " is no part of an instance; remove a title, or start it with #");
    }
    boolean table =
        text.lines()
            .limit(3)
            .allMatch(line -> line.text().contains(",") || line.text().contains(";"));
    return text.error(
        1,
        "not in a known format: "
            + formats().stream().map(InstanceFormat::name).collect(Collectors.joining(", "))
            + (table
                ? ". A CSV needs a header such as site,x,y; other formats have blanks between their numbers"
                : ""));
  }
}
