package org.layercut.model.lifo;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.instances.lifo.Requests;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.lifo.Arcs;

/** TSPPDL2: a load f on each arc, which is the same into a pickup and out of its delivery. */
public final class Tsppdl2 implements LifoFormulation {
  @Override
  public Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs) {
    Requests requests = arcs.requests();
    LayeredGraph graph = x.graph();
    double capacity = (double) requests.network().capacity();
    double[] q = Arrays.stream(requests.network().netDemands()).asDoubleStream().toArray();
    model.expect(graph.arcs());
    ArcVariables f = new ArcVariables(graph, model.size(), x.nodeNames());
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int i = graph.tail(arc);
      int j = graph.head(arc);
      double most = i == 0 ? 0 : Math.max(0, capacity + Math.min(0, Math.min(q[i], -q[j])));
      double least = Math.max(0, Math.max(q[i], -q[j]));
      int load = model.continuous("f_" + x.arcName(arc), most);
      model.row("max_load_" + x.arcName(arc)).add(1, load).add(-most, x.of(arc)).atMost(0);
      if (least > 0) {
        model.row("min_load_" + x.arcName(arc)).add(1, load).add(-least, x.of(arc)).atLeast(0);
      }
    } // (19)
    for (int i = 1; i < requests.end(); i++) {
      model
          .row("load_" + x.nodeName(i))
          .addAll(1, f::of, graph.out(i))
          .addAll(-1, f::of, graph.in(i))
          .equalTo(q[i]);
    } // (17)
    for (int i = 1; i <= arcs.count(); i++) {
      model
          .row("lifo_" + x.nodeName(i))
          .addAll(1, f::of, graph.in(i))
          .addAll(-1, f::of, graph.out(arcs.count() + i))
          .equalTo(0);
    } // (18)
    return path -> IntStream.empty();
  }
}
