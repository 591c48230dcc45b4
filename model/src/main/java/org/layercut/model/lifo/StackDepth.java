package org.layercut.model.lifo;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.instances.lifo.Requests;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.model.pdtsp.LayeredFlow;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.lifo.Arcs;
import org.layercut.separation.pdtsp.Layers;

/**
 * The route in the graph layered by the depth of the stack, where a delivery undoes its pickup's
 * layer.
 */
public final class StackDepth implements LifoFormulation {
  @Override
  public Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs) {
    Requests requests = arcs.requests();
    // With unit demands the load is the depth; with others it tells the same, and keeps the
    // capacity.
    Layers layers = Layers.byLoad(requests.network());
    ArcVariables z = LayeredFlow.addTo(model, x, layers);
    LayeredGraph graph = z.graph();
    for (int i = 1; i <= arcs.count(); i++) {
      Map<Long, RowBuilder> rows = new TreeMap<>();
      String name = "lifo_" + x.nodeName(i) + "_l";
      for (int copy : graph.copies(i)) {
        rows.computeIfAbsent(
                layers.load(graph.state(copy)) - requests.demand(i),
                below -> model.row(name + below))
            .addAll(1, z::of, graph.in(copy));
      }
      for (int copy : graph.copies(arcs.count() + i)) {
        rows.computeIfAbsent(layers.load(graph.state(copy)), below -> model.row(name + below))
            .addAll(-1, z::of, graph.out(copy));
      }
      rows.values().forEach(row -> row.equalTo(0));
    }
    return path -> IntStream.empty();
  }
}
