package org.layercut.model.lifo;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.lifo.Arcs;

/** TSPPDL2: a load f on each arc, which is the same into a pickup and out of its delivery. */
public final class Tsppdl2 implements LifoFormulation {
  @Override
  public Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs) {
    int n = arcs.count();
    LayeredGraph graph = x.graph();
    double capacity = (double) arcs.requests().network().capacity();
    double[] q = Arrays.stream(arcs.requests().network().netDemands()).asDoubleStream().toArray();
    IntToDoubleFunction least = a -> Math.max(0, Math.max(q[graph.tail(a)], -q[graph.head(a)]));
    IntToDoubleFunction most =
        a ->
            graph.tail(a) == 0
                ? 0
                : Math.max(
                    0, capacity + Math.min(0, Math.min(q[graph.tail(a)], -q[graph.head(a)])));
    Index customers = x.nodes().from(1).where(i -> i <= 2 * n);
    ArcVariables f =
        model.arcVariables(
            "f",
            graph,
            x.nodeNames(),
            a -> Domain.continuous(0, most.applyAsDouble(a)).inUnitsOf(Model.unit(capacity)));

    model.forAll("17", customers, i -> f.leaving(i).minus(f.entering(i)).equalTo(q[i]));
    model.forAll("18", customers.where(i -> i <= n), i -> f.entering(i).equalTo(f.leaving(n + i)));
    model.forAll(
        "max_load (19)", x.arcs(), a -> f.at(a).atMost(x.at(a).times(most.applyAsDouble(a))));
    model.forAll(
        "min_load (19)",
        x.arcs().where(a -> least.applyAsDouble(a) > 0),
        a -> f.at(a).atLeast(x.at(a).times(least.applyAsDouble(a))));
    return path -> IntStream.empty();
  }
}
