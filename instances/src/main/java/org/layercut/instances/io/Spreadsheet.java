package org.layercut.instances.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Names;

/**
 * A table as a spreadsheet saves it: separated by commas, semicolons or tabs, with decimal points
 * or commas, and perhaps with titles above its header. Column names are compared without case,
 * accents, blanks, or a unit in brackets.
 */
public final class Spreadsheet {
  private static final int MOST_TITLE_LINES = 10;

  private static final Pattern NOT_COMPARED = Pattern.compile("[(\\[].*|[\\s_#-]");

  /**
   * Columns that would change the answer of some problem, so that passing over one deserves a
   * warning.
   */
  private static final Pattern RULES =
      Pattern.compile(
          ".*(capacity|demand|quantity|earliest|latest|deadline|window|servicetime|inventory|stock|prize|profit|priority).*"
              + "|service|duration|opens?|closes?|ready(time)?|due(date|time)?|load|volume|weight|pickup|delivery|deliverto|before|after");

  /** The cells of a line, without their outer blanks. */
  public record Line(int number, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private final TextFile file;
  private final Line header;
  private final List<Line> rows;
  private final NumberStyle style;
  private final BitSet read = new BitSet();

  private Spreadsheet(TextFile file, char separator, Line header) {
    this.file = file;

    this.header = header;
    rows =
        lines(file, separator, Integer.MAX_VALUE).stream()
            .filter(line -> line.number > header.number)
            .toList();
    style = new NumberStyle(file, separator);
    rows.forEach(row -> row.cells.forEach(style::see));
    if (rows.isEmpty()) {
      throw error(header, "has a header and no rows");
    }
    for (Line row : rows) {
      if (row.cells.stream().skip(header.cells.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw error(row, "has more cells than the header; quote a cell that holds the separator");
      }
    }
  }

  /** Whether some early line names these columns, each by one of its names. */
  public static boolean hasColumns(TextFile file, List<List<String>> columns) {
    return ",;\t"
        .chars()
        .anyMatch(separator -> header(file, (char) separator, columns).isPresent());
  }

  public static Spreadsheet read(TextFile file, List<List<String>> columns) {
    for (char separator : ",;\t".toCharArray()) {
      Optional<Line> header = header(file, separator, columns);
      if (header.isPresent()) {
        return new Spreadsheet(file, separator, header.get());
      }
    }
    throw file.error(
        1,
        "expected a header with the columns "
            + columns.stream().map(names -> names.get(0)).collect(Collectors.joining(", ")));
  }

  /** A name as it is compared. */
  public static String plain(String name) {
    return NOT_COMPARED.matcher(Names.folded(name)).replaceAll("");
  }

  public Line header() {
    return header;
  }

  public List<Line> rows() {
    return rows;
  }

  /** The column with one of these names. Two of them are an error. */
  public OptionalInt column(List<String> names) {
    for (String name : names) {
      int[] found =
          IntStream.range(0, header.cells.size())
              .filter(k -> plain(header.cell(k)).equals(name))
              .toArray();
      if (found.length > 1) {
        throw error(header, "has two columns called " + name);
      }
      if (found.length == 1) {
        read.set(found[0]);
        return OptionalInt.of(found[0]);
      }
    }
    return OptionalInt.empty();
  }

  public double number(Line row, int column) {
    String cell = row.cell(column);
    read.set(column);
    double value = NumberStyle.value(cell);
    if (Double.isNaN(value)) {
      throw error(
          row,
          Names.quote(header.cell(column)) + " needs a plain number, not " + Names.quote(cell));
    }
    style.use(cell, row.number);
    style.settle();
    return value;
  }

  /** A number that is not negative. */
  public double amount(Line row, int column) {
    double value = number(row, column);
    if (value < 0) {
      throw error(row, Names.quote(header.cell(column)) + " must not be negative");
    }
    return value;
  }

  public InputException error(Line line, String cause) {
    return file.error(line.number, cause);
  }

  public void warn(Line line, String message) {
    file.warn(line.number, message);
  }

  public TextFile file() {
    return file;
  }

  /**
   * After all reading: warns of each column that holds some rule and was passed over. The advice
   * follows the warning.
   */
  public void warnOfUnread(UnaryOperator<String> advice) {
    for (int k = read.nextClearBit(0); k < header.cells.size(); k = read.nextClearBit(k + 1)) {
      int column = k;
      String name = plain(header.cell(k));
      if (RULES.matcher(name).matches()
          && rows.stream()
              .map(row -> row.cell(column))
              .anyMatch(cell -> !cell.isEmpty() && NumberStyle.value(cell) != 0)) {
        warn(
            header,
            "the column " + Names.quote(header.cell(k)) + " is not read" + advice.apply(name));
      }
    }
  }

  private static Optional<Line> header(TextFile file, char separator, List<List<String>> columns) {
    try {
      return lines(file, separator, MOST_TITLE_LINES).stream()
          .filter(
              line ->
                  columns.stream()
                      .allMatch(
                          names ->
                              line.cells.stream()
                                  .filter(Spreadsheet::couldBeName)
                                  .map(Spreadsheet::plain)
                                  .anyMatch(names::contains)))
          .findFirst();
    } catch (InputException e) {
      // Quotes that make no sense with this separator may do with another.
      return Optional.empty();
    }
  }

  /** Spares the comparison for the many numbers of a wide matrix. */
  private static boolean couldBeName(String cell) {
    return !cell.isEmpty() && !Character.isDigit(cell.charAt(0));
  }

  /** The lines that hold something. */
  private static List<Line> lines(TextFile file, char separator, int most) {
    List<Line> lines = new ArrayList<>();
    scan(file, separator, line -> lines.add(line) && lines.size() < most);
    return lines;
  }

  /** Hands out the lines that hold something, while the visitor wants more. */
  public static void scan(TextFile file, char separator, Predicate<Line> visitor) {
    int last = 0;
    boolean more = true;
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get();
    try (CSVParser parser = CSVParser.parse(file.text(), format)) {
      for (Iterator<CSVRecord> records = parser.iterator(); more && records.hasNext(); ) {
        List<String> cells = records.next().stream().map(String::strip).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          more = visitor.test(new Line(last + 1, cells));
        }
        last = (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw file.error(last + 1, "a quote is not closed, or text follows it");
    }
  }
}
