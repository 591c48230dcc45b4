package org.layercut.model.pdtsp;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.Api;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Model;
import org.layercut.separation.graph.LayeredGraph;

/** The load as one flow f with l x <= f <= u x: (17) and (22). */
@Api
public final class LoadFlow {
  private LoadFlow() {}

  /**
   * Adds the block.
   *
   * @param model the model
   * @param x the arcs, from {@link HamiltonianPath}
   * @param network the loads and their bounds
   * @return the column of f by arc. An instance without goods gets no f, and -1
   */
  public static IntUnaryOperator addTo(Model model, ArcVariables x, Network network) {
    if (!network.hasLoads()) {
      return arc -> -1;
    }
    LayeredGraph graph = x.graph();
    ArcVariables f =
        model.arcVariables(
            "f",
            graph,
            x.nodeNames(),
            a ->
                Domain.continuous(0, (double) network.maxLoad(graph.tail(a), graph.head(a)))
                    .inUnitsOf(Model.unit((double) network.capacity())));
    bound(model, "22", x, network, f::at);
    // The end depot's balance follows from the others.
    model.forAll(
        "load (17)",
        x.nodes().where(i -> i != network.end()),
        i -> f.leaving(i).minus(f.entering(i)).equalTo((double) network.netDemands()[i]));
    return f::of;
  }

  /** Keeps each arc's load from l x to u x. */
  static void bound(
      Model model, String equation, ArcVariables x, Network network, IntFunction<Expression> load) {
    LayeredGraph graph = x.graph();
    IntToDoubleFunction l = a -> (double) network.minLoad(graph.tail(a), graph.head(a));
    IntToDoubleFunction u = a -> (double) network.maxLoad(graph.tail(a), graph.head(a));
    model.forAll(
        "max_load (" + equation + ")",
        x.arcs(),
        a -> load.apply(a).atMost(x.at(a).times(u.applyAsDouble(a))));
    model.forAll(
        "min_load (" + equation + ")",
        x.arcs().where(a -> l.applyAsDouble(a) > 0),
        a -> load.apply(a).atLeast(x.at(a).times(l.applyAsDouble(a))));
  }
}
