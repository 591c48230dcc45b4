package org.layercut.instances.route;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.KeywordFile;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;

/**
 * The m-PDTSP's table of demands: a row per node, a column per commodity, positive at the source.
 */
final class DemandSection {
  private DemandSection() {}

  static void addTo(RouteBuilder builder, TextFile text, KeywordFile file) {
    Numbers table = file.section("DEMAND_SECTION");
    if (!file.has("DEMAND_DIMENSION") && table.size() == 2 * builder.ids.length) {
      boolean signs =
          IntStream.range(0, builder.ids.length).anyMatch(row -> table.get(2 * row + 1) < 0);
      throw FileMessages.otherProblem(
          text, table.line(0), signs ? OtherRouting.ONE_COMMODITY : OtherRouting.VEHICLE_ROUTING);
    }
    int columns = (int) file.whole("DEMAND_DIMENSION", 0, TextFile.MAX_BYTES);
    int width = columns + 1;
    table.requireSize(
        (long) builder.ids.length * width,
        "DIMENSION " + builder.ids.length + " and DEMAND_DIMENSION " + columns);
    Set<Integer> missing =
        Arrays.stream(builder.ids).boxed().collect(Collectors.toCollection(HashSet::new));
    for (int row = 0; row < table.size(); row += width) {
      if (!missing.remove(table.id(row))) {
        throw table.error(
            row, "node " + table.id(row) + " in DEMAND_SECTION is unknown or listed twice");
      }
    }
    for (int k = 1; k <= columns; k++) {
      addColumn(builder, table, width, k);
    }
  }

  private static void addColumn(RouteBuilder builder, Numbers table, int width, int k) {
    int source = -1;
    int destination = -1;
    long balance = 0;
    for (int row = 0; row < table.size(); row += width) {
      long demand =
          table.whole(row + k, "a demand", -PdtspInstance.MAX_QUANTITY, PdtspInstance.MAX_QUANTITY);
      if ((demand > 0 && source >= 0) || (demand < 0 && destination >= 0)) {
        throw table.error(
            row,
            "commodity "
                + k
                + " has a second "
                + (demand > 0 ? "source" : "destination")
                + "; each needs exactly one, or the file is of many-to-many pickup and delivery (1-PDTSP), which layercut does not solve");
      }
      source = demand > 0 ? row : source;
      destination = demand < 0 ? row : destination;
      balance += demand;
    }
    int last = Math.max(source, destination);
    if (balance != 0) {
      throw table.error(last, "commodity " + k + " is unbalanced: its demands sum to " + balance);
    }
    if (last >= 0) {
      builder
          .at(table.line(last))
          .commodity(table.id(source), table.id(destination), (long) table.get(source + k));
    }
  }
}
