package org.layercut.instances.route;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.TunedFormat;
import org.layercut.instances.geometry.MatrixSheet;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.Spreadsheet;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Setting;

/**
 * Internal. A user's own table of sites or costs, for every routing problem. {@link RouteTable}
 * reads it.
 */
public final class RouteSheets implements TunedFormat {
  static final Setting<String> ORDERS =
      Setting.file(
          "orders", "The CSV of from, to and quantity that goes with a CSV of sites or costs.");
  static final Setting<String> PRECEDENCES =
      Setting.file(
          "precedences", "The CSV of before and after that goes with a CSV of sites or costs.");
  static final Setting<String> END =
      new Setting<>(
          "end",
          "The site of a CSV at which the route ends (default: it returns to the depot).",
          "a name",
          Optional::of);
  public static final Setting<String> WINDOWS =
      Setting.file(
          "windows",
          "The CSV of name, earliest and latest that goes with a CSV of sites or costs.");

  private static final List<Setting<?>> SHARED =
      List.of(ORDERS, PRECEDENCES, Sites.DEPOT, END, MatrixSheet.LABELS, MatrixSheet.MIRROR);

  /** A problem's own settings, and those of these tables. */
  public static List<Setting<?>> settingsWith(Setting<?>... own) {
    return Stream.concat(Arrays.stream(own), SHARED.stream()).toList();
  }

  @Override
  public String name() {
    return "route-csv";
  }

  @Override
  public String description() {
    return "A CSV of sites with coordinates, or of a cost matrix with or without labels";
  }

  @Override
  public List<Setting<?>> ownSettings() {
    return Stream.concat(SHARED.stream(), Stream.of(WINDOWS)).toList();
  }

  @Override
  public boolean recognises(TextFile text) {
    return Spreadsheet.hasColumns(text, Sites.POINT_COLUMNS) || MatrixSheet.isOne(text);
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    return new RouteTable(text, options.settings()).stops(options.problem());
  }
}
