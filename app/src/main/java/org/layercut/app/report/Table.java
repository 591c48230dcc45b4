package org.layercut.app.report;

import java.util.List;
import java.util.stream.Stream;

/** A table for any {@link Format}. The title may be empty; notes go under it, except in CSV. */
public record Table(String title, List<String> header, List<List<Cell>> rows, List<String> notes) {
  /** The title that makes a table stand out. */
  public static final String WARNINGS = "WARNING";

  /**
   * Text from outside with its control characters, which could break a line or drive a terminal,
   * replaced.
   */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
  }

  boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).numeric());
  }

  /** The header as a first row, then the rows. */
  List<List<Cell>> lines() {
    return Stream.concat(Stream.of(header.stream().map(Cell::text).toList()), rows.stream())
        .toList();
  }
}
