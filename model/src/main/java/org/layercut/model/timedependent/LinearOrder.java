package org.layercut.model.timedependent;

import org.layercut.instances.pdtsp.Precedences;
import org.layercut.model.ArcVariables;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.timedependent.SequencingCuts;

/**
 * The variables p that say which of two nodes comes first, (26)-(33). The network's arcs and
 * positions are (29) and (30).
 */
final class LinearOrder {
  private LinearOrder() {}

  /** Returns p, which is binary here so that the route determines it. */
  static Variables addTo(Model model, ArcVariables z, Precedences order, SequencingCuts cuts) {
    int n = order.size();
    Index jobs = z.nodes().from(1).where(i -> i < n - 1);
    Variables p =
        model.variables(
            "p",
            jobs,
            jobs,
            (i, j) -> Domain.integer(0, order.precedes(j, i) ? 0 : 1).when(i != j)); // (31)
    int[][] follows =
        Columns.of(n, n, (i, j) -> z.graph().arc(i, j) < 0 ? -1 : z.of(z.graph().arc(i, j)));

    model.forAll(
        "26", jobs, jobs, (i, j) -> p.at(i, j).atLeast(z.at(i, j)).when(follows[i][j] >= 0));
    model.forAll("27", jobs, jobs, (i, j) -> p.at(i, j).plus(p.at(j, i)).equalTo(1).when(i < j));
    model.require(cuts.triangles(Columns.of(n, n, p::column), follows)); // (28), (33)
    return p;
  }
}
