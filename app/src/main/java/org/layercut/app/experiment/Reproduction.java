package org.layercut.app.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The experiment behind one table or figure of a paper, as the program carries it. */
public record Reproduction(String paper, String name) {
  private static final String FOLDER = "/org/layercut/app/reproduce/";

  /** All of them, paper by paper. */
  public static List<Reproduction> all() {
    return resource("index.txt")
        .lines()
        .map(line -> line.split("/", -1))
        .map(parts -> new Reproduction(parts[0], parts[1]))
        .toList();
  }

  /** The experiment file. */
  public String experiment() {
    return resource(paper + "/" + name + ".toml");
  }

  /** The paper's cells, as CSV. */
  public String cells() {
    return resource(paper + "/" + name + ".csv");
  }

  /** The experiment's first line is a comment that says what it is. */
  public String title() {
    return experiment().lines().findFirst().orElseThrow().substring(1).strip();
  }

  private static String resource(String path) {
    try (InputStream in =
        Objects.requireNonNull(Reproduction.class.getResourceAsStream(FOLDER + path), path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
