package org.layercut.instances.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.support.Settings;

/** layercut's own format for the problems of one family: what all of them share. */
public record JsonInstances(Set<Problem> problems, Reader reader) implements InstanceFormat {
  private static final Pattern PROBLEM = Pattern.compile("\"problem\"\\s*+:\\s*+\"(\\w++)\"");
  private static final List<String> COMMON_FIELDS =
      List.of("version", "problem", "name", "comment");

  /** A parsed file, with the problem that it states and the one that the user asks for. */
  public record Document(
      TextFile text, JsonValue root, Problem stated, Optional<Problem> asked, Settings settings) {
    public Problem problem() {
      return asked.orElse(stated);
    }

    /** Refuses any field but these and the common ones. */
    public void allowOnly(List<String> fields) {
      root.allowOnly(Stream.concat(COMMON_FIELDS.stream(), fields.stream()).toList());
    }
  }

  /** A family's part of the reading. */
  public interface Reader {
    Instance read(Document document);
  }

  @Override
  public String name() {
    return "json";
  }

  @Override
  public String description() {
    return "layercut's own format";
  }

  @Override
  public boolean recognises(TextFile text) {
    if (!Json.looksLike(text)) {
      return false;
    }
    Matcher stated = PROBLEM.matcher(text.text());
    String id = stated.find() ? stated.group(1) : "";
    // Any family's reader can say what is wrong with a file that names no known problem.
    return Arrays.stream(Problem.values())
        .filter(problem -> problem.id().equalsIgnoreCase(id))
        .allMatch(problems::contains);
  }

  @Override
  public Instance read(TextFile text, Optional<Problem> problem, Settings settings) {
    List<JsonValue> documents = Json.parse(text);
    if (documents.size() > 1) {
      throw documents.get(1).error("more JSON follows the instance");
    }
    JsonValue root = documents.get(0);
    Json.requireVersion(root.get("version"));
    Problem stated = root.get("problem").choice(List.of(Problem.values()), Problem::id);
    if (!problems.contains(stated)) {
      throw root.get("problem").error("write the problem's name once, without escapes");
    }
    return reader.read(new Document(text, root, stated, problem, settings));
  }

  /** A document with one field per line. */
  public static String write(Problem problem, Map<String, Object> own) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("version", Json.VERSION);
    fields.put("problem", problem.id());
    fields.putAll(own);
    return fields.entrySet().stream()
        .map(field -> "  \"" + field.getKey() + "\": " + Json.write(field.getValue()))
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }
}
