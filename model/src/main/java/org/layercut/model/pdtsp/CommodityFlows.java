package org.layercut.model.pdtsp;

import static org.layercut.model.Expression.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.pdtsp.Commodities;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.graph.LayeredGraph;

/**
 * A flow for each commodity from its source to its destination: in the commodity's units, (7), (9)
 * and (10), or scaled to 1, (13), (14) and (21). A precedence without goods has a unit flow of no
 * weight.
 */
public final class CommodityFlows {
  private final Model model;
  private final ArcVariables x;
  private final Network network;
  private final List<Commodity> commodities;
  private final boolean scaled;
  private final List<Variables> flows = new ArrayList<>();

  private CommodityFlows(Model model, ArcVariables x, Network network, boolean scaled) {
    this.model = model;
    this.x = x;
    this.network = network;
    this.scaled = scaled;
    commodities = network.commodities().reduced();
    model.expect((double) commodities.size() * x.graph().arcs());
    for (int k = 0; k < commodities.size(); k++) {
      flows.add(addFlow(k));
    }
  }

  /** The flows f^k. */
  public static CommodityFlows addTo(Model model, ArcVariables x, Network network) {
    return new CommodityFlows(model, x, network, false);
  }

  /** The flows g^k. */
  public static CommodityFlows addScaledTo(Model model, ArcVariables x, Network network) {
    return new CommodityFlows(model, x, network, true);
  }

  /** The load bounds (11), which imply the capacity rows (8). */
  public void boundLoads() {
    if (network.hasLoads()) {
      LoadFlow.bound(model, "11", x, network, this::load);
    }
  }

  /** The linking rows (20). */
  public void sumTo(IntUnaryOperator f) {
    if (network.hasLoads()) {
      model.forAll("link (20)", x.arcs(), a -> load(a).equalTo(Expression.column(f.applyAsInt(a))));
    }
  }

  private Expression load(int arc) {
    return sum(
        Index.range(flows.size()),
        k -> flows.get(k).at(arc).times((double) commodities.get(k).quantity() / amount(k)));
  }

  private double amount(int k) {
    return scaled ? 1 : (double) Math.max(1, commodities.get(k).quantity());
  }

  private Variables addFlow(int k) {
    Commodity commodity = commodities.get(k);
    Commodities facts = network.commodities();
    LayeredGraph graph = x.graph();
    String symbol = (scaled ? "g" : "f") + (k + 1);
    double q = amount(k);
    Index arcs = x.arcs().where(a -> !facts.neverOn(commodity, graph.tail(a), graph.head(a)));
    Variables f =
        model.variables(symbol, arcs, a -> Domain.continuous(0, q).inUnitsOf(Model.unit(q)));
    model.forAll(
        "carry_" + symbol + (scaled ? " (21)" : " (10)"),
        arcs,
        a ->
            facts.alwaysOn(commodity, graph.tail(a), graph.head(a))
                ? f.at(a).equalTo(x.at(a).times(q))
                : f.at(a).atMost(x.at(a).times(q)));
    // The destination's balance follows from the others.
    model.forAll(
        "balance_" + symbol + (scaled ? " (13)" : " (7)"),
        x.nodes()
            .where(
                i ->
                    i != network.end()
                        && i != commodity.destination()
                        && !facts.avoids(commodity, i)),
        i ->
            sum(graph.out(i), f::at)
                .minus(sum(graph.in(i), f::at))
                .equalTo(i == commodity.source() ? q : 0));
    return f;
  }
}
