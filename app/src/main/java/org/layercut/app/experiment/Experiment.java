package org.layercut.app.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;

/** An experiment file; docs/experiments.md describes it. */
public final class Experiment {
  private static final Setting<Long> SEEDS = Setting.whole("seeds", -(1L << 53), 1L << 53, "");
  private static final List<String> OWN_KEYS =
      List.of("version", "data", "instances", "generate", "methods", "method", "seeds", "slurm");
  private static final List<String> METHOD_KEYS =
      List.of("name", "label", "add-one", "leave-one-out");

  private final Section root;
  private final Section overrides;
  private final List<Configuration> configurations = new ArrayList<>();

  private Experiment(Section root, Section overrides) {
    this.root = root;
    this.overrides = overrides;
    if (!root.text("version").orElse("1").equals("1")) {
      throw root.error(
          "version "
              + root.text("version").orElseThrow()
              + " is unknown; this release reads version 1");
    }
    root.allowOnly(Stream.concat(OWN_KEYS.stream(), Configuration.KEYS.stream()).toList());
    Configuration common = Configuration.DEFAULTS.with(root);
    root.texts("methods").forEach(name -> add(common.with(overrides).named(name, name)));
    for (Section method : root.sections("method")) {
      method.allowOnly(Stream.concat(METHOD_KEYS.stream(), Configuration.KEYS.stream()).toList());
      String name = method.text("name").orElseThrow(() -> root.error("a [[method]] needs a name"));
      Configuration base =
          common.with(method).with(overrides).named(name, method.text("label").orElse(name));
      add(base);
      method.texts("add-one").forEach(family -> add(base.switching(family, true)));
      method.texts("leave-one-out").forEach(family -> add(base.switching(family, false)));
    }
    if (configurations.isEmpty()) {
      throw root.error("names no method; add methods = [\"auto\"] or a [[method]]");
    }
  }

  /** The overrides have the keys of the file's top, and win over all that it says. */
  public static Experiment read(Path file, Map<String, Object> overrides) {
    return new Experiment(Section.read(file), Section.of(file, overrides));
  }

  public List<Configuration> configurations() {
    return configurations;
  }

  /** Options for sbatch. */
  List<String> slurmOptions() {
    return root.texts("slurm");
  }

  /** Every run, instance by instance. Generated instances are written to the result folder. */
  public List<PlannedRun> jobs(Optional<Path> data, Path results) {
    Path folder = data.orElseGet(() -> root.file().resolveSibling(root.text("data").orElse(".")));
    Set<Path> files = new LinkedHashSet<>();
    for (String pattern : root.texts("instances")) {
      List<Path> matches = Glob.find(folder, pattern);
      if (matches.isEmpty()) {
        throw root.error(
            "no file matches '" + pattern + "' in " + folder + "; --data names another folder");
      }
      files.addAll(matches);
    }
    root.sections("generate")
        .forEach(section -> files.addAll(generate(section, results.resolve("instances"))));
    if (files.isEmpty()) {
      throw root.error("names no instance; add instances = [...] or a [[generate]]");
    }
    List<Long> seeds = seeds(overrides.texts("seeds").isEmpty() ? root : overrides);
    Map<String, PlannedRun> jobs = new LinkedHashMap<>();
    for (Path file : files) {
      String hash = PlannedRun.hash(file);
      configurations.forEach(
          configuration ->
              seeds.stream()
                  .map(seed -> PlannedRun.of(file, hash, configuration, seed))
                  .forEach(job -> jobs.putIfAbsent(job.key(), job)));
    }
    return List.copyOf(jobs.values());
  }

  private void add(Configuration configuration) {
    if (configurations.stream()
        .anyMatch(
            other ->
                other.label().equals(configuration.label())
                    && other.command().equals(configuration.command()))) {
      throw root.error(
          "two methods are called " + Names.quote(configuration.label()) + "; give one a label");
    }
    configurations.add(configuration);
  }

  private static List<Long> seeds(Section section) {
    return section.values(SEEDS).isEmpty() ? List.of(1L) : section.values(SEEDS);
  }

  private static List<Path> generate(Section section, Path folder) {
    section.allowOnly(List.of("problem", "name", "seeds", "set"));
    Problem problem =
        Problem.named(
            section
                .text("problem")
                .orElseThrow(() -> section.error("a [[generate]] needs a problem")));
    Map<String, String> settings = section.pairs("set");
    String name =
        section
            .text("name")
            .orElse(
                problem.id()
                    + settings.entrySet().stream()
                        .map(entry -> "-" + entry.getKey() + entry.getValue())
                        .collect(Collectors.joining()))
            .replaceAll("[^\\w.-]", "_");
    settings.computeIfPresent(
        "base", (key, file) -> section.file().resolveSibling(file).toString());
    List<Path> files = new ArrayList<>();
    for (long seed : seeds(section)) {
      Instance instance = Instances.generate(problem, settings, seed);
      // A folder per content keeps the instances of earlier settings, which stored results refer
      // to.
      Path file =
          OutputFile.createFolder(folder.resolve(instance.fingerprint().substring(0, 12)))
              .resolve(name + "-" + seed + ".json");
      if (!Files.exists(file)) {
        Instances.write(instance, file);
      }
      files.add(file);
    }
    return files;
  }
}
