package org.layercut.instances;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Settings;

/**
 * An instance file in layercut's JSON format, as a {@link ProblemProvider} gets it. The fields
 * {@code version} and {@code problem} have been checked.
 */
@Api
public final class JsonInstance {
  private static final List<String> COMMON_FIELDS =
      List.of("version", "problem", "name", "comment");

  private final TextFile text;
  private final JsonValue root;
  private final ProblemType stated;
  private final ReadOptions options;

  JsonInstance(TextFile text, JsonValue root, ProblemType stated, ReadOptions options) {
    this.text = text;
    this.root = root;
    this.stated = stated;
    this.options = options;
  }

  /**
   * The text of such a file, with one field per line.
   *
   * @param own the problem's fields, with values as in {@link CustomInstance#fields}
   */
  public static String write(ProblemType problem, Map<String, ?> own) {
    Map<String, Object> fields = Json.object("version", Json.VERSION, "problem", problem.id());
    own.forEach(
        (key, value) -> {
          if (fields.put(key, value) != null) {
            throw new InputException(
                "problem " + problem.id() + " cannot have a field of its own called " + key);
          }
        });
    return fields.entrySet().stream()
        .map(field -> "  " + Json.write(field.getKey()) + ": " + Json.write(field.getValue()))
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  /** The instance's name, which is the file's without its extension. */
  public String name() {
    return text.stem();
  }

  /** The file, for messages. */
  public TextFile text() {
    return text;
  }

  /** The object that holds the fields. */
  public JsonValue root() {
    return root;
  }

  /**
   * A field that is required.
   *
   * @throws InputException if it is absent or null
   */
  public JsonValue get(String field) {
    return root.get(field);
  }

  /** The problem that the file names. */
  public ProblemType stated() {
    return stated;
  }

  /** The problem to read it as: the one that the user asks for, or else the {@link #stated} one. */
  public ProblemType problem() {
    return options.type().orElse(stated);
  }

  /** What the user said about the reading. */
  public ReadOptions options() {
    return options;
  }

  /** The user's values for {@link ProblemProvider#settings}, which should override the file. */
  public Settings settings() {
    return options.settings();
  }

  /**
   * Refuses unknown fields, since a misspelt one would silently change the instance.
   *
   * @param fields those allowed besides version, problem, name and comment
   * @throws InputException with the nearest allowed name, if there is another
   */
  public void allowOnly(List<String> fields) {
    root.allowOnly(Stream.concat(COMMON_FIELDS.stream(), fields.stream()).toList());
  }
}
