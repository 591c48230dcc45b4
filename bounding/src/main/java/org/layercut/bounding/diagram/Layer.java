package org.layercut.bounding.diagram;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layercut.instances.support.Digraph;

/**
 * The arcs of a {@link Diagram} that decide one position. Nodes are numbered within their layer.
 *
 * @param out the arcs of each tail
 * @param in the arcs of each head
 */
public record Layer(int[] tail, int[] label, int[] head, int[][] out, int[][] in) {
  public static Layer of(int tails, int heads, int[] tail, int[] label, int[] head) {
    return new Layer(tail, label, head, Digraph.group(tails, tail), Digraph.group(heads, head));
  }

  public int arcs() {
    return label.length;
  }

  Layer keeping(IntPredicate arcs) {
    int[] kept = IntStream.range(0, arcs()).filter(arcs).toArray();
    return of(out.length, in.length, pick(tail, kept), pick(label, kept), pick(head, kept));
  }

  static int[] pick(int[] values, int[] indices) {
    int[] picked = new int[indices.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }
}
