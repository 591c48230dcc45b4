package org.layercut.model.pdtsp;

import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.pdtsp.Layers;

/**
 * Model P of Castro, Cire and Beck, 3.1, whose equation numbers are used here. Its arcs by position
 * are the z of the position-layered graph, so (1), (2) and (6)-(8) come with the first two blocks.
 */
public final class Position implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    Layers layers = Layers.byPosition(network);
    ArcVariables x = HamiltonianPath.addTo(model, network);
    ArcVariables z = LayeredFlow.addTo(model, x, layers);
    LayeredGraph graph = z.graph();
    int y = model.size();
    int[] position =
        IntStream.range(0, graph.nodes()).map(node -> layers.position(graph.state(node))).toArray();
    for (int node = 0; node < graph.nodes(); node++) {
      int visit = model.continuous("y_" + z.nodeName(node), 1);
      model
          .row("visit_" + z.nodeName(node))
          .add(1, visit)
          .addAll(-1, z::of, position[node] == 0 ? graph.out(node) : graph.in(node))
          .equalTo(0); // (7), (8)
    }
    for (int t = 1; network.hasLoads() && t < network.end(); t++) {
      RowBuilder least = model.row("min_load_p" + t);
      RowBuilder most = model.row("max_load_p" + t);
      for (int node = 0; node < graph.nodes(); node++) {
        double change =
            position[node] <= t ? (double) network.netDemands()[graph.location(node)] : 0;
        least.add(change, y + node);
        most.add(change, y + node);
      }
      least.atLeast(0); // (3)
      most.atMost((double) network.capacity()); // (4)
    }
    for (Precedence pair : network.precedences().customerPairs()) {
      RowBuilder row =
          model.row("order_" + x.nodeName(pair.before()) + "_" + x.nodeName(pair.after()));
      for (int node : graph.copies(pair.before())) {
        row.add(position[node], y + node);
      }
      for (int node : graph.copies(pair.after())) {
        row.add(-position[node], y + node);
      }
      row.atMost(-1); // (5)
    }
    return x;
  }
}
