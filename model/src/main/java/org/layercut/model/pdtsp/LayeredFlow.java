package org.layercut.model.pdtsp;

import java.util.stream.IntStream;
import org.layercut.instances.support.Digraph;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.pdtsp.Layers;

/**
 * The route as a unit flow z through a layered graph: (26)-(28) by load, (30)-(32) by position and
 * load.
 */
public final class LayeredFlow {
  private LayeredFlow() {}

  public static ArcVariables addTo(Model model, ArcVariables x, Layers layers) {
    LayeredGraph graph = layers.expand(x.graph(), model.deadline());
    model.expect(graph.arcs());
    ArcVariables z =
        new ArcVariables(
            graph,
            model.size(),
            node -> x.nodeName(graph.location(node)) + layers.describe(graph.state(node)));
    for (int arc = 0; arc < graph.arcs(); arc++) {
      model.continuous(
          "z_" + x.arcName(graph.originalArc(arc)) + layers.describe(graph.state(graph.tail(arc))),
          1);
    }
    for (int location = 1; location < graph.locationCount() - 1; location++) {
      for (int node : graph.copies(location)) {
        model
            .row("pass_" + z.nodeName(node))
            .addAll(1, z::of, graph.in(node))
            .addAll(-1, z::of, graph.out(node))
            .equalTo(0);
      }
    } // (26), (30)
    int[][] copies =
        Digraph.group(
            x.graph().arcs(), IntStream.range(0, graph.arcs()).map(graph::originalArc).toArray());
    for (int arc = 0; arc < copies.length; arc++) {
      model
          .row("link_" + x.arcName(arc))
          .addAll(1, z::of, copies[arc])
          .add(-1, x.of(arc))
          .equalTo(0);
    } // (27), (31)
    return z;
  }
}
