package org.layercut.model.pdtsp;

import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.layercut.instances.Api;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.graph.LayeredGraph;

/** The load as one flow f with l x <= f <= u x: (17) and (22). */
@Api
public final class LoadFlow {
  private LoadFlow() {}

  /** Returns the variable f of each arc. An instance without goods gets none, and -1. */
  public static IntUnaryOperator addTo(Model model, ArcVariables x, Network network) {
    if (!network.hasLoads()) {
      return arc -> -1;
    }
    LayeredGraph graph = x.graph();
    model.expect(graph.arcs());
    ArcVariables f = new ArcVariables(graph, model.size(), x.nodeNames());
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int load =
          model.continuous(
              "f_" + x.arcName(arc), (double) network.maxLoad(graph.tail(arc), graph.head(arc)));
      bound(model, x, network, arc, row -> row.add(1, load)); // (22)
    }
    // The end depot's balance follows from the others.
    for (int i = 0; i < network.end(); i++) {
      model
          .row("load_" + x.nodeName(i))
          .addAll(1, f::of, graph.out(i))
          .addAll(-1, f::of, graph.in(i))
          .equalTo((double) network.netDemands()[i]);
    } // (17)
    return f::of;
  }

  /** Keeps a sum of variables from l x to u x: (11) and (22). */
  static void bound(
      Model model, ArcVariables x, Network network, int arc, UnaryOperator<RowBuilder> load) {
    double lower = (double) network.minLoad(x.graph().tail(arc), x.graph().head(arc));
    double upper = (double) network.maxLoad(x.graph().tail(arc), x.graph().head(arc));
    load.apply(model.row("max_load_" + x.arcName(arc))).add(-upper, x.of(arc)).atMost(0);
    if (lower > 0) {
      load.apply(model.row("min_load_" + x.arcName(arc))).add(-lower, x.of(arc)).atLeast(0);
    }
  }
}
