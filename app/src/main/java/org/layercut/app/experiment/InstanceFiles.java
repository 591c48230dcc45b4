package org.layercut.app.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.ProblemType;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Digest;
import org.layercut.instances.support.Setting;

/**
 * The instance files of an experiment. Those that it generates or derives are written to a folder.
 *
 * @param data the folder of the patterns
 * @param drafts takes the instances that the folder lacks; but for a dry run it is that folder
 */
record InstanceFiles(Path data, Path folder, Path drafts) {
  private static final int FOLDER_DIGITS = 12;
  private static final Setting<Long> SEEDS = Setting.whole("seeds", -(1L << 53), 1L << 53, "");

  static List<Long> seeds(Section section) {
    return section.values(SEEDS).isEmpty() ? List.of(1L) : section.values(SEEDS);
  }

  /** All that the top of an experiment file names. */
  Set<Path> all(Section root) {
    Set<Path> files = new LinkedHashSet<>(matches(root));
    root.sections("generate").forEach(section -> files.addAll(generate(section)));
    root.sections("derive").forEach(section -> files.addAll(derive(section)));
    if (files.isEmpty()) {
      throw root.error("names no instance; add instances = [...] or a [[generate]]");
    }
    return files;
  }

  private List<Path> matches(Section section) {
    List<Path> files = new ArrayList<>();
    for (String pattern : section.texts("instances")) {
      List<Path> matches = Glob.find(data, pattern);
      if (matches.isEmpty()) {
        throw section.error(
            "no file matches '" + pattern + "' in " + data + "; --data names another folder");
      }
      files.addAll(matches);
    }
    return files;
  }

  private List<Path> generate(Section section) {
    section.allowOnly(List.of("problem", "name", "seeds", "set"));
    ProblemType problem =
        Instances.problem(
            section
                .text("problem")
                .orElseThrow(() -> section.error("a [[generate]] needs a problem")));
    List<Path> files = new ArrayList<>();
    for (Map<String, String> chosen : section.combinations("set")) {
      String name = name(section, problem.id(), chosen);
      Map<String, String> settings = new TreeMap<>(chosen);
      Instances.generatorSettings(problem).stream()
          .filter(Setting::namesFile)
          .forEach(
              setting ->
                  settings.computeIfPresent(
                      setting.key(),
                      (key, file) -> section.file().resolveSibling(file).toString()));
      seeds(section)
          .forEach(
              seed ->
                  files.add(store(Instances.generate(problem, settings, seed), name + "-" + seed)));
    }
    return files;
  }

  private List<Path> derive(Section section) {
    section.allowOnly(List.of("instances", "problem", "name", "set"));
    List<Path> files = new ArrayList<>();
    for (Path file : matches(section)) {
      for (Map<String, String> chosen : section.combinations("set")) {
        ReadOptions options =
            section
                .text("problem")
                .map(Instances::problem)
                .map(ReadOptions.defaults()::withProblem)
                .orElse(ReadOptions.defaults());
        for (Map.Entry<String, String> entry : chosen.entrySet()) {
          String value = fill(entry.getValue(), TextFile.stem(file), chosen);
          options =
              options.with(
                  entry.getKey(),
                  namesFile(section, entry.getKey()) ? data.resolve(value).toString() : value);
        }
        files.add(store(Instances.read(file, options), name(section, TextFile.stem(file), chosen)));
      }
    }
    return files;
  }

  /** Problems may share a key. Unless the section names one, the first that has the key decides. */
  private static boolean namesFile(Section section, String key) {
    return section
        .text("problem")
        .map(Instances::problem)
        .map(Instances::settings)
        .orElseGet(Instances::settings)
        .stream()
        .filter(setting -> setting.key().equals(key))
        .limit(1)
        .anyMatch(Setting::namesFile);
  }

  private static String name(Section section, String stem, Map<String, String> settings) {
    return section
        .text("name")
        .map(name -> fill(name, stem, settings))
        .orElse(
            stem
                + settings.entrySet().stream()
                    .filter(entry -> !namesFile(section, entry.getKey()))
                    .map(entry -> "-" + entry.getKey() + entry.getValue())
                    .collect(Collectors.joining()))
        .replaceAll("[^\\w.-]", "_");
  }

  private static String fill(String template, String stem, Map<String, String> settings) {
    String text = template.replace("{name}", stem);
    for (Map.Entry<String, String> entry : settings.entrySet()) {
      text = text.replace("{" + entry.getKey() + "}", entry.getValue());
    }
    return text;
  }

  /**
   * A folder per content keeps the instances of earlier settings, which stored results refer to.
   */
  private Path store(Instance instance, String name) {
    // The fingerprint of another jar's instance may be any text.
    String print = instance.fingerprint();
    String digits =
        print.matches("[0-9a-f]{" + FOLDER_DIGITS + ",}")
            ? print
            : new Digest().add(print).finish();
    String part = digits.substring(0, FOLDER_DIGITS);
    Path stored = folder.resolve(part).resolve(name + ".json");
    Path file =
        Files.exists(stored)
            ? stored
            : OutputFile.createFolder(drafts.resolve(part)).resolve(name + ".json");
    if (!Files.exists(file)) {
      Instances.write(instance, file);
      if (!instance.warnings().isEmpty()) {
        OutputFile.write(warningsOf(file), String.join("\n", instance.warnings()) + "\n");
      }
    }
    return file;
  }

  /**
   * A derived instance's JSON has no warnings, and must stay as it is, since runs are keyed by its
   * content.
   */
  static Path warningsOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".warnings");
  }
}
