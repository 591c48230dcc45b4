package org.layercut.instances.io;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Names;

/** Messages about a file as a whole. */
public final class FileMessages {
  private FileMessages() {}

  /** The complaint with the file's name in front, unless it has that already. */
  public static InputException located(TextFile text, RuntimeException complaint) {
    String cause = String.valueOf(complaint.getMessage()).replaceAll("\\R", " ");
    return new InputException(
        cause.startsWith(text.path() + ":") ? cause : text.path() + ": " + cause, complaint);
  }

  /** For a file in a format of ours that holds another problem. */
  public static InputException otherProblem(TextFile text, int line, String problem) {
    return text.error(
        line, "this file is of another problem, which layercut does not solve: " + problem);
  }

  /**
   * Notes a choice of the reader's that the numbers depend on, and that the instance does not show.
   */
  public static void convention(TextFile text, String key, String value) {
    text.remarks().conventions().put(key, value);
  }

  /** All of them, as part of a variant. */
  public static String conventions(TextFile text) {
    return text.remarks().conventions().entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining(" "));
  }

  /** For a file that no format recognises; it points to a title if the rest is recognised. */
  public static InputException unknownFormat(
      TextFile text, Predicate<TextFile> recognised, List<String> formats) {
    TextFile.Line first = text.lines().findFirst().orElseThrow();
    if (text.numericStart(1).isEmpty() && text.withoutFirstLine().filter(recognised).isPresent()) {
      return text.error(
          first.number(),
          Names.quote(first.text())
              + " is no part of an instance; remove a title, or start it with #");
    }
    boolean table =
        text.lines()
            .limit(3)
            .allMatch(line -> line.text().contains(",") || line.text().contains(";"));
    return text.error(
        1,
        "not in a known format; tried "
            + String.join(", ", formats)
            + (table
                ? ". A CSV is a square matrix or has a header such as site,x,y; other formats have blanks between their numbers"
                : ""));
  }
}
