package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.layercut.instances.testing.TestFiles;

/**
 * Holds what users may rely on: the {@link ApiSurface}, the command line's names, and the fields of
 * results. See docs/testing.md.
 */
class ApiTest {
  private static final Path LISTED = TestFiles.root().resolve("config/api.txt");
  private static final Path RELEASED = TestFiles.root().resolve("config/api-released.txt");

  private static ApiSurface surface;
  private static List<String> commandLine;

  @BeforeAll
  static void describe() throws IOException {
    surface = ApiSurface.ofProject();
    commandLine = commandLine();
  }

  @Test
  void everythingReleasedStillWorks() throws IOException {
    List<String> released = new ArrayList<>(Files.readAllLines(RELEASED));
    released.removeAll(commandLine);
    assertThat(surface.breaks(released)).as("breaks users' programs").isEmpty();
  }

  @Test
  void nothingIsAddedOrRemovedByAccident() throws IOException {
    SortedSet<String> now = new TreeSet<>(Files.readAllLines(RELEASED));
    now.addAll(surface.lines());
    now.addAll(commandLine);
    if (Boolean.getBoolean("layercut.writeApi")) {
      Files.writeString(LISTED, String.join("\n", now) + "\n");
    }
    Set<String> listed = new TreeSet<>(Files.readAllLines(LISTED));
    assertThat(now.stream().filter(line -> !listed.contains(line)))
        .as("not in config/api.txt; docs/testing.md says how to add it")
        .isEmpty();
    assertThat(listed.stream().filter(line -> !now.contains(line)))
        .as("in config/api.txt, but gone")
        .isEmpty();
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
