package org.layercut.instances.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.geometry.MatrixSheet;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Spreadsheet;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Settings;

/**
 * Internal. The sites and costs of a CSV, with the goods, precedences and windows in its columns or
 * in further tables. A site's id is its number in the table, from 1.
 */
public final class RouteTable {
  private static final List<String> FROM = List.of("from", "origin", "source", "pickup");
  private static final List<String> TO =
      List.of("to", "destination", "dest", "delivery", "deliverto", "dropoff");
  private static final List<String> QUANTITY =
      List.of("quantity", "demand", "load", "volume", "amount", "weight");
  private static final List<String> BEFORE = List.of("before", "precedes");
  private static final List<String> AFTER =
      List.of("after", "follows", "predecessors", "predecessor");
  private static final List<List<String>> ORDER =
      List.of(
          List.of("before", "first", "predecessor", "from"),
          List.of("after", "second", "then", "successor", "to"));
  private static final List<String> EARLIEST =
      List.of("earliest", "opens", "open", "ready", "readytime", "windowstart");
  private static final List<String> LATEST =
      List.of("latest", "closes", "close", "due", "duetime", "duedate", "deadline", "windowend");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):([0-5]\\d)(:00)?");

  private final TextFile text;
  private final Settings settings;
  private final Optional<Spreadsheet> places;
  private final List<Spreadsheet> sheets = new ArrayList<>();
  private final Sites sites;
  private final Function<String, Optional<Integer>> finder;
  private final RouteBuilder builder;
  private boolean linked;

  public RouteTable(TextFile text, Settings settings) {
    this.text = text;
    this.settings = settings;
    places =
        Optional.of(text)
            .filter(file -> Spreadsheet.hasColumns(file, Sites.POINT_COLUMNS))
            .map(file -> open(file, Sites.POINT_COLUMNS));
    Costs costs;
    boolean named;
    if (places.isPresent()) {
      sites = Sites.read(places.get(), PdtspInstance.MAX_NODES);
      costs = sites.costs();
      named = places.get().column(Sites.NAME).isPresent();
    } else {
      MatrixSheet matrix = MatrixSheet.read(text, settings);
      costs = new CostMatrix(matrix.costs());
      named = !matrix.names().isEmpty();
      sites =
          new Sites(
              named
                  ? matrix.names()
                  : IntStream.rangeClosed(1, costs.size()).mapToObj(String::valueOf).toList(),
              new double[0][],
              false);
    }
    finder = sites.finder();
    int depot = sites.depot(settings, text).orElse(0);
    Optional<Integer> end =
        sites.namedBy(RouteSheets.END, settings, text).filter(site -> site != depot);
    RouteBuilder graph =
        new RouteBuilder(costs).from(text).names(named ? sites.names() : List.of());
    builder = (depot == 0 ? graph : graph.startingAt(depot)).closed(end.isEmpty());
    end.ifPresent(site -> builder.endAt(site < depot ? site + 1 : site));
    FileMessages.convention(text, "depot", sites.label(depot));
    end.ifPresent(site -> FileMessages.convention(text, "end", sites.label(site)));
  }

  /** The route with its goods and precedences. It ends the reading. */
  public PdtspInstance stops(Optional<Problem> problem) {
    places.ifPresent(this::addColumns);
    settings
        .get(RouteSheets.ORDERS)
        .map(file -> open(text.companion(file), List.of(FROM, TO)))
        .ifPresent(
            sheet ->
                sheet
                    .rows()
                    .forEach(
                        row ->
                            addOrder(
                                sheet,
                                row,
                                id(sheet, row, row.cell(sheet.column(FROM).orElseThrow())),
                                row.cell(sheet.column(TO).orElseThrow()))));
    settings
        .get(RouteSheets.PRECEDENCES)
        .map(file -> open(text.companion(file), ORDER))
        .ifPresent(
            sheet ->
                sheet
                    .rows()
                    .forEach(
                        row ->
                            at(sheet, row)
                                .precedence(
                                    id(
                                        sheet,
                                        row,
                                        row.cell(sheet.column(ORDER.get(0)).orElseThrow())),
                                    id(
                                        sheet,
                                        row,
                                        row.cell(sheet.column(ORDER.get(1)).orElseThrow())))));
    if (!linked
        && builder.isClosed()
        && problem.filter(asked -> asked != Problem.TSP).isPresent()) {
      text.warn(
          1,
          "has no goods or precedences, so any tour will do; --set orders=FILE or precedences=FILE gives them");
    }
    sheets.forEach(
        sheet ->
            sheet.warnOfUnread(
                column ->
                    EARLIEST.contains(column) || LATEST.contains(column)
                        ? "; --problem tdtsptw keeps the windows"
                        : QUANTITY.contains(column)
                            ? "; goods need a column 'deliver to', or --set orders=FILE"
                            : ", since this problem has no such rule"));
    return Variants.build(builder.in(text).at(1), problem, settings);
  }

  /** Whether a column or a table gives goods or precedences. */
  public boolean hasOrder() {
    return settings.has(RouteSheets.ORDERS)
        || settings.has(RouteSheets.PRECEDENCES)
        || places
            .filter(
                sheet ->
                    Stream.of(TO, BEFORE, AFTER).anyMatch(names -> sheet.column(names).isPresent()))
            .isPresent();
  }

  /**
   * By id, the earliest and the latest time of the sites that have a row. An empty cell is 0 or
   * infinite.
   */
  public Map<Integer, double[]> windows() {
    Optional<Spreadsheet> own =
        settings
            .get(RouteSheets.WINDOWS)
            .map(file -> open(text.companion(file), List.of(Sites.NAME, LATEST)));
    Map<Integer, double[]> windows = new HashMap<>();
    own.or(() -> places)
        .filter(sheet -> sheet.column(LATEST).isPresent() || sheet.column(EARLIEST).isPresent())
        .ifPresent(
            sheet -> {
              for (int k = 0; k < sheet.rows().size(); k++) {
                Spreadsheet.Line row = sheet.rows().get(k);
                int id =
                    own.isPresent()
                        ? id(sheet, row, row.cell(sheet.column(Sites.NAME).orElseThrow()))
                        : k + 1;
                double[] window = {
                  time(sheet, row, EARLIEST, 0), time(sheet, row, LATEST, Double.POSITIVE_INFINITY)
                };
                if (window[0] > window[1] || windows.put(id, window) != null) {
                  throw sheet.error(
                      row, "a site needs one window, which does not close before it opens");
                }
              }
            });
    return windows;
  }

  private Spreadsheet open(TextFile file, List<List<String>> columns) {
    Spreadsheet sheet = Spreadsheet.read(file, columns);
    sheets.add(sheet);
    return sheet;
  }

  private void addColumns(Spreadsheet sheet) {
    OptionalInt to = sheet.column(TO);
    OptionalInt before = sheet.column(BEFORE);
    OptionalInt after = sheet.column(AFTER);
    for (int k = 0; k < sheet.rows().size(); k++) {
      Spreadsheet.Line row = sheet.rows().get(k);
      int own = k + 1;
      to.stream()
          .mapToObj(row::cell)
          .filter(name -> !name.isEmpty())
          .forEach(name -> addOrder(sheet, row, own, name));
      listed(row, before).forEach(name -> at(sheet, row).precedence(own, id(sheet, row, name)));
      listed(row, after).forEach(name -> at(sheet, row).precedence(id(sheet, row, name), own));
    }
  }

  private static Stream<String> listed(Spreadsheet.Line row, OptionalInt column) {
    return column.stream()
        .mapToObj(row::cell)
        .flatMap(cell -> Arrays.stream(cell.split("\\|", -1)))
        .map(String::strip)
        .filter(name -> !name.isEmpty());
  }

  private void addOrder(Spreadsheet sheet, Spreadsheet.Line row, int from, String to) {
    double quantity =
        sheet.column(QUANTITY).stream()
            .mapToDouble(column -> sheet.amount(row, column))
            .findAny()
            .orElse(1);
    if (!Decimals.isWhole(quantity)) {
      throw sheet.error(
          row,
          "a quantity must be a whole number; choose a smaller unit for all, and for the capacity");
    }
    at(sheet, row).commodity(from, id(sheet, row, to), (long) quantity);
  }

  private RouteBuilder at(Spreadsheet sheet, Spreadsheet.Line row) {
    linked = true;
    return builder.in(sheet.file()).at(row.number());
  }

  private int id(Spreadsheet sheet, Spreadsheet.Line row, String name) {
    return 1
        + finder
            .apply(name)
            .orElseThrow(() -> sheet.error(row, Names.unknown("site", name, sites.names())));
  }

  private double time(Spreadsheet sheet, Spreadsheet.Line row, List<String> names, double absent) {
    OptionalInt column = sheet.column(names);
    if (column.isEmpty() || row.cell(column.getAsInt()).isEmpty()) {
      return absent;
    }
    Matcher clock = CLOCK.matcher(row.cell(column.getAsInt()));
    if (!clock.matches()) {
      return sheet.amount(row, column.getAsInt());
    }
    FileMessages.convention(text, "clock", "minutes");
    if (places.isPresent()) {
      text.warn(
          1,
          "times of day count in minutes, so a unit of distance takes one minute; for other speeds give a matrix of minutes, with --set windows=FILE");
    }
    return 60.0 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2));
  }
}
