package org.layercut.model.inventory;

import static org.layercut.model.Expression.sum;

import java.util.List;
import java.util.Optional;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Tables;
import org.layercut.model.Constraint;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.inventory.BlossomCuts;
import org.layercut.separation.inventory.SubtourCuts;
import org.layercut.separation.inventory.Tours;

/**
 * The formulation (A.29)-(A.43) of Tang 2021, with stock levels and an index for the vehicle.
 * (A.37) and (A.38) are separated with (A.35).
 */
public final class VehicleIndexModel {
  private VehicleIndexModel() {}

  /**
   * Needs holding costs that are a rate per night. There is no stock before the first day or after
   * the last.
   */
  public static Deliveries addTo(Model model, Supply supply) {
    int n = supply.size();
    int horizon = supply.days();
    model.expect(0.5 * n * (n + 4) * horizon * supply.vehicles());
    Index nodes = Deliveries.nodes(supply);
    Index clients = nodes.from(1);
    Index fleet = Index.ids(supply.vehicles());
    Index days = Index.ids(horizon);
    double capacity = Deliveries.capacity(supply);
    double unit = Model.unit(capacity);
    double[][] most =
        Tables.of(n, horizon, (i, t) -> Math.min(capacity, supply.demand(i, t, horizon)));
    Variables x =
        model.variables(
            "x",
            nodes,
            nodes,
            fleet,
            days,
            (i, j, k, t) -> Layer.edge(supply, i, j)); // (A.42), (A.43)
    Variables z = model.variables("z", nodes, fleet, days, (i, k, t) -> Domain.binary());
    Variables q =
        model.variables(
            "q",
            clients,
            fleet,
            days,
            (i, k, t) -> Domain.continuous(0, most[i][t]).inUnitsOf(unit));
    Variables stock =
        model.variables(
            "I",
            clients,
            days.where(t -> t < horizon - 1),
            (i, t) ->
                Domain.continuous(0, supply.demand(i, t + 1, horizon))
                    .costing(supply.perUnit(i, 0, 1))
                    .inUnitsOf(unit));
    Index.Two<Expression> delivered = (i, t) -> sum(fleet, k -> q.at(i, k, t));

    model.forAll(
        "A.30",
        clients,
        days,
        (i, t) ->
            stock
                .at(i, t - 1)
                .plus(delivered.at(i, t))
                .equalTo(stock.at(i, t).plus(supply.demands()[i][t])));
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
        (i, k, t) -> q.at(i, k, t).atMost(z.at(i, k, t).times(most[i][t])));
    model.forAll(
        "A.34",
        nodes,
        fleet,
        days,
        (i, k, t) ->
            sum(nodes, j -> x.at(i, j, k, t).plus(x.at(j, i, k, t)))
                .equalTo(z.at(i, k, t).times(2)));
    model.forAll(
        "A.36",
        clients,
        days,
        Index.range(horizon),
        (i, t, s) -> {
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
        });
    // The vehicles are alike only while no change tells them apart.
    if (model.isUntouched("x", "z", "q")) {
      model.forAll(
          "A.39",
          fleet.where(k -> k + 1 < fleet.size()),
          days,
          (k, t) -> z.at(0, k, t).atLeast(z.at(0, k + 1, t)));
    }
    List<Layer> trips =
        days.stream()
            .boxed()
            .flatMap(
                t ->
                    fleet.stream()
                        .mapToObj(
                            k ->
                                Layer.undirected(
                                    t, n, (i, j) -> x.column(i, j, k, t), i -> z.column(i, k, t))))
            .toList();
    List<Tours> tours = trips.stream().map(Layer::tours).toList();
    model.require(new SubtourCuts(tours)); // (A.35), (A.37), (A.38)
    model.offer(new BlossomCuts(tours));
    return new Deliveries(trips, delivered, Optional.empty());
  }
}
