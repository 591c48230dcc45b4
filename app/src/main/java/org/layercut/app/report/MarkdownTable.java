package org.layercut.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in GitHub's Markdown, with the best values in bold. */
final class MarkdownTable {
  private MarkdownTable() {}

  static String render(Table table) {
    List<String> lines = new ArrayList<>();
    table
        .lines()
        .forEach(
            row ->
                lines.add(
                    line(
                        row.stream()
                            .map(
                                cell ->
                                    cell.best()
                                        ? "**" + escape(cell.text()) + "**"
                                        : escape(cell.text())))));
    lines.add(
        1,
        line(
            IntStream.range(0, table.header().size())
                .mapToObj(c -> table.isNumeric(c) ? "---:" : "---")));
    if (!table.title().isEmpty()) {
      lines.add(0, "### " + escape(table.title()) + "\n");
    }
    table.notes().forEach(note -> lines.add("\n" + escape(note)));
    return String.join("\n", lines) + "\n";
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String escape(String text) {
    return Table.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&$~#]", "\\\\$0");
  }
}
