package org.layercut.app.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.layercut.instances.support.Names;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  MARKDOWN,
  LATEX;

  public static Format named(String id) {
    return Names.choose(
        "format", id, List.of(values()), format -> format.name().toLowerCase(Locale.ROOT));
  }

  /** The tables, one after the other. JSON is written from results, not from tables. */
  public String render(List<Table> tables) {
    return tables.stream()
        .map(
            table ->
                switch (this) {
                  case TEXT -> TextTable.render(table);
                  case CSV -> CsvTable.render(table);
                  case MARKDOWN -> MarkdownTable.render(table);
                  case LATEX -> LatexTable.render(table);
                  case JSON -> throw new IllegalStateException("JSON has no tables");
                })
        .collect(Collectors.joining("\n"));
  }
}
