package org.layercut.model.drone;

import static org.layercut.model.Expression.sum;

import java.util.List;
import org.layercut.instances.support.Digraph;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;

/**
 * The constrained flow model of Tang 2021, (5.6)-(5.10), on a layered diagram. Column k is its k-th
 * arc.
 */
public final class DiagramFlowModel {
  private DiagramFlowModel() {}

  /**
   * An arc from a node of one layer to a node of the next.
   *
   * @param customer whom its control serves; 0 for nobody
   */
  public record Arc(int layer, int tail, int head, int control, int customer, double length) {}

  /**
   * {@code widths} counts the nodes of each layer but the terminal's: one layer for each location.
   */
  public static void addTo(Model model, int[] widths, List<Arc> arcs) {
    model.expect(arcs.size());
    int[] first = new int[widths.length + 1];
    for (int layer = 0; layer < widths.length; layer++) {
      first[layer + 1] = first[layer] + widths[layer];
    }
    int terminal = first[widths.length];
    Digraph graph =
        new Digraph(
            terminal + 1,
            arcs.stream().mapToInt(a -> first[a.layer] + a.tail).toArray(),
            arcs.stream()
                .mapToInt(a -> a.layer + 1 < widths.length ? first[a.layer + 1] + a.head : terminal)
                .toArray());
    int[][] serving = Digraph.group(widths.length, arcs.stream().mapToInt(Arc::customer).toArray());
    Variables y =
        model.variables(
            "y",
            Index.range(arcs.size())
                .labelled(
                    a -> arcs.get(a).layer + "_" + arcs.get(a).tail + "_" + arcs.get(a).control),
            a -> Domain.continuous(0, 1).costing(arcs.get(a).length)); // (5.6)

    // These two imply (5.9).
    model.add("5.8", sum(graph.out(0), y::at).equalTo(1));
    model.forAll(
        "5.7",
        Index.range(terminal).from(1),
        u -> sum(graph.out(u), y::at).equalTo(sum(graph.in(u), y::at)));
    model.forAll("5.10", Index.ids(widths.length).from(1), i -> sum(serving[i], y::at).equalTo(1));
  }
}
