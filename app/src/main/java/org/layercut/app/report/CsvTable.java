package org.layercut.app.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table as RFC 4180 CSV. */
final class CsvTable {
  private CsvTable() {}

  static String render(Table table) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter out =
        new CSVPrinter(text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
      for (List<Cell> row : table.lines()) {
        out.printRecord(row.stream().map(CsvTable::guarded).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A spreadsheet would run text that starts like a formula. */
  private static String guarded(Cell cell) {
    return !cell.numeric() && cell.text().matches("(?s)\\s*[=+@-].*")
        ? "'" + cell.text()
        : cell.text();
  }
}
