package org.layercut.model.inventory;

import static org.layercut.model.Expression.sum;

import java.util.List;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Tables;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.inventory.LoadCuts;
import org.layercut.separation.route.BlossomCuts;
import org.layercut.separation.route.SubtourCuts;
import org.layercut.separation.route.Tours;

/**
 * The shares (A.19) and (A.20) on undirected tours with cuts for each day, and no index for the
 * vehicle. Mostly the strongest of the three formulations.
 */
public final class AssignmentModel {
  private AssignmentModel() {}

  /**
   * As in the compact model, z counts the uses of an edge and X the visits; the depot's X counts
   * the tours.
   */
  public static Deliveries addTo(Model model, Supply supply) {
    int n = supply.size();
    model.expect(0.5 * n * supply.days() * (n + supply.days()));
    Index nodes = Deliveries.nodes(supply);
    Index days = Index.ids(supply.days());
    Variables z = model.variables("z", nodes, nodes, days, (u, w, s) -> Layer.edge(supply, u, w));
    Variables visit =
        model.variables(
            "X", nodes, days, (v, s) -> Domain.integer(0, v == 0 ? supply.vehicles() : 1));
    List<Layer> layers =
        days.stream()
            .mapToObj(
                s -> Layer.undirected(s, n, (u, w) -> z.column(u, w, s), v -> visit.column(v, s)))
            .toList();
    List<Tours> tours = layers.stream().map(Layer::tours).toList();

    model.forAll(
        "degree",
        nodes,
        days,
        (v, s) ->
            sum(nodes, w -> z.at(v, w, s).plus(z.at(w, v, s))).equalTo(visit.at(v, s).times(2)));
    Service service = Service.addTo(model, supply, visit); // (A.19), (A.20)
    model.require(new SubtourCuts(tours));
    model.offer(new BlossomCuts(tours));
    double capacity = Deliveries.capacity(model, supply);
    if (supply.isLimited()) {
      addCapacity(model, supply, service, visit);
    }
    if (supply.vehicles() > 1 && capacity > 0) {
      model.require(
          new LoadCuts(
              tours,
              Columns.of(n, days.size(), days.size(), service.x()::column),
              Tables.of(n, days.size(), (v, t) -> supply.demands()[v][t] / capacity)));
    }
    return service.on(layers);
  }

  private static void addCapacity(Model model, Supply supply, Service service, Variables visit) {
    Index clients = Deliveries.nodes(supply).from(1);
    Index days = Index.ids(supply.days());
    double capacity = Deliveries.capacity(model, supply);
    double unit = Model.unit(capacity);
    model.forAll(
        "load",
        days,
        s ->
            sum(clients, v -> service.delivered(v, s))
                .atMost(visit.at(0, s).times(capacity))
                .dividedBy(unit));
    model.forAll(
        "drop",
        clients,
        days,
        (v, s) ->
            service
                .delivered(v, s)
                .atMost(visit.at(v, s).times(capacity))
                .dividedBy(unit)
                .when(supply.demand(v, s, supply.days()) > supply.capacity()));
    // The tours so far must carry all that has fallen due.
    model.forAll(
        "trips",
        days,
        t -> {
          double due = clients.stream().mapToDouble(v -> supply.demand(v, 0, t + 1)).sum();
          return sum(days, s -> visit.at(0, s).when(s <= t))
              .atLeast(capacity > 0 ? Math.ceil(due / capacity - 1e-6) : 0);
        });
  }
}
