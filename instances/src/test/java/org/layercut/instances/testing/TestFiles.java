package org.layercut.instances.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.io.TextFile;

/** Where tests find the project's samples and the public benchmark data. */
public final class TestFiles {
  private TestFiles() {}

  public static Path root() {
    return Path.of(System.getProperty("layercut.root"));
  }

  public static Path sample(String name) {
    return root().resolve("instances/samples").resolve(name);
  }

  /** A benchmark file or folder. Without the data the calling test is skipped, and says why. */
  public static Path benchmark(String name) {
    Path data = Path.of(System.getProperty("layercut.benchmarks")).normalize();
    assumeTrue(
        Files.isDirectory(data), "no benchmark data in " + data + "; set -Dlayercut.benchmarks");
    return data.resolve(name);
  }

  /** The files of a folder whose names match a regular expression, sorted. */
  public static List<Path> list(Path folder, String pattern) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a benchmark table by column name. Only its last column may hold commas. */
  public static List<Map<String, String>> table(String name) {
    List<String> lines = TextFile.read(benchmark(name)).lines().map(TextFile.Line::text).toList();
    String[] header = lines.get(0).split(",");
    return lines.stream()
        .skip(1)
        .map(line -> line.replace("\"", "").split(",", header.length))
        .map(
            cells ->
                IntStream.range(0, header.length)
                    .boxed()
                    .collect(Collectors.toMap(k -> header[k], k -> cells[k])))
        .toList();
  }
}
