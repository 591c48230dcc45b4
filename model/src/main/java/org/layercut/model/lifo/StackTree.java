package org.layercut.model.lifo;

import static org.layercut.model.Expression.sum;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.model.ArcVariables;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.lifo.Arcs;
import org.layercut.separation.lifo.SiblingCuts;
import org.layercut.separation.lifo.TreeColumns;
import org.layercut.separation.lifo.TreeCuts;
import org.layercut.separation.route.LoadFlowCuts;

/**
 * The route as an ordered tree, in which a request's parent is the one that it is loaded onto. The
 * children of r form a path from r's pickup to r's delivery, and each arc from a delivery to a
 * pickup lies on one such path. This implies (35)-(37).
 */
public final class StackTree implements LifoFormulation {
  @Override
  public Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs) {
    int n = arcs.count();
    model.expect((double) n * n * n);
    // Parent 0 is the vehicle's floor.
    Index parents = x.nodes().where(r -> r <= n);
    Index requests = parents.from(1);
    Variables on = model.variables("on", parents, requests, (r, a) -> Domain.binary().when(a != r));
    Variables next =
        model.variables(
            "next",
            parents,
            requests,
            requests,
            (r, a, b) -> Domain.continuous(0, 1).when(a != r && b != r && arcs.of(n + a, b) >= 0));
    TreeColumns tree =
        new TreeColumns(
            arcs,
            Columns.of(n + 1, n + 1, on::column),
            Columns.of(n + 1, n + 1, n + 1, next::column));

    // A child of r is entered and left on r's path.
    model.forAll(
        "before",
        parents,
        requests,
        (r, a) ->
            x.at(tree.first(r, a))
                .plus(sum(requests, b -> next.at(r, b, a)))
                .equalTo(on.at(r, a))
                .when(a != r));
    model.forAll(
        "after",
        parents,
        requests,
        (r, a) ->
            x.at(tree.last(r, a))
                .plus(sum(requests, b -> next.at(r, a, b)))
                .equalTo(on.at(r, a))
                .when(a != r));
    model.forAll(
        "link",
        requests,
        requests,
        (a, b) ->
            sum(parents, r -> next.at(r, a, b)).equalTo(x.at(arcs.of(n + a, b))).when(a != b));
    model.require(new TreeCuts(tree));
    model.require(new SiblingCuts(tree));
    if (arcs.requests().network().capacitated()) {
      model.require(new LoadFlowCuts(x.graph(), arcs.requests().network()), x);
    }
    return path -> {
      int[] parent = arcs.requests().parents(path);
      return requests.stream().map(a -> on.column(parent[a], a));
    };
  }
}
