package org.layercut.instances.route;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.io.KeywordFile;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.pdtsp.PdtspInstance;

/**
 * LKH's table of requests. A row has the id, demand, earliest, latest, service time, pickup and
 * delivery.
 */
final class RequestSection {
  static final String NAME = "PICKUP_AND_DELIVERY_SECTION";
  private static final int WIDTH = 7;
  private static final int DEMAND = 1;
  private static final int EARLIEST = 2;
  private static final int LATEST = 3;
  private static final int SERVICE = 4;
  private static final int PICKUP = 5;
  private static final int DELIVERY = 6;

  private RequestSection() {}

  static RouteBuilder addTo(RouteBuilder graph, KeywordFile file) {
    Numbers table = file.section(NAME);
    if (file.has("DEMAND_SECTION") || file.has("PRECEDENCE_SECTION")) {
      throw table.error(0, "a " + NAME + " cannot be combined with other demands or precedences");
    }
    if (file.has("VEHICLES")) {
      file.whole("VEHICLES", 1, 1);
    }
    table.requireSize((long) WIDTH * graph.ids.length, "DIMENSION " + graph.ids.length);
    Set<Integer> ids = Arrays.stream(graph.ids).boxed().collect(Collectors.toSet());
    Map<Integer, Integer> rowOf = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row += WIDTH) {
      if (!ids.contains(table.id(row)) || rowOf.put(table.id(row), row) != null) {
        throw table.error(
            row, "node " + table.id(row) + " in " + NAME + " is unknown or listed twice");
      }
    }
    refuseWindows(table, graph.costs);
    RouteBuilder builder = fromDepot(graph, file).closed(true).problem(Problem.MPDTSP);
    boolean weightless = rowOf.values().stream().allMatch(row -> table.get(row + DEMAND) == 0);
    rowOf.forEach(
        (id, row) -> {
          if (id != builder.ids[0]) {
            addRequest(builder, table, row, rowOf, weightless);
          } else if (table.get(row + PICKUP) != 0
              || table.get(row + DELIVERY) != 0
              || table.get(row + DEMAND) != 0) {
            throw table.error(
                row, "the depot, node " + id + ", must have no demand and no partner");
          }
        });
    if (file.has("CAPACITY") && !weightless) {
      builder.capacity(file.whole("CAPACITY", 0, 1L << 53));
    }
    return builder;
  }

  private static void addRequest(
      RouteBuilder builder,
      Numbers table,
      int row,
      Map<Integer, Integer> rowOf,
      boolean weightless) {
    int id = table.id(row);
    boolean picks = table.id(row + PICKUP) == 0;
    int partner = table.id(row + (picks ? DELIVERY : PICKUP));
    Integer other = rowOf.get(partner);
    if (other == null
        || (!picks && table.id(row + DELIVERY) != 0)
        || table.id(other + (picks ? PICKUP : DELIVERY)) != id) {
      throw table.error(
          row,
          "node "
              + id
              + " and its partner "
              + partner
              + " are not each other's pickup and delivery");
    }
    if (table.get(row + DEMAND) != -table.get(other + DEMAND)) {
      throw table.error(row, "the demands of nodes " + id + " and " + partner + " are unbalanced");
    }
    if (picks) {
      builder
          .at(table.line(row))
          .commodity(
              id,
              partner,
              weightless
                  ? 1
                  : table.whole(row + DEMAND, "a pickup's demand", 1, PdtspInstance.MAX_QUANTITY));
    }
  }

  /**
   * Windows pass if they are all 0, as in LKH's files without any, or so wide that no tour misses
   * one.
   */
  private static void refuseWindows(Numbers table, Costs costs) {
    double longest = costs.size() * costs.magnitude();
    boolean none = true;
    for (int row = 0; row < table.size(); row += WIDTH) {
      longest += table.get(row + EARLIEST) + table.get(row + SERVICE);
      none &= table.get(row + EARLIEST) == 0 && table.get(row + LATEST) == 0;
    }
    for (int row = 0; row < table.size() && !none; row += WIDTH) {
      if (table.get(row + LATEST) < longest) {
        throw table.error(
            row,
            "node "
                + table.id(row)
                + " has a time window, as in the PDPTW, which layercut does not solve; to do without, set earliest and latest to 0");
      }
    }
  }

  /** The graph with the depot as its first node. */
  static RouteBuilder fromDepot(RouteBuilder graph, KeywordFile file) {
    int depot = depot(graph, file);
    return depot == 0 ? graph : graph.startingAt(depot);
  }

  /** The site that the DEPOT_SECTION names; else the first. */
  static int depot(RouteBuilder graph, KeywordFile file) {
    if (!file.has("DEPOT_SECTION")) {
      return 0;
    }
    Numbers depots = file.section("DEPOT_SECTION");
    int count =
        depots.size() > 0 && depots.get(depots.size() - 1) == -1
            ? depots.size() - 1
            : depots.size();
    if (count > 1) {
      throw depots.error(
          1, "several depots make a multi-depot problem, which layercut does not solve");
    }
    return count == 0
        ? 0
        : IntStream.range(0, graph.ids.length)
            .filter(site -> graph.ids[site] == depots.id(0))
            .findFirst()
            .orElseThrow(() -> depots.error(0, "there is no node " + depots.id(0)));
  }
}
