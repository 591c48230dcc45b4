package org.layercut.model.inventory;

import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Tables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.inventory.BlossomCuts;
import org.layercut.separation.inventory.LoadCuts;
import org.layercut.separation.inventory.SubtourCuts;
import org.layercut.separation.inventory.Tours;

/**
 * The shares (A.19) and (A.20) on undirected tours with cuts for each day, and no index for the
 * vehicle. The strongest of the three formulations.
 */
public final class AssignmentModel {
  private AssignmentModel() {}

  public static List<Layer> addTo(Model model, Supply supply) {
    int n = supply.size();
    model.expect(0.5 * n * supply.days() * (n + supply.days()));
    List<Layer> days =
        IntStream.range(0, supply.days())
            .mapToObj(s -> Layer.undirected(model, supply, s, supply.vehicles(), "_" + (s + 1)))
            .toList();
    List<Tours> tours = days.stream().map(Layer::tours).toList();
    int[][][] x = Service.addTo(model, supply, days);
    model.require(new SubtourCuts(tours));
    model.offer(new BlossomCuts(tours));
    if (supply.isLimited()) {
      addCapacity(model, supply, days, x);
    }
    if (supply.vehicles() > 1 && Service.capacity(supply) > 0) {
      model.require(
          new LoadCuts(
              tours,
              x,
              Tables.of(
                  n, supply.days(), (v, t) -> supply.demands()[v][t] / Service.capacity(supply))));
    }
    return days;
  }

  private static void addCapacity(Model model, Supply supply, List<Layer> days, int[][][] x) {
    double unit = Model.unit(Service.capacity(supply));
    double capacity = Service.capacity(supply) / unit;
    double due = 0;
    for (Layer day : days) {
      int s = day.day();
      RowBuilder load = model.row("load_" + (s + 1)).add(-capacity, day.visits()[0]);
      for (int v = 1; v < supply.size(); v++) {
        Service.addDelivery(load, supply, x, v, s, unit);
        due += supply.demands()[v][s] / unit;
        if (supply.demand(v, s, supply.days()) > supply.capacity()) {
          Service.addDelivery(
                  model.row("drop_" + supply.id(v) + "_" + (s + 1)), supply, x, v, s, unit)
              .add(-capacity, day.visits()[v])
              .atMost(0);
        }
      }
      load.atMost(0);
      if (capacity > 0) {
        model
            .row("trips_" + (s + 1))
            .addAll(
                1, earlier -> days.get(earlier).visits()[0], IntStream.rangeClosed(0, s).toArray())
            .atLeast(Math.ceil(due / capacity - 1e-6));
      }
    }
  }
}
