package org.layercut.model.lifo;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.instances.lifo.Requests;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.lifo.Arcs;

/** TSPPDL1: a load Q at each node, which is the same before a pickup and after its delivery. */
public final class Tsppdl1 implements LifoFormulation {
  @Override
  public Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs) {
    Requests requests = arcs.requests();
    double capacity = (double) requests.network().capacity();
    double[] q = Arrays.stream(requests.network().netDemands()).asDoubleStream().toArray();
    int[] load = new int[q.length];
    for (int i = 0; i < q.length; i++) {
      load[i] =
          model.continuous(
              "Q_" + x.nodeName(i) + (i == requests.end() ? "_end" : ""),
              i == 0 || i == requests.end() ? 0 : Math.max(0, Math.min(capacity, capacity + q[i])));
      if (q[i] > 0) {
        model.row("least_" + x.nodeName(i)).add(1, load[i]).atLeast(q[i]);
      }
    } // (14)
    for (int i = 1; i <= arcs.count(); i++) {
      model
          .row("lifo_" + x.nodeName(i))
          .add(1, load[i])
          .add(-1, load[arcs.count() + i])
          .equalTo(q[i]);
    } // (13)
    for (int arc = 0; arc < x.graph().arcs(); arc++) {
      int i = x.graph().tail(arc);
      int j = x.graph().head(arc);
      double w = Math.min(capacity, capacity + q[j]);
      RowBuilder row =
          model.row("load_" + x.arcName(arc)).add(1, load[j]).add(-1, load[i]).add(-w, x.of(arc));
      if (arcs.of(j, i) >= 0) {
        row.add(q[i] + q[j] - w, x.of(arcs.of(j, i)));
      }
      row.atLeast(q[j] - w);
    } // (16)
    return path -> IntStream.empty();
  }
}
