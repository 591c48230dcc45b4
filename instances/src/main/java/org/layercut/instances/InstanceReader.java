package org.layercut.instances;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** Finds the format of one file and reads it. */
final class InstanceReader {
  /** A provider's way to read this file. */
  record Reader(ProblemProvider provider, String format, Function<ReadOptions, Instance> read) {}

  private record Candidate(ProblemProvider provider, InstanceFormat format) {}

  private final Providers providers;
  private final TextFile text;
  private final ReadOptions options;
  private final Optional<ProblemProvider> wanted;

  InstanceReader(Providers providers, TextFile text, ReadOptions options) {
    this.providers = providers;
    this.text = text;
    this.options = options;
    wanted = options.type().map(providers::of).or(this::implied);
  }

  /**
   * Some of our formats take any file that starts with a number or a TSPLIB keyword. So another
   * jar's format gets a file that ours cannot read, and no other unless it is asked for.
   */
  Reading read() {
    try {
      return readWith(recognise());
    } catch (InputException ours) {
      List<Candidate> others = options.format().isPresent() ? List.of() : strangers();
      if (others.isEmpty()) {
        throw ours;
      }
      if (others.stream().map(Candidate::provider).distinct().count() > 1) {
        throw text.error(
            1,
            others.stream()
                .map(other -> other.format.name())
                .collect(
                    Collectors.joining(
                        " or ", "may be a file of ", "; give --problem or --input-format")));
      }
      try {
        return readWith(reader(others.get(0)));
      } catch (InputException theirs) {
        if (!Json.looksLike(text) && firstTried().noneMatch(each -> recognises(each, text))) {
          throw theirs;
        }
        throw new InputException(
            ours.getMessage()
                + "; read as "
                + others.get(0).format.name()
                + ": "
                + theirs.getMessage(),
            theirs);
      }
    }
  }

  /** Whether any provider has a text format that claims the file. */
  static boolean isRecognised(Providers providers, TextFile text) {
    return candidates(providers.all().stream()).anyMatch(each -> recognises(each, text));
  }

  private Optional<ProblemProvider> implied() {
    Settings foreign = options.settings();
    for (ProblemProvider provider : providers.all()) {
      boolean ours = Providers.isBuiltIn(provider);
      if (provider.isImpliedBy(ours ? options.settings() : foreign)) {
        return Optional.of(provider);
      }
      if (ours && !foreign.values().isEmpty()) {
        for (Setting<?> setting : provider.settings()) {
          foreign = foreign.without(setting);
        }
      }
    }
    return Optional.empty();
  }

  private Reader recognise() {
    if (options.format().isPresent()) {
      return named(
          Names.choose(
                  "input format", options.format().get(), providers.formats(), InstanceFormat::name)
              .name());
    }
    // Our text formats would each split what may be one huge line.
    if (Json.looksLike(text)) {
      return new JsonEnvelope(providers).open(text);
    }
    OtherProblems.refuse(text, formatNames());
    return reader(
        tuned()
            .filter(each -> suitsWanted((TunedFormat) each.format))
            .findFirst()
            .or(() -> firstTried().filter(each -> recognises(each, text)).findFirst())
            .orElseThrow(this::unknown));
  }

  private Stream<Candidate> tuned() {
    return candidates(providers.all().stream()).filter(each -> each.format instanceof TunedFormat);
  }

  private boolean suitsWanted(TunedFormat format) {
    return wanted
            .filter(provider -> provider.settings().contains(format.ownSettings().get(0)))
            .isPresent()
        && format.suits(text);
  }

  /**
   * A problem's setting passes the check of its keys even if this file's format has no use for it.
   */
  private void warnOfIdleSettings(String format) {
    Map<Boolean, Set<String>> keys =
        tuned()
            .collect(
                Collectors.partitioningBy(
                    each -> each.format.name().equals(format),
                    Collectors.flatMapping(
                        each ->
                            ((TunedFormat) each.format).ownSettings().stream().map(Setting::key),
                        Collectors.toSet())));
    options.settings().values().keySet().stream()
        .filter(
            key ->
                keys.getOrDefault(false, Set.of()).contains(key)
                    && !keys.getOrDefault(true, Set.of()).contains(key))
        .forEach(
            key ->
                text.warn(
                    1, "the setting " + key + " has no effect on a file in the format " + format));
  }

