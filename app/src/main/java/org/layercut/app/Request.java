package org.layercut.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.layercut.app.experiment.Configuration;
import org.layercut.app.report.Labelled;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.Instances;
import org.layercut.instances.ProblemType;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.Reading;
import org.layercut.instances.Solution;
import org.layercut.instances.SolutionFile;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.model.backend.Backend;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Readings;
import org.layercut.solver.Result;

/** What the command line asks of each file: how to read it and how to run on it. */
final class Request {
  private static final long LARGEST_SEED = 1L << 53;
  private static final double LONGEST_LIMIT = 1e9;

  private final Arguments arguments;
  private final Console console;

  /** Settings whose key an instance of one jar and a method of another both use. */
  private final Map<String, String> shared = new TreeMap<>();

  private final UnreadOptions unread;
  private List<Path> notRun = List.of();
  private ReadOptions reading = ReadOptions.defaults();
  private Options options = Options.defaults();

  /** An instance with the options for it, whose time limit is less the time that reading took. */
  record Loaded(Reading reading, Options options) {
    Instance instance() {
      return reading.instance();
    }
  }

  Request(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    unread = new UnreadOptions(arguments, console);
    arguments
        .value(Flag.PROBLEM)
        .ifPresent(name -> reading = reading.withProblem(Instances.problem(name)));
    arguments
        .value(Flag.INPUT_FORMAT)
        .ifPresent(
            name ->
                reading =
                    reading.withFormat(
                        Names.choose(
                                "input format", name, Instances.formats(), InstanceFormat::name)
                            .name()));
    options = options.withCancellation(console.cancellation()).withSeed(seed(arguments));
    arguments
        .value(Flag.TIME_LIMIT)
        .ifPresent(text -> options = options.withTimeLimit(timeLimit(text)));
    arguments
        .whole(Flag.THREADS, 1, Options.MOST_THREADS)
        .ifPresent(count -> options = options.withThreads(count.intValue()));
    arguments.value(Flag.BACKEND).ifPresent(name -> options = options.withBackend(name));
    Configuration.switches(arguments.values(Flag.CUTS))
        .forEach((family, on) -> options = options.withCuts(family, on));
    Map<String, String> settings = arguments.settings();
    List<Setting<?>> ofInstances = Instances.settings();
    List<Setting<?>> ofMethods = Catalogue.load().settings();
    new Settings(settings)
        .requireKnown(Stream.concat(ofInstances.stream(), ofMethods.stream()).toList());
    settings.forEach(
        (key, value) -> {
          if (!has(ofMethods, key)) {
            reading = reading.with(key, value);
          } else if (!has(ofInstances, key)) {
            options = options.with(key, value);
          } else {
            shared.put(key, value);
          }
        });
  }

  static long seed(Arguments arguments) {
    return arguments
        .whole(Flag.SEED, -LARGEST_SEED, LARGEST_SEED)
        .orElse(Options.defaults().seed());
  }

  /** Refuses a method or option that suits no problem, before any file is read. */
  void requireSound(String item, boolean forBound) {
    requireSound(MethodChoice.parse(item), forBound);
  }

  /** The same for each item of {@code --methods}. */
  void requireSoundBounds() {
    for (String item : arguments.items(Flag.METHODS)) {
      MethodChoice choice = MethodChoice.parse(item);
      if (choice.isAll()) {
        // Any method will do to check the options.
        Catalogue catalogue = Catalogue.load();
        reading.type().map(catalogue::methods).orElseGet(catalogue::methods).stream()
            .findFirst()
            .ifPresent(any -> requireSound(choice.named(any.info().name()), false));
      } else {
        requireSound(choice, true);
      }
    }
  }

  private void requireSound(MethodChoice choice, boolean forBound) {
    List<ProblemType> problems = reading.type().map(List::of).orElseGet(Instances::problems);
    Catalogue catalogue = Catalogue.load();
    for (String key : choice.settings().keySet()) {
      if (has(Instances.settings(), key) && !has(catalogue.settings(), key)) {
        throw new InputException(
            Names.quote(choice.label())
                + ": "
                + key
                + " changes the instance, so it belongs in --set");
      }
    }
    ProblemType problem =
        problems.stream()
            .filter(each -> catalogue.has(each, choice.method()))
            .findFirst()
            .orElse(problems.get(0));
    Layercut.method(problem, choice.applyTo(options), forBound);
  }

  /** The options that the command line gives to every method. */
  Options options() {
    return options;
  }

  Loaded load(Path file) {
    Deadline limit = Deadline.in(options.timeLimit());
    Reading read = read(file);
    Instance instance = read.instance();
    instance.warnings().forEach(console::warn);
    Options own = options;
    for (Map.Entry<String, String> entry : shared.entrySet()) {
      if (!has(Instances.settings(instance.type()), entry.getKey())) {
        own = own.with(entry.getKey(), entry.getValue());
      }
    }
    if (arguments.has(Flag.START)) {
      own = own.withStart(solution(Flag.START, instance));
    }
    if (arguments.has(Flag.AUDIT)) {
      own = own.withAudit(solution(Flag.AUDIT, instance));
    }
    return new Loaded(read, own.withTimeLimit(limit.remaining()));
  }

