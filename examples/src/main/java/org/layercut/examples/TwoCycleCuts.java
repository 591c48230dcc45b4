package org.layercut.examples;

import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.LayeredGraph;

/** A cut family of one's own: x_ij + x_ji <= 1. The point has one value per arc of the graph. */
public record TwoCycleCuts(LayeredGraph graph) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily("two-cycle", "No arc is used in both directions", "layercut's examples");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    for (int arc = 0; arc < graph.arcs() && round.wantsMore(); arc++) {
      int back = graph.arc(graph.head(arc), graph.tail(arc));
      // A round judges a cut in the form "left side at least right side".
      if (back > arc && round.violated(2 - point[arc] - point[back], 1)) {
        round.add(Row.atMost(FAMILY.name(), new int[] {arc, back}, 1));
      }
    }
  }
}
