package org.layercut.instances.geometry;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.Spreadsheet;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/**
 * Named places from a spreadsheet. Latitudes and longitudes give great-circle distances in
 * kilometres.
 *
 * @param points x and y, or longitude and latitude
 */
public record Sites(List<String> names, double[][] points, boolean geographic) {
  public static final List<String> NAME =
      List.of("name", "site", "sitename", "location", "city", "client", "customer", "id");
  private static final List<String> X = List.of("x");
  private static final List<String> Y = List.of("y");
  private static final List<String> LONGITUDE = List.of("longitude", "lon", "lng", "long");
  private static final List<String> LATITUDE = List.of("latitude", "lat");
  public static final List<List<String>> COLUMNS =
      List.of(
          NAME,
          Stream.concat(X.stream(), LONGITUDE.stream()).toList(),
          Stream.concat(Y.stream(), LATITUDE.stream()).toList());

  /** The columns of the coordinates alone. */
  public static final List<List<String>> POINT_COLUMNS = COLUMNS.subList(1, 3);

  public static final Setting<String> DEPOT =
      new Setting<>(
          "depot",
          "The depot's name in a CSV (default: the site called depot, or else the first).",
          "a name",
          Optional::of);

  /** Unnamed points in the plane. */
  public static Sites of(double[][] points) {
    return new Sites(List.of(), points, false);
  }

  /** One site for each row. Without a column of names, a site is called by its number. */
  public static Sites read(Spreadsheet sheet, int most) {
    boolean geographic = sheet.column(X).isEmpty() || sheet.column(Y).isEmpty();
    int[] axes =
        Stream.of(geographic ? LONGITUDE : X, geographic ? LATITUDE : Y)
            .mapToInt(
                names ->
                    sheet
                        .column(names)
                        .orElseThrow(
                            () ->
                                sheet.error(
                                    sheet.header(), "needs x and y, or latitude and longitude")))
            .toArray();
    if (sheet.rows().size() > most) {
      throw sheet.error(
          sheet.header(), "needs from 1 to " + most + " sites, not " + sheet.rows().size());
    }
    if (!geographic && sheet.column(LATITUDE).isPresent() && sheet.column(LONGITUDE).isPresent()) {
      sheet.warn(
          sheet.header(),
          "x and y are read, and latitude and longitude are not; remove the former to use the latter");
    }
    OptionalInt column = sheet.column(NAME);
    List<String> names =
        IntStream.range(0, sheet.rows().size())
            .mapToObj(
                v ->
                    column.isPresent()
                        ? sheet.rows().get(v).cell(column.getAsInt())
                        : String.valueOf(v + 1))
            .toList();
    requireNames(names, (v, cause) -> sheet.error(sheet.rows().get(v), cause));
    for (Spreadsheet.Line row : sheet.rows()) {
      if (geographic
          && (Math.abs(sheet.number(row, axes[0])) > 360
              || Math.abs(sheet.number(row, axes[1])) > 90)) {
        throw sheet.error(row, "is no place on the earth, in degrees");
      }
    }
    return new Sites(
        names,
        Tables.of(
            sheet.rows().size(), 2, (v, axis) -> sheet.number(sheet.rows().get(v), axes[axis])),
        geographic);
  }

  /** Refuses an empty or repeated name, and that of a row of sums. */
  static void requireNames(List<String> names, BiFunction<Integer, String, InputException> error) {
    Set<String> seen = new HashSet<>();
    for (int v = 0; v < names.size(); v++) {
      String name = names.get(v);
      if (name.isEmpty() || !seen.add(key(name))) {
        throw error.apply(v, "the name " + Names.quote(name) + " is empty or used twice");
      }
      if (key(name).matches("(grand |sub)?totals?:?|sum:?")) {
        throw error.apply(
            v, Names.quote(name) + " looks like a row of sums, and no site; remove or rename it");
      }
    }
  }

  /** A site's name as it is compared. */
  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", " ");
  }

  /**
   * The optional fields {@code names}, {@code coordinates} and {@code geographic}; what is absent
   * is empty.
   */
  public static Sites read(JsonValue root, int size) {
    return new Sites(
        root.find("names")
            .map(names -> names.items(size).stream().map(JsonValue::text).toList())
            .orElse(List.of()),
        root.find("coordinates").map(rows -> rows.table(size, 2)).orElse(new double[0][]),
        root.find("geographic").map(JsonValue::flag).orElse(false));
  }

  /** Finds a site by its name, without case; and without accents too, if that leaves one. */
  public Function<String, Optional<Integer>> finder() {
    Map<String, List<Integer>> exact =
        IntStream.range(0, names.size())
            .boxed()
            .collect(Collectors.groupingBy(v -> key(names.get(v))));
    Map<String, List<Integer>> folded =
        IntStream.range(0, names.size())
            .boxed()
            .collect(Collectors.groupingBy(v -> Names.folded(names.get(v))));
    return name ->
        Optional.ofNullable(exact.get(key(name)))
            .or(() -> Optional.ofNullable(folded.get(Names.folded(name))))
            .filter(found -> found.size() == 1)
            .map(found -> found.get(0));
  }

  /** The site that a setting names, if it is given. */
  public Optional<Integer> namedBy(Setting<String> setting, Settings settings, TextFile text) {
    return settings
        .get(setting)
        .map(
            name ->
                finder()
                    .apply(name)
                    .orElseThrow(() -> text.error(1, Names.unknown(setting.key(), name, names))));
  }

  /** The site that the setting or its own name makes the depot. */
  public Optional<Integer> depot(Settings settings, TextFile text) {
    return namedBy(DEPOT, settings, text).or(() -> finder().apply("depot"));
  }

  /** The site that a row names in this column. */
  public ToIntFunction<Spreadsheet.Line> inColumn(Spreadsheet sheet, int column) {
    Function<String, Optional<Integer>> finder = finder();
    return row ->
        finder
            .apply(row.cell(column))
            .orElseThrow(() -> sheet.error(row, Names.unknown("site", row.cell(column), names)));
  }

  public void write(Map<String, Object> fields) {
    if (!names.isEmpty()) {
      fields.put("names", names);
    }
    if (points.length > 0) {
      fields.put("coordinates", points);
    }
    if (geographic) {
      fields.put("geographic", true);
    }
  }

  public double distance(int a, int b) {
    return metric().distance(inOrder(a), inOrder(b));
  }

  /** Their distances, computed on demand. */
  public Costs costs() {
    return new Points(
        IntStream.range(0, points.length).mapToObj(this::inOrder).toArray(double[][]::new),
        metric());
  }

  public Metric metric() {
    return geographic ? Metric.GREAT_CIRCLE : Metric.EXACT_2D;
  }

  /** A metric takes the latitude first. */
  private double[] inOrder(int site) {
    return geographic ? new double[] {points[site][1], points[site][0]} : points[site];
  }

  /** The site's name, or else its id, which counts from 1. */
  public String label(int site) {
    return names.isEmpty() ? String.valueOf(site + 1) : names.get(site);
  }

  /** Where to draw a site; empty if that is not known. */
  public List<Double> point(int site) {
    return points.length == 0 ? List.of() : List.of(points[site][0], points[site][1]);
  }

  public Sites first(int count) {
    return new Sites(
        names.subList(0, Math.min(count, names.size())),
        Arrays.copyOf(points, Math.min(count, points.length)),
        geographic);
  }
}
