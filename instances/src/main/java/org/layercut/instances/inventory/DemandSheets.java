package org.layercut.instances.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.TunedFormat;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Spreadsheet;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;

/**
 * A planner's tables of sites and daily demands. The demands are columns of the table of sites, or
 * a second table: with a column for each day, or with a row for each site and day.
 */
final class DemandSheets implements TunedFormat {
  static final Setting<String> DEMANDS =
      Setting.file("demands", "The CSV of daily demands that goes with a CSV of sites.");

  static final Setting<Double> HOLDING_COST =
      Setting.number(
          "holding-cost", 0, 1e100, "The cost per unit and night at every site of a CSV.");

  private static final List<String> RATE =
      List.of("holdingcost", "holding", "holdingrate", "storagecost");
  private static final List<String> DAY = List.of("day", "period");
  private static final List<String> AMOUNT = List.of("demand", "quantity", "amount", "volume");
  private static final List<String> FIRST_DAY = List.of("day1", "demand1", "d1", "mon", "monday");

  /** A number, a date or a day of the week, as {@link Spreadsheet#plain} leaves it. */
  private static final Pattern DAY_COLUMN =
      Pattern.compile(
          "(?:demand)?(?:(?:day|d|t|period)?\\d[\\d./]*+|mon(?:day)?|tue(?:sday)?|wed(?:nesday)?|thu(?:rsday)?|fri(?:day)?|sat(?:urday)?|sun(?:day)?)");

  @Override
  public String name() {
    return "inventory-csv";
  }

  @Override
  public String description() {
    return "A CSV of sites with holding costs and daily demands";
  }

  @Override
  public boolean recognises(TextFile text) {
    return Spreadsheet.hasColumns(text, List.of(Sites.NAME, RATE))
        || Spreadsheet.hasColumns(text, List.of(Sites.NAME, FIRST_DAY))
        || Spreadsheet.hasColumns(text, List.of(Sites.NAME, DAY, AMOUNT));
  }

  @Override
  public boolean suits(TextFile text) {
    return recognises(text) || Spreadsheet.hasColumns(text, Sites.COLUMNS);
  }

  @Override
  public List<Setting<?>> ownSettings() {
    return List.of(DEMANDS, Sites.DEPOT, HOLDING_COST);
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    if (!Spreadsheet.hasColumns(text, Sites.COLUMNS)) {
      throw text.error(
          1,
          "has no sites with coordinates; give their table as the file, and the demands with --set demands=FILE");
    }
    Spreadsheet places = Spreadsheet.read(text, Sites.COLUMNS);
    Sites sites = Sites.read(places, InventoryInstance.MAX_SITES);
    Spreadsheet needs =
        options
            .settings()
            .get(DEMANDS)
            .map(file -> Spreadsheet.read(text.companion(file), List.of(Sites.NAME)))
            .orElse(places);
    Optional<Integer> named = sites.depot(options.settings(), text);
    int depot = named.orElse(0);
    double[] rates =
        IntStream.range(0, sites.names().size())
            .mapToDouble(
                v ->
                    v == depot
                        ? 0
                        : options
                            .settings()
                            .get(HOLDING_COST)
                            .orElseGet(
                                () ->
                                    places.amount(
                                        places.rows().get(v),
                                        places
                                            .column(RATE)
                                            .orElseThrow(
                                                () ->
                                                    places.error(
                                                        places.header(),
                                                        "needs a column \"holding cost\", or --set holding-cost=RATE")))))
            .toArray();
    double[][] demands =
        needs.column(DAY).isPresent() ? byRows(needs, sites) : byColumns(needs, sites);
    if (Arrays.stream(demands[depot]).sum() > 0) {
      places.warn(
          places.rows().get(depot),
          Names.quote(sites.label(depot))
              + (named.isPresent() ? " is the depot" : " is taken for the depot, as the first row")
              + ", so its demand is dropped; --set depot=NAME names another");
    }
    options
        .settings()
        .get(HOLDING_COST)
        .ifPresent(rate -> FileMessages.convention(text, HOLDING_COST.key(), Decimals.exact(rate)));
    FileMessages.convention(text, "distances", sites.metric().name());
    Stream.of(places, needs)
        .forEach(
            sheet ->
                sheet.warnOfUnread(column -> ", since inventory routing here has no such rule"));
    return InventoryData.of(sites, depot, demands, rates)
        .build(text, options.problem(), options.settings());
  }

  /** Numbered days are in the order of their numbers, and others in that of their columns. */
  private static int[] dayColumns(Spreadsheet sheet) {
    List<String> titles = sheet.header().cells().stream().map(Spreadsheet::plain).toList();
    int[] days =
        IntStream.range(0, titles.size())
            .filter(k -> DAY_COLUMN.matcher(titles.get(k)).matches())
            .toArray();
    if (days.length == 0 || days.length > InventoryInstance.MAX_DAYS) {
      throw sheet.error(
          sheet.header(),
          "needs from 1 to "
              + InventoryInstance.MAX_DAYS
              + " columns of demands such as \"day 1\", or --set demands=FILE");
    }
    if (!Arrays.stream(days)
        .allMatch(k -> titles.get(k).matches("\\D*+(\\d{1,3}|20\\d\\d[01]\\d[0-3]\\d)"))) {
      return days;
    }
    SortedMap<Integer, Integer> byNumber = new TreeMap<>();
    Arrays.stream(days)
        .forEach(k -> byNumber.put(Integer.valueOf(titles.get(k).replaceAll("\\D", "")), k));
    if (byNumber.size() < days.length
        || (byNumber.lastKey() < 1000 && byNumber.lastKey() - byNumber.firstKey() >= days.length)) {
      throw sheet.error(sheet.header(), "a day has two columns, or none");
    }
    return byNumber.values().stream().mapToInt(k -> k).toArray();
  }

  /** An empty cell is no demand. */
  private static double[][] byColumns(Spreadsheet sheet, Sites sites) {
    int[] days = dayColumns(sheet);
    double[][] demands = new double[sites.names().size()][days.length];
    ToIntFunction<Spreadsheet.Line> site =
        sites.inColumn(sheet, sheet.column(Sites.NAME).orElseThrow());
    for (Spreadsheet.Line row : sheet.rows()) {
      for (int t = 0; t < days.length; t++) {
        demands[site.applyAsInt(row)][t] +=
            row.cell(days[t]).isEmpty() ? 0 : sheet.amount(row, days[t]);
      }
    }
    return demands;
  }

  /** Rows for the same site and day add up. */
  private static double[][] byRows(Spreadsheet sheet, Sites sites) {
    int day = sheet.column(DAY).orElseThrow();
    int amount =
        sheet
            .column(AMOUNT)
            .orElseThrow(() -> sheet.error(sheet.header(), "needs a column \"demand\""));
    ToIntFunction<Spreadsheet.Line> site =
        sites.inColumn(sheet, sheet.column(Sites.NAME).orElseThrow());
    int days = 1;
    for (Spreadsheet.Line row : sheet.rows()) {
      double number = sheet.number(row, day);
      if (!Decimals.isWhole(number) || number < 1 || number > InventoryInstance.MAX_DAYS) {
        throw sheet.error(row, "a day is a whole number from 1 to " + InventoryInstance.MAX_DAYS);
      }
      days = Math.max(days, (int) number);
    }
    double[][] demands = new double[sites.names().size()][days];
    sheet
        .rows()
        .forEach(
            row ->
                demands[site.applyAsInt(row)][(int) sheet.number(row, day) - 1] +=
                    sheet.amount(row, amount));
    return demands;
  }
}
