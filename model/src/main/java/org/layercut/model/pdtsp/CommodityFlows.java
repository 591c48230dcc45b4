package org.layercut.model.pdtsp;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Commodities;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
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

  /** By commodity and arc; -1 on A-out, where the flow is 0. */
  private final int[][] variables;

  private CommodityFlows(Model model, ArcVariables x, Network network, boolean scaled) {
    this.model = model;
    this.x = x;
    this.network = network;
    this.scaled = scaled;
    commodities = network.commodities().reduced();
    model.expect((double) commodities.size() * x.graph().arcs());
    variables = new int[commodities.size()][x.graph().arcs()];
    for (int k = 0; k < variables.length; k++) {
      addFlow(k);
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
      IntStream.range(0, x.graph().arcs())
          .forEach(arc -> LoadFlow.bound(model, x, network, arc, row -> addLoad(row, arc)));
    }
  }

  /** The linking rows (20). */
  public void sumTo(IntUnaryOperator load) {
    for (int arc = 0; network.hasLoads() && arc < x.graph().arcs(); arc++) {
      addLoad(model.row("link_" + x.arcName(arc)), arc).add(-1, load.applyAsInt(arc)).equalTo(0);
    }
  }

  private RowBuilder addLoad(RowBuilder row, int arc) {
    for (int k = 0; k < variables.length; k++) {
      if (variables[k][arc] >= 0) {
        row.add((double) commodities.get(k).quantity() / amount(k), variables[k][arc]);
      }
    }
    return row;
  }

  private double amount(int k) {
    return scaled ? 1 : (double) Math.max(1, commodities.get(k).quantity());
  }

  private void addFlow(int k) {
    Commodity commodity = commodities.get(k);
    Commodities facts = network.commodities();
    LayeredGraph graph = x.graph();
    String flow = (scaled ? "g" : "f") + (k + 1) + "_";
    int[] on = variables[k];
    for (int arc = 0; arc < graph.arcs(); arc++) {
      on[arc] =
          facts.neverOn(commodity, graph.tail(arc), graph.head(arc))
              ? -1
              : model.continuous(flow + x.arcName(arc), amount(k));
      if (on[arc] >= 0) {
        RowBuilder row =
            model
                .row("carry_" + flow + x.arcName(arc))
                .add(1, on[arc])
                .add(-amount(k), x.of(arc)); // (10), (21)
        if (facts.alwaysOn(commodity, graph.tail(arc), graph.head(arc))) {
          row.equalTo(0);
        } else {
          row.atMost(0);
        }
      }
    }
    // The destination's balance follows from the others.
    for (int i = 0; i < network.end(); i++) {
      if (i != commodity.destination() && !facts.avoids(commodity, i)) {
        model
            .row("balance_" + flow + x.nodeName(i))
            .addAll(1, arc -> on[arc], graph.out(i))
            .addAll(-1, arc -> on[arc], graph.in(i))
            .equalTo(i == commodity.source() ? amount(k) : 0);
      }
    } // (7), (13)
  }
}
