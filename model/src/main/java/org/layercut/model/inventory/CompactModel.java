package org.layercut.model.inventory;

import static org.layercut.model.Expression.sum;

import org.layercut.instances.inventory.Supply;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;

/**
 * The compact formulation (A.18)-(A.28) of Tang 2021. For a fleet, a second flow carries the goods.
 */
public final class CompactModel {
  private CompactModel() {}

  public static Deliveries addTo(Model model, Supply supply) {
    int n = supply.size();
    model.expect(supply.days() * (3.0 * n * n + (double) n * supply.days()));
    Index nodes = Deliveries.nodes(supply);
    Index clients = nodes.from(1);
    Index days = Index.ids(supply.days());
    Variables z =
        model.variables(
            "z",
            nodes,
            nodes,
            days,
            (u, w, s) -> Domain.binary().costing(supply.distances()[u][w]).when(u != w));
    Variables visit = model.variables("X", clients, days, (v, s) -> Domain.binary());
    Variables h =
        model.variables(
            "h", nodes, clients, days, (u, w, s) -> Domain.continuous(0, n - 1).when(u != w));

    // The depot is spared, or a tour could not have a single client.
    model.forAll(
        "A.18",
        clients,
        clients,
        days,
        (u, w, s) -> z.at(u, w, s).plus(z.at(w, u, s)).atMost(1).when(u < w));
    Service service = Service.addTo(model, supply, visit); // (A.19), (A.20)
    model.forAll(
        "A.21", clients, days, (v, s) -> sum(nodes, w -> z.at(v, w, s)).equalTo(visit.at(v, s)));
    model.forAll(
        "A.22", clients, days, (v, s) -> sum(nodes, w -> z.at(w, v, s)).equalTo(visit.at(v, s)));
    model.forAll(
        "A.23",
        days,
        s -> sum(nodes, w -> z.at(0, w, s)).atMost(supply.vehicles())); // implies (A.24)
    model.forAll(
        "A.25",
        clients,
        days,
        (u, s) -> sum(nodes, w -> h.at(w, u, s).minus(h.at(u, w, s))).equalTo(visit.at(u, s)));
    model.forAll(
        "A.26",
        nodes,
        clients,
        days,
        (u, w, s) -> h.at(u, w, s).atMost(z.at(u, w, s).times(n - 1)));
    if (supply.isLimited()) {
      addLoads(model, supply, service, z);
    }
    return service.on(
        days.stream()
            .mapToObj(
                s ->
                    new Layer(
                        s,
                        Columns.of(n, n, (u, w) -> z.column(u, w, s)),
                        Columns.of(n, v -> visit.column(v, s))))
            .toList());
  }

  private static void addLoads(Model model, Supply supply, Service service, Variables z) {
    Index nodes = Deliveries.nodes(supply);
    Index clients = nodes.from(1);
    Index days = Index.ids(supply.days());
    double capacity = Deliveries.capacity(model, supply);
    Domain goods = Domain.continuous(0, capacity).inUnitsOf(Model.unit(capacity));
    Variables load = model.variables("load", nodes, clients, days, (u, w, s) -> goods.when(u != w));
    model.forAll(
        "unload",
        clients,
        days,
        (u, s) ->
            sum(nodes, w -> load.at(w, u, s).minus(load.at(u, w, s)))
                .equalTo(service.delivered(u, s)));
    model.forAll(
        "carry",
        nodes,
        clients,
        days,
        (u, w, s) -> load.at(u, w, s).atMost(z.at(u, w, s).times(capacity)));
  }
}
