package org.layercut.instances.hub;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.TunedFormat;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Spreadsheet;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Setting;

/**
 * A planner's two tables: named sites, and volumes between them. Either is the file, and a setting
 * names the other.
 */
final class PlannerFormat implements TunedFormat {
  private static final List<List<String>> FLOW_COLUMNS =
      List.of(
          List.of("origin", "from", "source"),
          List.of("destination", "to", "dest"),
          List.of("volume", "flow", "quantity", "demand", "amount"));
  private static final List<String> HUB_COST =
      List.of("hubcost", "fixedcost", "openingcost", "cost");

  @Override
  public String name() {
    return "hub-csv";
  }

  @Override
  public String description() {
    return "A CSV of sites and a CSV of origin, destination and volume";
  }

  @Override
  public List<Setting<?>> ownSettings() {
    return List.of(HubData.FLOWS, HubData.SITES);
  }

  @Override
  public boolean recognises(TextFile text) {
    return suits(text)
        && (Spreadsheet.hasColumns(text, List.of(HUB_COST))
            || !Spreadsheet.hasColumns(text, Sites.POINT_COLUMNS));
  }

  @Override
  public boolean suits(TextFile text) {
    return Spreadsheet.hasColumns(text, Sites.COLUMNS)
        || Spreadsheet.hasColumns(text, FLOW_COLUMNS);
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    boolean isFlows = Spreadsheet.hasColumns(text, FLOW_COLUMNS);
    TextFile other =
        text.companion(
            options
                .settings()
                .get(isFlows ? HubData.SITES : HubData.FLOWS)
                .orElseThrow(
                    () ->
                        text.error(
                            1,
                            isFlows
                                ? "holds flows; name the table of sites with --set sites=FILE, or for a route give that table as the file and this as --set orders=FILE"
                                : "holds sites; name the table of flows with --set flows=FILE, or give --problem tsp for a tour")));
    Spreadsheet places = Spreadsheet.read(isFlows ? other : text, Sites.COLUMNS);
    Sites sites = Sites.read(places, HubInstance.MAX_SITES);
    Spreadsheet volumes = Spreadsheet.read(isFlows ? text : other, FLOW_COLUMNS);
    HubData data = new HubData(sites, sites::distance, flows(volumes, sites));
    places
        .column(HUB_COST)
        .ifPresent(
            column ->
                data.hubCosts =
                    Optional.of(
                        places.rows().stream()
                            .mapToDouble(row -> places.amount(row, column))
                            .toArray()));
    Stream.of(places, volumes)
        .forEach(sheet -> sheet.warnOfUnread(column -> ", since a hub network has no such rule"));
    FileMessages.convention(text, "distances", sites.metric().name());
    return data.build(text, options.problem(), options.settings());
  }

  /** Rows for the same pair add up. */
  private static double[][] flows(Spreadsheet sheet, Sites sites) {
    int n = sites.names().size();
    int[] columns =
        FLOW_COLUMNS.stream().mapToInt(names -> sheet.column(names).orElseThrow()).toArray();
    double[][] flows = new double[n][n];
    ToIntFunction<Spreadsheet.Line> origin = sites.inColumn(sheet, columns[0]);
    ToIntFunction<Spreadsheet.Line> destination = sites.inColumn(sheet, columns[1]);
    for (Spreadsheet.Line row : sheet.rows()) {
      flows[origin.applyAsInt(row)][destination.applyAsInt(row)] += sheet.amount(row, columns[2]);
    }
    return flows;
  }
}