  private List<String> formatNames() {
    return providers.formats().stream().map(InstanceFormat::name).toList();
  }

  private Reader named(String name) {
    if (name.equals(JsonEnvelope.NAME)) {
      return new JsonEnvelope(providers).open(text);
    }
    List<Candidate> named =
        candidates(Stream.concat(wanted.stream(), providers.all().stream()))
            .filter(each -> each.format.name().equals(name))
            .toList();
    return reader(
        named.stream().filter(each -> recognises(each, text)).findFirst().orElse(named.get(0)));
  }

  /** Bare numbers can suit several formats, so those of the wanted provider come first. */
  private Stream<Candidate> firstTried() {
    return candidates(
        Stream.concat(wanted.stream(), providers.all().stream().filter(Providers::isBuiltIn)));
  }

  /** The formats of other jars that recognise the file and have not had their turn. */
  private List<Candidate> strangers() {
    Stream<ProblemProvider> untried =
        wanted.isEmpty()
            ? providers.all().stream()
            : wanted.filter(provider -> Json.looksLike(text)).stream();
    return candidates(untried.filter(provider -> !Providers.isBuiltIn(provider)))
        .filter(each -> recognises(each, text))
        .toList();
  }

  private static Stream<Candidate> candidates(Stream<ProblemProvider> among) {
    return among.flatMap(
        provider -> provider.formats().stream().map(format -> new Candidate(provider, format)));
  }

  /** A test of another jar that trips over a file it never expected has said no. */
  private static boolean recognises(Candidate candidate, TextFile file) {
    try {
      return candidate.format.recognises(file);
    } catch (InputException | IllegalArgumentException | IndexOutOfBoundsException e) {
      if (Providers.isBuiltIn(candidate.provider)) {
        throw e;
      }
      return false;
    }
  }

  private Reader reader(Candidate candidate) {
    return new Reader(
        candidate.provider, candidate.format.name(), given -> candidate.format.read(text, given));
  }

  private Reading readWith(Reader reader) {
    Instance instance = instanceBy(reader);
    if (instance instanceof BuiltInInstance own) {
      warnOfIdleSettings(reader.format);
      own.keepRemarks(text);
    }
    return new Reading(instance, reader.format);
  }

  private Instance instanceBy(Reader reader) {
    ProblemProvider provider = wanted.orElse(reader.provider);
    Supplier<Instance> reading =
        () ->
            provider.equals(reader.provider)
                ? reader.read.apply(options)
                : provider
                    .derive(problem -> reader.read.apply(options.asking(problem)), text, options)
                    .orElseThrow(() -> anotherProblem(reader));
    if (Providers.isBuiltIn(provider) && Providers.isBuiltIn(reader.provider)) {
      return reading.get();
    }
    Instance instance = located(reading);
    if (options.type().filter(asked -> !asked.id().equals(instance.type().id())).isPresent()) {
      throw anotherProblem(reader);
    }
    return instance;
  }

  /** Lets the constructor of an instance, which knows no file, refuse its arguments. */
  private Instance located(Supplier<Instance> reading) {
    try {
      return reading.get();
    } catch (InputException | IllegalArgumentException e) {
      throw FileMessages.located(text, e);
    }
  }

  private InputException anotherProblem(Reader reader) {
    return text.error(
        1,
        "this "
            + reader.format
            + " file describes another problem than "
            + options.type().map(ProblemType::id).orElse("the settings do"));
  }

  private InputException unknown() {
    return FileMessages.unknownFormat(
        text,
        rest -> Json.looksLike(rest) || firstTried().anyMatch(each -> recognises(each, rest)),
        formatNames());
  }
}
