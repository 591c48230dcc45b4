package org.layercut.model.lifo;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.lifo.Arcs;

/** TSPPDL1: a load Q at each node, which is the same before a pickup and after its delivery. */
public final class Tsppdl1 implements LifoFormulation {
  @Override
  public Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs) {
    int n = arcs.count();
    int end = arcs.requests().end();
    double capacity = (double) arcs.requests().network().capacity();
    double[] q = Arrays.stream(arcs.requests().network().netDemands()).asDoubleStream().toArray();
    Index nodes = x.nodes().labelled(i -> x.nodeName(i) + (i == end ? "_end" : ""));
    Variables load =
        model.variables(
            "Q",
            nodes,
            i ->
                Domain.continuous(
                        0,
                        i == 0 || i == end ? 0 : Math.max(0, Math.min(capacity, capacity + q[i])))
                    .inUnitsOf(Model.unit(capacity)));

    model.forAll("14", nodes, i -> load.at(i).atLeast(q[i]).when(q[i] > 0));
    model.forAll(
        "13",
        nodes.from(1).where(i -> i <= n),
        i -> load.at(n + i).equalTo(load.at(i).minus(q[i])));
    model.forAll(
        "16",
        x.arcs(),
        a -> {
          int i = x.graph().tail(a);
          int j = x.graph().head(a);
          double w = Math.min(capacity, capacity + q[j]);
          return load.at(j)
              .atLeast(
                  load.at(i)
                      .plus(q[j])
                      .plus(x.at(a).minus(1).times(w))
                      .plus(x.at(arcs.of(j, i)).times(w - q[i] - q[j])));
        });
    return path -> IntStream.empty();
  }
}
