package org.layercut.model.inventory;

import static org.layercut.model.Expression.sum;

import java.util.List;
import java.util.Optional;
import org.layercut.instances.inventory.Supply;
import org.layercut.model.Constraint;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.route.BlossomCuts;
import org.layercut.separation.route.SubtourCuts;
import org.layercut.separation.route.Tours;

/**
 * The formulation (A.29)-(A.43) of Tang 2021, with stock levels and an index for the vehicle.
 * (A.37) and (A.38) are separated with (A.35).
 */
public final class VehicleIndexModel {
  private final Model model;
  private final Supply supply;
  private final Index nodes;
  private final Index clients;
  private final Index fleet;
  private final Index days;
  private final double capacity;
  private final double unit;
  private final Variables x;
  private final Variables z;
  private final Variables q;
  private final Variables stock;

  private VehicleIndexModel(Model model, Supply supply) {
    this.model = model;
    this.supply = supply;
    nodes = Deliveries.nodes(supply);
    clients = nodes.from(1);
    fleet = Index.ids(supply.vehicles());
    days = Index.ids(supply.days());
    capacity = Deliveries.capacity(model, supply);
    unit = Model.unit(capacity);
    model.expect(0.5 * nodes.size() * (nodes.size() + 4) * days.size() * fleet.size());
    x = model.variables("x", nodes, nodes, fleet, days, (i, j, k, t) -> Layer.edge(supply, i, j));
    z = model.variables("z", nodes, fleet, days, (i, k, t) -> Domain.binary());
    q = model.variables("q", clients, fleet, days, (i, k, t) -> goods(most(i, t)));
    stock =
        model.variables(
            "I",
            clients,
            days.where(t -> t < days.size() - 1),
            (i, t) -> goods(supply.demand(i, t + 1, days.size())).costing(supply.perUnit(i, 0, 1)));
  }

  /**
   * Needs holding costs that are a rate per night. There is no stock before the first day or after
   * the last.
   */
  public static Deliveries addTo(Model model, Supply supply) {
    VehicleIndexModel built = new VehicleIndexModel(model, supply);
    built.addRows();
    List<Layer> trips = built.trips();
    List<Tours> tours = trips.stream().map(Layer::tours).toList();
    model.require(new SubtourCuts(tours)); // (A.35), (A.37), (A.38)
    model.offer(new BlossomCuts(tours));
    return new Deliveries(trips, built::delivered, Optional.empty());
  }

  private void addRows() {
    double[][] d = supply.demands();
    model.forAll(
        "A.30",
        clients,
        days,
        (i, t) -> stock.at(i, t - 1).plus(delivered(i, t)).equalTo(stock.at(i, t).plus(d[i][t])));
    model.forAll(
        "A.31",
        fleet,
        days,
        (k, t) -> sum(clients, i -> q.at(i, k, t)).atMost(z.at(0, k, t).times(capacity)));
    model.forAll("A.32", clients, days, (i, t) -> sum(fleet, k -> z.at(i, k, t)).atMost(1));
    model.forAll(
        "A.33",
        clients,
        fleet,
        days,
        (i, k, t) -> q.at(i, k, t).atMost(z.at(i, k, t).times(most(i, t))));
    model.forAll(
        "A.34", nodes, fleet, days, (i, k, t) -> degree(i, k, t).equalTo(z.at(i, k, t).times(2)));
    model.forAll("A.36", clients, days, Index.range(days.size()), this::cover);
    // The vehicles are alike only while no change tells them apart.
    if (model.isUntouched("x", "z", "q")) {
      model.forAll(
          "A.39",
          fleet.where(k -> k + 1 < fleet.size()),
          days,
          (k, t) -> z.at(0, k, t).atLeast(z.at(0, k + 1, t)));
    }
  }

  /** Without a visit from day t - s to day t, the stock has to last. */
  private Constraint cover(int i, int t, int s) {
    if (s > t) {
      return Constraint.NONE;
    }
    double demand = supply.demand(i, t - s, t + 1);
    Expression visits = sum(fleet, Index.range(s + 1), (k, j) -> z.at(i, k, t - j));
    // Before the first day there is no I whose unit would scale the row.
    return stock
        .at(i, t - s - 1)
        .plus(visits.times(demand))
        .atLeast(demand * (1 - 1e-14))
        .dividedBy(s == t ? unit : 1);
  }

  private Expression degree(int i, int k, int t) {
    return sum(nodes, j -> x.at(i, j, k, t).plus(x.at(j, i, k, t)));
  }

  private Expression delivered(int i, int t) {
    return sum(fleet, k -> q.at(i, k, t));
  }

  private double most(int i, int t) {
    return Math.min(capacity, supply.demand(i, t, days.size()));
  }

  private Domain goods(double most) {
    return Domain.continuous(0, most).inUnitsOf(unit);
  }

  private List<Layer> trips() {
    return days.stream()
        .boxed()
        .flatMap(
            t ->
                fleet.stream()
                    .mapToObj(
                        k ->
                            Layer.undirected(
                                t,
                                nodes.size(),
                                (i, j) -> x.column(i, j, k, t),
                                i -> z.column(i, k, t))))
        .toList();
  }
}
