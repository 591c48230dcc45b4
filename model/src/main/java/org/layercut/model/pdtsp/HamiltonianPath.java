package org.layercut.model.pdtsp;

import org.layercut.instances.Api;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.pdtsp.Layers;

/**
 * The block that every formulation starts from: binary arcs, their costs and the degrees, (1)-(3)
 * and (6).
 */
@Api
public final class HamiltonianPath {
  private HamiltonianPath() {}

  public static ArcVariables addTo(Model model, Network network) {
    model.expect((double) network.arcCount());
    LayeredGraph graph = Layers.original(network);
    ArcVariables x =
        new ArcVariables(graph, model.size(), node -> Integer.toString(network.id(node)));
    for (int arc = 0; arc < graph.arcs(); arc++) {
      model.binary("x_" + x.arcName(arc), network.costs()[graph.tail(arc)][graph.head(arc)]);
    }
    for (int i = 0; i < network.end(); i++) {
      model.row("leave_" + x.nodeName(i)).addAll(1, x::of, graph.out(i)).equalTo(1);
    } // (2)
    for (int i = 1; i <= network.end(); i++) {
      model.row("enter_" + x.nodeName(i)).addAll(1, x::of, graph.in(i)).equalTo(1);
    } // (3)
    return x;
  }
}
