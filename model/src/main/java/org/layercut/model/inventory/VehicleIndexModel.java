package org.layercut.model.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.inventory.BlossomCuts;
import org.layercut.separation.inventory.SubtourCuts;

/**
 * The formulation (A.29)-(A.43) of Tang 2021, with stock levels and an index for the vehicle.
 * (A.37) and (A.38) are separated with (A.35).
 */
public final class VehicleIndexModel {
  private VehicleIndexModel() {}

  /** Needs holding costs that are a rate per night. */
  public static List<Layer> addTo(Model model, Supply supply) {
    int n = supply.size();
    int fleet = supply.vehicles();
    model.expect(0.5 * n * (n + 4) * supply.days() * fleet);
    double unit = Model.unit(Service.capacity(supply));
    double capacity = Service.capacity(supply) / unit;
    List<Layer> trips = new ArrayList<>();
    int[][] q = new int[supply.days() * fleet][n];
    for (int trip = 0; trip < q.length; trip++) {
      int t = trip / fleet;
      String suffix = "_" + (trip % fleet + 1) + "_" + (t + 1);
      Layer layer = Layer.undirected(model, supply, t, 1, suffix); // (A.34)
      RowBuilder load = model.row("load" + suffix).add(-capacity, layer.visits()[0]);
      for (int i = 1; i < n; i++) {
        double most = Math.min(capacity, supply.demand(i, t, supply.days()) / unit);
        q[trip][i] = model.continuous("q_" + supply.id(i) + suffix, most);
        model
            .row("visited_" + supply.id(i) + suffix)
            .add(1, q[trip][i])
            .add(-most, layer.visits()[i])
            .atMost(0); // (A.33)
        load.add(1, q[trip][i]);
      }
      load.atMost(0); // (A.31)
      if (trip % fleet > 0) {
        model
            .row("order" + suffix)
            .add(1, trips.get(trip - 1).visits()[0])
            .add(-1, layer.visits()[0])
            .atLeast(0); // (A.39)
      }
      trips.add(layer);
    }
    IntStream.range(1, n).forEach(i -> addStock(model, supply, i, trips, q, unit));
    model.require(new SubtourCuts(trips.stream().map(Layer::tours).toList())); // (A.35)
    model.offer(new BlossomCuts(trips.stream().map(Layer::tours).toList()));
    return trips;
  }

  private static void addStock(
      Model model, Supply supply, int i, List<Layer> trips, int[][] q, double unit) {
    int fleet = supply.vehicles();
    IntUnaryOperator z = trip -> trips.get(trip).visits()[i];
    // stock[t] is what is left on the eve of day t.
    int[] stock =
        IntStream.rangeClosed(0, supply.days())
            .map(
                t ->
                    t == 0 || t == supply.days()
                        ? -1
                        : model.continuous(
                            "stock_" + supply.id(i) + "_" + t,
                            supply.demand(i, t, supply.days()) / unit,
                            supply.perUnit(i, 0, 1) * unit))
            .toArray();
    for (int t = 0; t < supply.days(); t++) {
      String suffix = "_" + supply.id(i) + "_" + (t + 1);
      int[] today = IntStream.range(t * fleet, (t + 1) * fleet).toArray();
      model
          .row("balance" + suffix)
          .add(1, stock[t])
          .addAll(1, trip -> q[trip][i], today)
          .add(-1, stock[t + 1])
          .equalTo(supply.demands()[i][t] / unit); // (A.30)
      model.row("once" + suffix).addAll(1, z, today).atMost(1); // (A.32)
      for (int from = 0; from <= t; from++) {
        double demand = supply.demand(i, from, t + 1) / unit;
        model
            .row("cover" + suffix + "_" + (from + 1))
            .add(1, stock[from])
            .addAll(demand, z, IntStream.range(from * fleet, (t + 1) * fleet).toArray())
            .atLeast(demand * (1 - 1e-14)); // (A.36)
      }
    }
  }
}
