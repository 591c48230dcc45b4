package org.layercut.model.drone;

import static org.layercut.model.Expression.sum;

import java.util.List;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;

/** The set-partitioning LP over some ng-routes: Tang 2021, 5.5.1. */
public final class PathModel {
  private PathModel() {}

  /** A route by its time and how often it serves each node. */
  public record Path(double time, int[] visits) {}

  public static void addTo(Model model, List<Path> paths, int nodes) {
    Index routes = Index.ids(paths.size());
    Variables y =
        model.variables("y", routes, r -> Domain.continuous(0, 1).costing(paths.get(r).time));
    model.add("one", sum(routes, y::at).equalTo(1));
    model.forAll(
        "visit",
        Index.ids(nodes).from(1),
        i -> sum(routes, r -> y.at(r).times(paths.get(r).visits[i])).equalTo(1));
  }
}
