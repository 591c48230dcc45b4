package org.layercut.separation.route;

import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.SetCut;

/**
 * Excludes more nodes from a cut that a path between two locations has to cross (Gouveia and
 * Ruthmair 2015, 6.1 and 6.2). In a layered graph a location counts as on one side only if all its
 * copies are.
 */
record Lifting(LayeredGraph graph, Precedences order) {

  /**
   * With X the predecessors of {@code target} on the near side, the path may start at the last of X
   * to be visited, and then avoids pi(X).
   */
  SetCut byPredecessors(SetCut cut, int target) {
    long[] x = Bits.intersection(graph.locationsWithin(cut.from()), order.predecessors(target));
    return cut.without(graph.copiesOf(order.predecessors(x)));
  }

  /**
   * The mirror image: the path may end at the first of the successors Y of {@code origin} on the
   * far side.
   */
  SetCut bySuccessors(SetCut cut, int origin) {
    long[] y = Bits.intersection(graph.locationsWithin(cut.to()), order.successors(origin));
    return cut.without(graph.copiesOf(order.successors(y)));
  }
}
