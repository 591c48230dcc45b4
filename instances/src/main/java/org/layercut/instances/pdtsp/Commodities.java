package org.layercut.instances.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.support.Digraph;

/** What the precedences say about commodities (Gouveia and Ruthmair 2015, 2.1 and 2.3). */
public final class Commodities {
  private final Precedences order;
  private final List<Commodity> stated;

  Commodities(List<Commodity> stated, Precedences order) {
    this.stated = stated;
    this.order = order;
  }

  /** The commodities as the instance gives them. */
  public List<Commodity> stated() {
    return stated;
  }

  /**
   * The set K of the formulations. A transitive commodity travels with those on a chain from its
   * source to its destination (2.1). A precedence without goods is a commodity of quantity 0.
   */
  public List<Commodity> reduced() {
    Digraph direct = order.direct();
    long[] quantity = new long[direct.arcs()];
    for (Commodity k : stated) {
      int node = k.source();
      while (node != k.destination()) {
        int arc =
            Arrays.stream(direct.out(node))
                .filter(
                    a ->
                        direct.head(a) == k.destination()
                            || order.precedes(direct.head(a), k.destination()))
                .findFirst()
                .orElseThrow();
        quantity[arc] += k.quantity();
        node = direct.head(arc);
      }
    }
    return IntStream.range(0, direct.arcs())
        .filter(
            arc ->
                quantity[arc] > 0
                    || (direct.tail(arc) != 0 && direct.head(arc) != order.size() - 1))
        .mapToObj(arc -> new Commodity(direct.tail(arc), direct.head(arc), quantity[arc]))
        .toList();
  }

  /** Whether the node is in V-out: never on the way from the source to the destination. */
  public boolean avoids(Commodity k, int node) {
    return order.precedes(node, k.source()) || order.precedes(k.destination(), node);
  }

  /**
   * Whether the arc is in A-in: a route that uses it has the commodity on board. The paper's set
   * lacks the arcs whose head follows the source and whose tail precedes the destination.
   */
  public boolean alwaysOn(Commodity k, int i, int j) {
    int s = k.source();
    int d = k.destination();
    return i == s
        || j == d
        || ((order.precedes(s, i) || order.precedes(s, j))
            && (order.precedes(i, d) || order.precedes(j, d)));
  }

  /** Whether the arc is in A-out: no route carries the commodity on it. */
  public boolean neverOn(Commodity k, int i, int j) {
    return i == k.destination() || j == k.source() || avoids(k, i) || avoids(k, j);
  }
}
