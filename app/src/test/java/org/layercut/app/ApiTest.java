package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Api;
import org.layercut.instances.testing.TestFiles;

/**
 * Holds what users may rely on to {@code config/api.txt}: the types marked {@link Api}, the command
 * line's names, and the fields of results. After a deliberate addition, copy {@code
 * app/target/api.txt} over it.
 */
class ApiTest {
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.layercut\\.[\\w.]+");

  @Test
  void nothingIsRemovedOrChangedAndNothingIsAddedByAccident() throws Exception {
    SortedSet<String> now = new TreeSet<>(commandLine());
    Set<String> marked = markedTypes();
    for (String name : marked) {
      describe(Class.forName(name), marked, now);
    }
    Files.write(Path.of("target/api.txt"), now);
    List<String> promised = Files.readAllLines(TestFiles.root().resolve("config/api.txt"));
    assertThat(promised.stream().filter(line -> !now.contains(line)))
        .as("breaks users' programs")
        .isEmpty();
    assertThat(now.stream().filter(line -> !promised.contains(line)))
        .as("new; an abstract method breaks those who implement its type")
        .isEmpty();
  }

  private static Set<String> markedTypes() throws IOException {
    Set<String> names = new TreeSet<>();
    for (String module : List.of("instances", "separation", "model", "solver")) {
      Path root = TestFiles.root().resolve(module + "/src/main/java");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (Files.readAllLines(file).contains("@Api")) {
            names.add(
                root.relativize(file)
                    .toString()
                    .replace(File.separatorChar, '.')
                    .replace(".java", ""));
          }
        }
      }
    }
    return names;
  }

  private static void describe(Class<?> type, Set<String> marked, Set<String> lines) {
    Stream.of(
            Stream.of(type.toGenericString()),
            Arrays.stream(type.getGenericInterfaces())
                .map(parent -> type.getName() + " is a " + parent.getTypeName()),
            Arrays.stream(type.getConstructors()).map(constructor -> constructor.toGenericString()),
            Arrays.stream(type.getDeclaredMethods())
                .filter(
                    method ->
                        !method.isSynthetic()
                            && !method.getName().matches("equals|hashCode|toString"))
                .map(method -> method.toGenericString()),
            Arrays.stream(type.getDeclaredFields()).map(field -> field.toGenericString()))
        .flatMap(stream -> stream)
        .filter(line -> line.startsWith("public ") || line.contains(" is a "))
        .filter(
            line ->
                OWN_TYPE
                    .matcher(line)
                    .results()
                    .allMatch(
                        name ->
                            marked.stream()
                                .anyMatch(api -> (name.group() + ".").startsWith(api + "."))))
        .forEach(
            line ->
                lines.add(
                    line.replaceAll(
                        "public |synchronized |sealed |java\\.(lang|util)\\.|org\\.layercut\\.",
                        "")));
    Arrays.stream(type.getDeclaredClasses())
        .filter(nested -> java.lang.reflect.Modifier.isPublic(nested.getModifiers()))
        .forEach(nested -> describe(nested, marked, lines));
  }

  private static List<String> commandLine() throws IOException {
    List<String> lines = new ArrayList<>();
    Cli.commands().stream()
        .map(Command::usage)
        .forEach(
            usage -> {
              lines.add("command " + usage.name());
              usage
                  .flags()
                  .forEach(flag -> lines.add("command " + usage.name() + " --" + flag.id()));
            });
    for (String line : Invocation.line("list --format json").out().lines().toList()) {
      JsonNode entry = new ObjectMapper().readTree(line);
      String name = entry.get("kind").asText() + " " + entry.get("name").asText();
      lines.add(name);
      entry.get("problems").forEach(problem -> lines.add(name + " of " + problem.asText()));
    }
    for (String sample :
        List.of(
            "ferry.json",
            "village.txt",
            "parcels.ap --set truck-capacity=9 --set hub-cost=1",
            "warehouses.ufl",
            "fibre.stp",
            "shops.csv")) {
      JsonNode result =
          new ObjectMapper()
              .readTree(
                  Invocation.line(
                          "solve "
                              + sample
                              + " --method heuristic --set iterations=1 --format json")
                      .out());
      fields("field of " + result.get("problem").asText() + " ", result, lines);
    }
    return lines;
  }

  private static void fields(String prefix, JsonNode node, List<String> lines) {
    node.properties()
        .forEach(
            field -> {
              lines.add(prefix + field.getKey());
              if (!field.getKey().equals("statistics")) {
                fields(prefix + field.getKey() + ".", field.getValue(), lines);
              }
            });
    if (node.isArray()) {
      node.forEach(item -> fields(prefix, item, lines));
    }
  }
}
