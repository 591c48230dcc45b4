package org.layercut.app.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.layercut.model.backend.OrTools;

/** Where and with what a result was computed. */
public final class Environment {
  private Environment() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Environment.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** The checkout that the launcher runs from. */
  static Optional<Path> checkout() {
    return Optional.ofNullable(System.getProperty("layercut.root")).map(Path::of);
  }

  static Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("layercut", version());
    fields.put(
        "commit",
        checkout()
            .filter(root -> Files.exists(root.resolve(".git")))
            .flatMap(
                root ->
                    output(
                            "git",
                            "-C",
                            root.toString(),
                            "describe",
                            "--always",
                            "--dirty",
                            "--abbrev=40",
                            "--exclude=*")
                        .findFirst()));
    fields.put("solvers", OrTools.versions());
    fields.put("java", Runtime.version().toString());
    fields.put("host", output("hostname").findFirst());
    fields.put(
        "system",
        System.getProperty("os.name")
            + " "
            + System.getProperty("os.version")
            + " "
            + System.getProperty("os.arch"));
    fields.put("processor", systemValue(Path.of("/proc/cpuinfo"), "model name"));
    fields.put("cores", Runtime.getRuntime().availableProcessors());
    return fields;
  }

  /** A value from one of Linux' files of "key: value" lines; nothing on other systems. */
  static Optional<String> systemValue(Path file, String key) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** The lines that a program prints; none if it is missing. */
  static Stream<String> output(String... command) {
    try (InputStream out =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.UTF_8).lines();
    } catch (IOException e) {
      return Stream.empty();
    }
  }
}
