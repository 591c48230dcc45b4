package org.layercut.examples;

import java.util.Set;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.model.pdtsp.HamiltonianPath;
import org.layercut.model.pdtsp.LoadFlow;
import org.layercut.model.pdtsp.PdtspFormulation;
import org.layercut.separation.graph.LayeredGraph;

/**
 * A formulation of one's own: layercut's blocks for degrees and loads, and Miller, Tucker and
 * Zemlin's positions.
 */
public final class Mtz implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    ArcVariables x = HamiltonianPath.addTo(model, network);
    LoadFlow.addTo(model, x, network);
    LayeredGraph graph = x.graph();
    int n = network.size();
    Index nodes = x.nodes().labelled(v -> v == network.end() ? "end" : x.nodeName(v));
    Variables u = model.variables("u", nodes, v -> Domain.continuous(0, n - 1));
    Set<Precedence> pairs = Set.copyOf(network.precedences().customerPairs());

    model.forAll(
        "follow",
        x.arcs(),
        a -> u.at(graph.tail(a)).minus(u.at(graph.head(a))).plus(x.at(a).times(n)).atMost(n - 1));
    model.forAll(
        "order",
        nodes,
        nodes,
        (i, j) -> u.at(i).plus(1).atMost(u.at(j)).when(pairs.contains(new Precedence(i, j))));
    model.offer(new TwoCycleCuts(graph), x);
    return x;
  }
}
