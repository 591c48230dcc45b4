package org.layercut.model.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;

/**
 * The compact formulation (A.18)-(A.28) of Tang 2021. For a fleet, a second flow carries the goods.
 */
public final class CompactModel {
  private CompactModel() {}

  public static List<Layer> addTo(Model model, Supply supply) {
    model.expect(
        supply.days()
            * (3.0 * supply.size() * supply.size() + (double) supply.size() * supply.days()));
    List<Layer> days =
        IntStream.range(0, supply.days()).mapToObj(s -> addDay(model, supply, s)).toList();
    int[][][] x = Service.addTo(model, supply, days); // (A.19), (A.20)
    double unit = Model.unit(Service.capacity(supply));
    for (Layer day : days) {
      addFlow(
          model,
          supply,
          day,
          "h",
          supply.size() - 1,
          (row, v) -> row.add(1, day.visits()[v])); // (A.25), (A.26)
      if (supply.isLimited()) {
        addFlow(
            model,
            supply,
            day,
            "load",
            Service.capacity(supply) / unit,
            (row, v) -> Service.addDelivery(row, supply, x, v, day.day(), unit));
      }
    }
    return days;
  }

  private static Layer addDay(Model model, Supply supply, int s) {
    int n = supply.size();
    int[] nodes = IntStream.range(0, n).toArray();
    int[][] z =
        Arrays.stream(nodes)
            .mapToObj(
                u ->
                    Arrays.stream(nodes)
                        .map(
                            w ->
                                u == w
                                    ? -1
                                    : model.binary(
                                        name("x", supply, s, u, w), supply.distances()[u][w]))
                        .toArray())
            .toArray(int[][]::new);
    int[] visits =
        Arrays.stream(nodes)
            .map(v -> v == 0 ? -1 : model.binary(name("z", supply, s, v), 0))
            .toArray();
    model
        .row(name("out", supply, s, 0))
        .addAll(1, w -> z[0][w], nodes)
        .atMost(supply.vehicles()); // (A.23), which implies (A.24)
    for (int v = 1; v < n; v++) {
      int u = v;
      model
          .row(name("out", supply, s, u))
          .addAll(1, w -> z[u][w], nodes)
          .add(-1, visits[u])
          .equalTo(0); // (A.21)
      model
          .row(name("in", supply, s, u))
          .addAll(1, w -> z[w][u], nodes)
          .add(-1, visits[u])
          .equalTo(0); // (A.22)
      for (int w = u + 1; w < n; w++) {
        model
            .row(name("once", supply, s, u, w))
            .add(1, z[u][w])
            .add(1, z[w][u])
            .atMost(1); // (A.18), sparing the depot
      }
    }
    return new Layer(s, z, visits);
  }

  /**
   * A flow from the depot over the day's arcs, of which each client keeps what {@code kept} adds to
   * its row.
   */
  private static void addFlow(
      Model model,
      Supply supply,
      Layer day,
      String symbol,
      double most,
      ObjIntConsumer<RowBuilder> kept) {
    int[] nodes = IntStream.range(0, supply.size()).toArray();
    int[][] flow =
        Arrays.stream(nodes)
            .mapToObj(
                u ->
                    Arrays.stream(nodes)
                        .map(
                            w ->
                                u == w || w == 0
                                    ? -1
                                    : model.continuous(name(symbol, supply, day.day(), u, w), most))
                        .toArray())
            .toArray(int[][]::new);
    for (int v = 1; v < nodes.length; v++) {
      int w = v;
      RowBuilder row =
          model
              .row(name(symbol + "_kept", supply, day.day(), w))
              .addAll(1, u -> flow[w][u], nodes)
              .addAll(-1, u -> flow[u][w], nodes);
      kept.accept(row, w);
      row.equalTo(0);
      for (int u : nodes) {
        if (u != w) {
          model
              .row(name(symbol + "_on", supply, day.day(), u, w))
              .add(1, flow[u][w])
              .add(-most, day.links()[u][w])
              .atMost(0);
        }
      }
    }
  }

  private static String name(String symbol, Supply supply, int day, int... nodes) {
    return symbol
        + Arrays.stream(nodes).mapToObj(v -> "_" + supply.id(v)).collect(Collectors.joining())
        + "_"
        + (day + 1);
  }
}
