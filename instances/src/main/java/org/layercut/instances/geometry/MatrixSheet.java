package org.layercut.instances.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.NumberStyle;
import org.layercut.instances.io.Spreadsheet;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/**
 * A square table of costs as a spreadsheet saves it, with or without labels above and beside it. An
 * empty cell, {@code inf} or {@code null} forbids its arc. Rows are parsed as they come, so that a
 * large table is never held as text cells.
 */
public final class MatrixSheet {
  public static final Setting<Boolean> LABELS =
      Setting.flag(
          "labels",
          "Whether the first row and column of a CSV matrix, if they are numbers, are its labels (default: by their look).");
  public static final Setting<Boolean> MIRROR =
      Setting.flag(
          "mirror",
          "Whether the empty triangle of a CSV matrix repeats the other (default true), or its arcs are forbidden.");

  private static final Pattern FORBIDDEN = Pattern.compile("(?i)|\\+?inf(inity)?|null|\u221E");
  private static final Pattern NUMBERS_WITH_BLANKS = Pattern.compile("[-+.\\d]++\\s[-+.\\d\\s]*+");
  private static final int PROBED_ROWS = 5;
  private static final int MOST_TITLES = 10;
  private static final int MOST_NOTES = 3;
  private static final double ABSENT = Double.POSITIVE_INFINITY;

  /** A line's first cell, and the values of all its cells; NaN for a label. */
  private record Row(int line, String first, double[] values) {
    int width() {
      int width = values.length;
      while (width > 0 && values[width - 1] == ABSENT) {
        width--;
      }
      return width;
    }
  }

  private final TextFile text;
  private final NumberStyle style;
  private final List<Row> rows = new ArrayList<>();
  private List<String> top = List.of();
  private List<String> names = List.of();
  private double[][] costs = new double[0][];

  private MatrixSheet(TextFile text, char separator) {
    this.text = text;
    style = new NumberStyle(text, separator);
    Spreadsheet.scan(text, separator, this::add);
  }

  public static boolean isOne(TextFile text) {
    return separator(text).isPresent();
  }

  public static MatrixSheet read(TextFile text, Settings settings) {
    MatrixSheet sheet =
        new MatrixSheet(
            text,
            separator(text)
                .orElseThrow(
                    () ->
                        text.error(
                            1,
                            "expected a square matrix, or a header such as name,x,y or name,latitude,longitude")));
    sheet.arrange(settings.get(LABELS));
    sheet.complete(settings.get(MIRROR));
    return sheet;
  }

  /** Empty if the matrix has no labels. */
  public List<String> names() {
    return names;
  }

  public double[][] costs() {
    return costs;
  }

  /**
   * A comma may be a decimal mark, so it comes last. Bare numbers between tabs are another
   * format's.
   */
  private static Optional<Character> separator(TextFile text) {
    return Stream.of(';', '\t', ',')
        .filter(
            separator -> {
              List<List<String>> start = new ArrayList<>();
              int[] titles = {0};
              try {
                Spreadsheet.scan(
                    text,
                    separator,
                    line ->
                        (start.isEmpty() && isTitle(line))
                            ? ++titles[0] <= MOST_TITLES
                            : (start.add(line.cells()) && start.size() < PROBED_ROWS));
              } catch (InputException e) {
                return false;
              }
              int width = start.stream().mapToInt(List::size).max().orElse(0);
              return start.size() > 1
                  && width > 1
                  && isMostlyCosts(start)
                  && start.stream()
                      .noneMatch(cells -> NUMBERS_WITH_BLANKS.matcher(cells.get(0)).matches())
                  && (separator != '\t' || !isBare(text, start))
                  && isSquare(text, separator, titles[0], width);
            })
        .findFirst();
  }

  /** A few bad cells do not hide a matrix, so that they are named. */
  private static boolean isMostlyCosts(List<List<String>> start) {
    List<String> inner = start.stream().skip(1).flatMap(cells -> cells.stream().skip(1)).toList();
    return 4 * inner.stream().filter(cell -> !isEntry(cell)).count() <= inner.size();
  }

