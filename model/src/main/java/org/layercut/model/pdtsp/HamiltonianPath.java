package org.layercut.model.pdtsp;

import org.layercut.instances.Api;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Model;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.route.Layers;

/**
 * The block that every formulation starts from: binary arcs, their costs and the degrees, (1)-(3)
 * and (6).
 */
@Api
public final class HamiltonianPath {
  private HamiltonianPath() {}

  /**
   * Adds the block.
   *
   * @param model the model, usually still empty
   * @param network the arcs that preprocessing has left; the path runs from node 0 to its end
   * @return the variables x, named by the ids of their nodes
   */
  public static ArcVariables addTo(Model model, Network network) {
    model.expect((double) network.arcCount());
    LayeredGraph graph = Layers.original(network);
    double[][] c = network.costs();
    ArcVariables x =
        model.arcVariables(
            "x",
            graph,
            node -> Integer.toString(network.id(node)),
            a -> Domain.binary().costing(c[graph.tail(a)][graph.head(a)]));
    model.forAll("leave (2)", x.nodes(), i -> x.leaving(i).equalTo(1).when(i != network.end()));
    model.forAll("enter (3)", x.nodes(), i -> x.entering(i).equalTo(1).when(i != 0));
    return x;
  }
}