  /**
   * Works through the files until Ctrl-C. A bad one costs its own result alone. Returns the exit
   * status.
   */
  int forEachFile(Consumer<Loaded> work) {
    int status = Cli.OK;
    List<Path> files = arguments.files();
    for (int k = 0; k < files.size(); k++) {
      Path file = files.get(k);
      try {
        work.accept(load(file));
      } catch (InputException e) {
        boolean named = String.valueOf(e.getMessage()).startsWith(file.toString());
        console.complain(named ? e : new InputException(file + ": " + e.getMessage(), e));
        status = Cli.BAD_INPUT;
      }
      if (console.cancellation().isCancelled()) {
        notRun = files.subList(k + 1, files.size());
        notRun.forEach(left -> sayNotRun(left.toString()));
        break;
      }
    }
    return status;
  }

  /** The files that Ctrl-C kept {@link #forEachFile} from. */
  List<Path> notRun() {
    return notRun;
  }

  void sayNotRun(String what) {
    console.say("layercut: interrupted; not run: " + what);
  }

  /** See {@link UnreadOptions#warn}. */
  void warnOfUnread(ProblemType problem, List<MethodChoice> choices, List<Result> results) {
    unread.warn(problem, choices, results);
  }

  /** Runs the one method of a command, as {@code --method} names it. */
  Labelled run(Loaded loaded, String item, BiFunction<Instance, Options, Result> engine) {
    ProblemType problem = loaded.instance().type();
    MethodChoice choice = MethodChoice.parse(item).within(arguments, problem);
    Labelled labelled = run(loaded, choice, engine);
    warnOfUnread(problem, List.of(choice), List.of(labelled.result()));
    return labelled;
  }

  /** Runs a method, and labels its result with all that it read. */
  Labelled run(Loaded loaded, MethodChoice choice, BiFunction<Instance, Options, Result> engine) {
    Instance instance = loaded.instance();
    Result result = watch(instance, choice.applyTo(loaded.options), choice.label(), engine);
    MethodChoice full =
        choice.over(
            MethodChoice.offered(arguments, instance.type())
                .only(Readings.undeclared(result)::contains));
    return new Labelled(
        result,
        full.label(),
        () ->
            Json.object(
                "seed",
                options.seed(),
                "instanceHash",
                instance.fingerprint(),
                "integerCosts",
                instance.hasIntegerCosts(),
                "settings",
                settings(full, result)));
  }

  /** As in the results of an experiment, but with the instance's settings apart. */
  private Map<String, Object> settings(MethodChoice choice, Result result) {
    Map<String, String> ofMethod = new TreeMap<>(choice.settings());
    Map<String, String> ofInstance = new TreeMap<>(arguments.settings());
    ofInstance.keySet().removeIf(key -> !has(Instances.settings(result.type()), key));
    Map<String, Object> fields = new TreeMap<>();
    fields.put("command", result.converged().isPresent() ? "bound" : "solve");
    fields.put("method", choice.method());
    fields.put(
        "backend", Objects.requireNonNullElse(ofMethod.remove(Readings.BACKEND), Backend.CLP.id()));
    fields.put("threads", String.valueOf(options.threads()));
    if (Double.isFinite(options.timeLimit())) {
      fields.put("time-limit", Decimals.exact(options.timeLimit()));
    }
    fields.put("cuts", choice.cuts());
    fields.put("set", ofMethod);
    fields.put("instance", ofInstance);
    return fields;
  }

  /** Runs a method with its progress on standard error. */
  Result watch(Loaded loaded, String method, BiFunction<Instance, Options, Result> engine) {
    return watch(loaded.instance(), loaded.options.withMethod(method), method, engine);
  }

  private Result watch(
      Instance instance, Options own, String label, BiFunction<Instance, Options, Result> engine) {
    if (arguments.has(Flag.QUIET)) {
      return engine.apply(instance, own);
    }
    try (ProgressLine line = new ProgressLine(console, instance.name() + " " + label)) {
      return engine.apply(instance, own.withListener(line));
    }
  }

  /** A shared key goes to the reader if the file's problem has it, which only reading can tell. */
  private Reading read(Path file) {
    ReadOptions all = reading;
    for (Map.Entry<String, String> entry : shared.entrySet()) {
      all = all.with(entry.getKey(), entry.getValue());
    }
    try {
      return Reading.of(file, all);
    } catch (InputException e) {
      if (shared.isEmpty()) {
        throw e;
      }
      Reading plain = Reading.of(file, reading);
      if (shared.keySet().stream()
          .anyMatch(key -> has(Instances.settings(plain.instance().type()), key))) {
        throw e;
      }
      return plain;
    }
  }

  /** The seconds that a value of {@code --time-limit} stands for. */
  static double timeLimit(String text) {
    return Setting.number("--time-limit", 0, LONGEST_LIMIT, "").parse(text);
  }

  private static boolean has(List<Setting<?>> settings, String key) {
    return settings.stream().anyMatch(setting -> setting.key().equals(key));
  }

  private Solution solution(Flag flag, Instance instance) {
    return SolutionFile.read(arguments.input(arguments.required(flag)), instance).solution();
  }
}
