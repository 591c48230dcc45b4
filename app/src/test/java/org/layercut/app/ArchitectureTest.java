package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.testing.TestFiles;

/** Holds the rules of docs/architecture.md by reading the sources. */
class ArchitectureTest {
  private static final String FAMILIES =
      "route|pdtsp|lifo|timedependent|drone|hub|steiner|inventory";
  private static final List<String> MODULES =
      List.of("instances", "separation", "model", "heuristics", "bounding", "solver", "app");

  @Test
  void aModuleUsesOnlyThoseAboveIt() {
    for (int k = 1; k < MODULES.size(); k++) {
      assertThat(filesMatching("org\\.layercut\\." + MODULES.get(k) + "\\b", MODULES.subList(0, k)))
          .isEmpty();
    }
  }

  @Test
  void orToolsStaysInModelAndSolver() {
    assertThat(
            filesMatching(
                "com\\.google\\.ortools",
                List.of("instances", "separation", "heuristics", "bounding", "app")))
        .isEmpty();
    assertThat(filesMatching("com\\.google\\.ortools", List.of("model"))).isNotEmpty();
  }

  @Test
  void noSolverReadsAKnownValue() {
    assertThat(filesMatching("KnownValues", MODULES.subList(1, MODULES.size() - 1))).isEmpty();
  }

  @Test
  void onlyTheContractKitUsesTheBruteForces() {
    assertThat(filesMatching("import .*\\.instances\\.testing\\.", MODULES))
        .singleElement()
        .satisfies(file -> assertThat(file).hasFileName("ContractKit.java"));
  }

  @Test
  void theEnginesKnowNoProblem() {
    assertThat(filesMatching("\\.(" + FAMILIES + ")\\.", MODULES.subList(1, MODULES.size() - 1)))
        .isNotEmpty()
        .allMatch(file -> file.getParent().getFileName().toString().matches(FAMILIES));
  }

  @Test
  void onlyTheAppPrintsOrReadsProperties() {
    assertThat(
            filesMatching(
                "System\\.(out|err|getProperty)|getInteger\\(|getBoolean\\(",
                MODULES.subList(0, MODULES.size() - 1)))
        .isEmpty();
  }

  private static List<Path> filesMatching(String regex, List<String> modules) {
    Pattern pattern = Pattern.compile(regex);
    List<Path> found = new ArrayList<>();
    for (String module : modules) {
      try (Stream<Path> files = Files.walk(TestFiles.root().resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (pattern.matcher(Files.readString(file)).find()) {
            found.add(file);
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return found;
  }
}
