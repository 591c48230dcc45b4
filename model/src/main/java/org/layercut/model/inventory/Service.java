package org.layercut.model.inventory;

import static org.layercut.model.Expression.sum;

import java.util.List;
import java.util.Optional;
import org.layercut.instances.inventory.Supply;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;

/**
 * Which day serves which demand, with the holding costs: Tang 2021, (A.19) and (A.20). Once the
 * visits are whole, the shares need not be.
 *
 * @param x the share of client v's demand of day t that is delivered on day s
 */
record Service(Supply supply, Variables x) {
  /** {@code visit} is the thesis' X, by client and day. */
  static Service addTo(Model model, Supply supply, Variables visit) {
    Index clients = Deliveries.nodes(supply).from(1);
    Index days = Index.ids(supply.days());
    double[][] d = supply.demands();
    Variables x =
        model.variables(
            "x",
            clients,
            days,
            days,
            (v, s, t) ->
                Domain.continuous(0, 1)
                    .costing(s <= t ? supply.holding(v, s, t) : 0)
                    .when(s <= t && d[v][t] > 0));

    model.forAll(
        "A.19",
        clients,
        days,
        (v, t) -> sum(days, s -> x.at(v, s, t)).equalTo(1).when(d[v][t] > 0));
    model.forAll(
        "A.20",
        clients,
        days,
        days,
        (v, s, t) -> x.at(v, s, t).atMost(visit.at(v, s)).when(s <= t && d[v][t] > 0));
    return new Service(supply, x);
  }

  /** What client v gets on day s. */
  Expression delivered(int v, int s) {
    return sum(Index.range(supply.days()), t -> x.at(v, s, t).times(supply.demands()[v][t]));
  }

  Deliveries on(List<Layer> layers) {
    return new Deliveries(layers, this::delivered, Optional.of(x));
  }
}
