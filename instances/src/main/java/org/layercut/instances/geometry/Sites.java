package org.layercut.instances.geometry;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.Spreadsheet;
import org.layercut.instances.support.Names;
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
  private static final double EARTH_RADIUS = 6371.0088;

  /** Unnamed points in the plane. */
  public static Sites of(double[][] points) {
    return new Sites(List.of(), points, false);
  }

  /** One site for each row. */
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
    int column = sheet.column(NAME).orElseThrow();
    Set<String> seen = new HashSet<>();
    for (Spreadsheet.Line row : sheet.rows()) {
      if (row.cell(column).isEmpty() || !seen.add(key(row.cell(column)))) {
        throw sheet.error(
            row, "the name " + Names.quote(row.cell(column)) + " is empty or used twice");
      }
      if (key(row.cell(column)).matches("(grand |sub)?totals?:?|sum:?")) {
        throw sheet.error(
            row,
            Names.quote(row.cell(column))
                + " looks like a row of sums, and no site; remove or rename it");
      }
      if (geographic
          && (Math.abs(sheet.number(row, axes[0])) > 360
              || Math.abs(sheet.number(row, axes[1])) > 90)) {
        throw sheet.error(row, "is no place on the earth, in degrees");
      }
    }
    return new Sites(
        sheet.rows().stream().map(row -> row.cell(column)).toList(),
        Tables.of(
            sheet.rows().size(), 2, (v, axis) -> sheet.number(sheet.rows().get(v), axes[axis])),
        geographic);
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

  public Optional<Integer> find(String name) {
    return IntStream.range(0, names.size())
        .filter(v -> key(names.get(v)).equals(key(name)))
        .boxed()
        .findFirst();
  }

  /** The site that a row names in this column. */
  public ToIntFunction<Spreadsheet.Line> inColumn(Spreadsheet sheet, int column) {
    Map<String, Integer> numbers =
        IntStream.range(0, names.size())
            .boxed()
            .collect(Collectors.toMap(v -> key(names.get(v)), v -> v));
    return row ->
        Optional.ofNullable(numbers.get(key(row.cell(column))))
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
    double dx = points[a][0] - points[b][0];
    double dy = points[a][1] - points[b][1];
    if (!geographic) {
      return Math.sqrt(dx * dx + dy * dy);
    }
    double half =
        StrictMath.pow(StrictMath.sin(Math.toRadians(dy) / 2), 2)
            + StrictMath.cos(Math.toRadians(points[a][1]))
                * StrictMath.cos(Math.toRadians(points[b][1]))
                * StrictMath.pow(StrictMath.sin(Math.toRadians(dx) / 2), 2);
    return 2 * EARTH_RADIUS * StrictMath.asin(Math.min(1, Math.sqrt(half)));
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
