package org.layercut.separation.graph;

import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.Tables;
import org.layercut.separation.Round;

/** The arcs of a graph that have a positive value at a point. Nodes keep their numbers. */
public final class Support extends Digraph {
  private static final double ZERO = 1e-9;

  private final double[] values;

  private Support(int nodes, int[] tails, int[] heads, double[] values) {
    super(nodes, tails, heads);
    this.values = values;
  }

  public static Support of(Digraph graph, double[] point) {
    Ints tails = new Ints();
    Ints heads = new Ints();
    Doubles values = new Doubles();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (point[arc] > ZERO) {
        tails.add(graph.tail(arc));
        heads.add(graph.head(arc));
        values.add(point[arc]);
      }
    }
    return new Support(graph.nodes(), tails.toArray(), heads.toArray(), values.toArray());
  }

  /** Of a complete graph with these values by tail and head. */
  public static Support of(int nodes, Tables.Entry values) {
    Ints tails = new Ints();
    Ints heads = new Ints();
    Doubles positive = new Doubles();
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        double value = i == j ? 0 : values.at(i, j);
        if (value > ZERO) {
          tails.add(i);
          heads.add(j);
          positive.add(value);
        }
      }
    }
    return new Support(nodes, tails.toArray(), heads.toArray(), positive.toArray());
  }

  /** The support that all separators of a round share. */
  public static Support of(Digraph graph, double[] point, Round round) {
    return round.shared(graph, Support.class, () -> of(graph, point));
  }

  public double value(int arc) {
    return values[arc];
  }

  /** The paper's x(from, to). */
  public double flow(long[] from, long[] to) {
    boolean forward = Bits.count(from) <= Bits.count(to);
    long[] near = forward ? from : to;
    long[] far = forward ? to : from;
    double sum = 0;
    for (int w = 0; w < near.length; w++) {
      for (long word = near[w]; word != 0; word &= word - 1) {
        int node = (w << 6) + Long.numberOfTrailingZeros(word);
        for (int arc : forward ? out(node) : in(node)) {
          sum += Bits.has(far, forward ? head(arc) : tail(arc)) ? values[arc] : 0;
        }
      }
    }
    return sum;
  }
}
