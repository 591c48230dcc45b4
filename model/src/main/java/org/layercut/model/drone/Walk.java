package org.layercut.model.drone;

import static org.layercut.model.Expression.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.layercut.instances.Link;
import org.layercut.instances.support.Tables;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;

/** One vehicle's closed walk from the depot, node 0: a binary variable for each arc. */
public record Walk(Variables arcs, Index nodes) {
  /** Each node is left and entered as often as it is visited, under these two equations. */
  static Walk addTo(
      Model model,
      String symbol,
      Index nodes,
      String leave,
      String enter,
      IntFunction<Expression> visits) {
    model.expect((double) nodes.size() * nodes.size());
    Variables x = model.variables(symbol, nodes, nodes, (i, j) -> Domain.binary().when(i != j));
    model.forAll(leave, nodes, i -> sum(nodes, j -> x.at(i, j)).equalTo(visits.apply(i)));
    model.forAll(enter, nodes, i -> sum(nodes, j -> x.at(j, i)).equalTo(visits.apply(i)));
    return new Walk(x, nodes);
  }

  Expression at(int i, int j) {
    return arcs.at(i, j);
  }

  /** The walk's length under these times. */
  Expression length(Tables.Entry time) {
    return sum(nodes, nodes, (i, j) -> at(i, j).times(time.at(i, j)));
  }

  /** The columns by tail and head. */
  int[][] table() {
    return Columns.of(nodes.size(), nodes.size(), arcs::column);
  }

  /** The head of the chosen arc from a node; the depot if there is none. */
  public int next(int node, double[] point) {
    return nodes.stream().filter(j -> arcs.value(point, node, j) > 0.5).findFirst().orElse(0);
  }

  /**
   * The ids along the chosen arcs from the depot, until it is met again or the walk is too long.
   */
  public List<Integer> route(double[] point) {
    List<Integer> route = new ArrayList<>(List.of(1));
    do {
      route.add(next(route.get(route.size() - 1) - 1, point) + 1);
    } while (route.get(route.size() - 1) != 1 && route.size() <= nodes.size());
    return route;
  }

  /** The columns along a closed route of ids. */
  public IntStream columns(List<Integer> ids) {
    return IntStream.range(1, ids.size())
        .filter(p -> ids.size() > 2)
        .map(p -> arcs.column(ids.get(p - 1) - 1, ids.get(p) - 1));
  }

  public List<Link> links(double[] point) {
    return nodes.stream()
        .boxed()
        .flatMap(
            i ->
                nodes.stream()
                    .filter(j -> j != i)
                    .mapToObj(j -> new Link(i + 1, j + 1, arcs.value(point, i, j))))
        .toList();
  }
}