  /**
   * Tabs may only align numbers. They separate cells if there is a label, or a gap that leaves no
   * square.
   */
  private static boolean isBare(TextFile text, List<List<String>> start) {
    if (start.stream()
        .flatMap(List::stream)
        .anyMatch(cell -> !cell.isEmpty() && Double.isNaN(Decimals.parse(cell)))) {
      return false;
    }
    long side = (long) Math.sqrt((double) text.wordCount());
    return text.wordCount() - side * side <= 1
        || text.lines().noneMatch(line -> line.text().contains("\t\t"));
  }

  /**
   * Roughly, so that a damaged matrix gets its own message. The last row of a triangle is its
   * widest.
   */
  private static boolean isSquare(TextFile text, char separator, int titles, int width) {
    List<String> lines =
        text.lines()
            .map(TextFile.Line::text)
            .filter(line -> line.chars().anyMatch(c -> c != separator))
            .toList();
    long widest =
        Math.max(
            width, lines.get(lines.size() - 1).chars().filter(c -> c == separator).count() + 1);
    return Math.abs(lines.size() - titles - widest) <= MOST_NOTES
        && lines.stream().skip(titles + 1L).filter(line -> line.indexOf(separator) < 0).count()
            <= 1;
  }

  private static boolean isTitle(Spreadsheet.Line line) {
    List<String> filled = line.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).toList();
    return filled.size() == 1 && !isEntry(filled.get(0));
  }

  private static boolean isEntry(String cell) {
    return !Double.isNaN(NumberStyle.value(cell)) || FORBIDDEN.matcher(cell).matches();
  }

  private boolean add(Spreadsheet.Line line) {
    if (rows.isEmpty() && isTitle(line)) {
      return true;
    }
    top = rows.isEmpty() ? line.cells() : top;
    double[] values = new double[line.cells().size()];
    for (int k = 0; k < values.length; k++) {
      String cell = line.cell(k);
      values[k] = style.see(cell);
      if (!Double.isNaN(values[k])) {
        style.use(cell, line.number());
      } else if (FORBIDDEN.matcher(cell).matches()) {
        values[k] = ABSENT;
      } else if (k > 0 && !rows.isEmpty()) {
        throw text.error(
            line.number(),
            Names.quote(cell) + " is no cost; a forbidden arc is an empty cell or inf");
      }
    }
    return rows.add(new Row(line.number(), line.cell(0), values));
  }

  /** Finds the labels, and puts the rows into the order of the columns. */
  private void arrange(Optional<Boolean> labelled) {
    style.settle();
    int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    boolean namesAbove = Arrays.stream(rows.get(0).values).skip(1).anyMatch(Double::isNaN);
    boolean namesBeside = rows.stream().skip(1).anyMatch(row -> Double.isNaN(row.values[0]));
    boolean both = !namesAbove && !namesBeside && labelled.orElseGet(this::hasNumberedEdges);
    boolean above =
        namesAbove || both || (rows.size() == width + 1 && counts(rows.get(0).values, 0, width));
    List<Row> body = rows.subList(above ? 1 : 0, rows.size());
    int n = body.size();
    boolean beside =
        namesBeside
            || both
            || (above ? rows.get(0).width() == n + 1 : width == n + 1 && counts(column(), 0, n));
    fill(body, above, beside);
  }

  private void fill(List<Row> body, boolean above, boolean beside) {
    int n = body.size();
    List<String> left = beside ? body.stream().map(Row::first).toList() : List.of();
    Sites.requireNames(left, (v, cause) -> text.error(body.get(v).line, cause));
    // Some programs write no corner cell.
    int corner = beside && (rows.get(0).width() != n || top.get(0).isEmpty()) ? 1 : 0;
    names = above ? top.subList(corner, Math.max(corner, rows.get(0).width())) : left;
    Sites.requireNames(names, (v, cause) -> text.error(rows.get(0).line, cause));
    if (above && names.size() != n) {
      throw text.error(
          rows.get(0).line,
          "a matrix is square, but this has "
              + names.size()
              + " columns and "
              + n
              + " rows; a table of sites needs the columns x and y, or latitude and longitude");
    }
    Function<String, Optional<Integer>> finder = new Sites(names, new double[0][], false).finder();
    costs = new double[n][];
    for (int i = 0; i < n; i++) {
      Row row = body.get(i);
      int site =
          !beside
              ? i
              : finder
                  .apply(row.first)
                  .filter(v -> costs[v] == null)
                  .orElseThrow(
                      () ->
                          text.error(
                              row.line,
                              "the row " + Names.quote(row.first) + " has no column of its own"));
      costs[site] = entries(row, beside ? 1 : 0, n, site);
    }
  }

  /** Only a row of a lower triangle may end early. */
  private double[] entries(Row row, int offset, int n, int site) {
    int length = row.values.length - offset;
    boolean cut = length < n - (site == n - 1 ? 1 : 0) && !(length >= site && isTriangle(offset));
    if (row.width() > offset + n || cut) {
      throw text.error(
          row.line,
          "a row of this matrix needs "
              + n
              + " cells for its costs, not "
              + (cut ? length : row.width() - offset));
    }
    if (offset == 0 && Double.isNaN(row.values[0])) {
      throw text.error(row.line, Names.quote(row.first) + " is no cost");
    }
    double[] entries = new double[n];
    Arrays.setAll(entries, j -> j < length ? row.values[offset + j] : ABSENT);
    return entries;
  }

  private boolean isTriangle(int offset) {
    return IntStream.range(1, rows.size())
        .allMatch(k -> rows.get(k).values.length <= k + 1 + offset);
  }

  /**
   * Whether the first row and column repeat the same numbers as labels. So do the costs of a
   * symmetric matrix.
   */
  private boolean hasNumberedEdges() {
    double[] first = rows.get(0).values;
    int n = rows.size();
    if (Double.isNaN(first[0])
        || n < 3
        || first.length < n
        || !Arrays.equals(first, 1, n, column(), 1, n)) {
      return Double.isNaN(first[0]);
    }
    boolean blankCorner = first[0] == ABSENT;
    if (blankCorner
        && IntStream.range(1, n)
            .allMatch(i -> i < rows.get(i).values.length && rows.get(i).values[i] != ABSENT)) {
      return true;
    }
    if (counts(first, 1, n) && (blankCorner || n > 3)) {
      text.warn(
          rows.get(0).line,
          "the first row and column may be labels or costs, and are read as "
              + (blankCorner ? "labels" : "costs")
              + "; --set labels="
              + !blankCorner
              + " decides otherwise");
      return blankCorner;
    }
    return false;
  }

  private double[] column() {
    return rows.stream().mapToDouble(row -> row.values[0]).toArray();
  }

  /** Whether these values count up from 0 or 1. */
  private static boolean counts(double[] values, int from, int to) {
    return to <= values.length
        && (values[from] == 0 || values[from] == 1)
        && IntStream.range(from, to).allMatch(k -> values[k] == values[from] + k - from);
  }

  /** Mirrors a triangle, and warns of what is odd. */
  private void complete(Optional<Boolean> mirror) {
    int n = costs.length;
    int line = rows.get(0).line;
    boolean lower =
        IntStream.range(0, n)
            .allMatch(i -> Arrays.stream(costs[i], i + 1, n).allMatch(cost -> cost == ABSENT));
    boolean upper =
        IntStream.range(0, n)
            .allMatch(i -> Arrays.stream(costs[i], 0, i).allMatch(cost -> cost == ABSENT));
    if (lower != upper && mirror.orElse(true)) {
      double[][] half = costs;
      costs = Tables.of(n, n, (i, j) -> Math.min(half[i][j], half[j][i]));
      FileMessages.convention(text, "mirror", "true");
      if (mirror.isEmpty()) {
        text.warn(
            line,
            "one triangle is empty, and is taken to repeat the other; with --set mirror=false its arcs are forbidden");
      }
    }
    if (IntStream.range(0, n)
            .mapToDouble(i -> costs[i][i])
            .filter(cost -> cost != 0 && cost != ABSENT)
            .distinct()
            .count()
        > 1) {
      text.warn(
          line,
          "the diagonal holds various numbers, which are ignored; if the rows are shifted, write its 0 in each");
    }
    if (Tables.entries(costs).anyMatch(cost -> cost < 0)) {
      text.warn(
          line,
          "negative numbers are read as costs; an empty cell forbids an arc, and --set precedences=FILE gives an order");
    }
  }
}
