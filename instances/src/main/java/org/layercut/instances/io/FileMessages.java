package org.layercut.instances.io;

import java.util.List;
import java.util.function.Predicate;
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
        "not in a known format: "
            + String.join(", ", formats)
            + (table
                ? ". A CSV needs a header such as site,x,y; other formats have blanks between their numbers"
                : ""));
  }
}
