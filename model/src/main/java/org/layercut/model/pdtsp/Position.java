package org.layercut.model.pdtsp;

import static org.layercut.model.Expression.sum;

import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.model.ArcVariables;
import org.layercut.model.Constraint;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.route.Layers;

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
    IntUnaryOperator position = node -> layers.position(graph.state(node));
    Variables y = model.variables("y", z.nodes(), node -> Domain.continuous(0, 1));
    IntFunction<Expression> load =
        t ->
            sum(
                z.nodes().where(node -> position.applyAsInt(node) <= t),
                node -> y.at(node).times((double) network.netDemands()[graph.location(node)]));
    IntFunction<Expression> place =
        i -> sum(graph.copies(i), node -> y.at(node).times(position.applyAsInt(node)));
    Index steps =
        Index.range(network.hasLoads() ? network.end() : 0).from(1).labelled(t -> "p" + t);
    Set<Precedence> pairs = Set.copyOf(network.precedences().customerPairs());

    model.forAll(
        "visit (7), (8)",
        z.nodes(),
        node ->
            y.at(node)
                .equalTo(position.applyAsInt(node) == 0 ? z.leaving(node) : z.entering(node)));
    model.forAll("min_load (3)", steps, t -> load.apply(t).atLeast(0));
    model.forAll("max_load (4)", steps, t -> load.apply(t).atMost((double) network.capacity()));
    model.forAll(
        "order (5)",
        x.nodes(),
        x.nodes(),
        (i, j) ->
            pairs.contains(new Precedence(i, j))
                ? place.apply(i).plus(1).atMost(place.apply(j))
                : Constraint.NONE);
    return x;
  }
}
