package org.layercut.bounding.diagram;

import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.InputException;

/** A diagram for Graphviz. */
public final class DotFormat {
  /** Graphviz takes minutes for more, and nobody could read the picture. */
  private static final int MOST_ARCS = 5000;

  private DotFormat() {}

  /** The arcs of the given sequence are bold. */
  public static String write(Diagram diagram, int[] sequence, IntUnaryOperator idOfLabel) {
    if (diagram.arcs() > MOST_ARCS) {
      throw new InputException(
          "the diagram has "
              + diagram.arcs()
              + " arcs, and at most "
              + MOST_ARCS
              + " are drawn; lower the setting width");
    }
    StringBuilder text =
        new StringBuilder("digraph mdd {\n  node [shape=circle, label=\"\", width=0.2];\n");
    int onPath = 0;
    for (int t = 0; t < diagram.positions(); t++) {
      Layer layer = diagram.layer(t);
      int from = onPath;
      for (int arc = 0; arc < layer.arcs(); arc++) {
        boolean bold =
            t < sequence.length && layer.tail()[arc] == from && layer.label()[arc] == sequence[t];
        onPath = bold ? layer.head()[arc] : onPath;
        text.append(
            String.format(
                Locale.ROOT,
                "  u%d_%d -> u%d_%d [label=\"%d\"%s];\n",
                t,
                layer.tail()[arc],
                t + 1,
                layer.head()[arc],
                idOfLabel.applyAsInt(layer.label()[arc]),
                bold ? ", penwidth=3" : ""));
      }
    }
    return text.append("}\n").toString();
  }
}
