package org.layercut.instances.pdtsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;

/**
 * Which nodes must be visited before which: the relation R of Gouveia and Ruthmair 2015, 2.2. It
 * holds the stated precedences, each commodity's source before its destination, the start depot
 * before and the end depot after all other nodes, and all that follows by transitivity.
 *
 * <p>Nodes count from 0, which is the start depot, to {@code size() - 1}, the end depot. A set of
 * nodes is a {@code long[]} of {@code (size() + 63) / 64} words, which {@link
 * java.util.BitSet#valueOf(long[])} reads. The relation is immutable: do not write to the sets that
 * it returns.
 */
@Api
public final class Precedences {
  private final long[][] successors;
  private final long[][] predecessors;
  private final Digraph direct;
  private final int[] order;

  private Precedences(Digraph stated) {
    int n = stated.nodes();
    order = stated.topologicalOrder();
    successors = new long[n][Bits.words(n)];
    predecessors = new long[n][Bits.words(n)];
    for (int k = 0; k < n; k++) {
      for (int arc : stated.in(order[k])) {
        inherit(predecessors, order[k], stated.tail(arc));
      }
      for (int arc : stated.out(order[n - 1 - k])) {
        inherit(successors, order[n - 1 - k], stated.head(arc));
      }
    }
    Ints tails = new Ints();
    Ints heads = new Ints();
    for (int i = 0; i < n; i++) {
      for (int j : Bits.members(successors[i])) {
        if (!Bits.intersect(successors[i], predecessors[j])) {
          tails.add(i);
          heads.add(j);
        }
      }
    }
    direct = new Digraph(n, tails.toArray(), heads.toArray());
  }

  /**
   * Computes the relation of an instance.
   *
   * @param instance the instance
   * @return its transitively closed precedences
   * @throws org.layercut.instances.InputException if they would not fit the Java heap
   */
  public static Precedences of(PdtspInstance instance) {
    int n = instance.size();
    MemoryBudget.require("the precedences of " + n + " nodes", n / 3.0 * n);
    List<Precedence> pairs = new ArrayList<>(instance.precedences());
    instance.commodities().forEach(k -> pairs.add(new Precedence(k.source(), k.destination())));
    for (int i = 1; i < n; i++) {
      pairs.add(new Precedence(0, i));
      pairs.add(new Precedence(i - 1, n - 1));
    }
    return new Precedences(
        new Digraph(
            n,
            pairs.stream().mapToInt(Precedence::before).toArray(),
            pairs.stream().mapToInt(Precedence::after).toArray()));
  }

  /** The relation read backwards, with node i renamed to {@code size() - 1 - i}. */
  Precedences reversed() {
    int last = size() - 1;
    return new Precedences(
        new Digraph(
            size(),
            IntStream.range(0, direct.arcs()).map(arc -> last - direct.head(arc)).toArray(),
            IntStream.range(0, direct.arcs()).map(arc -> last - direct.tail(arc)).toArray()));
  }

  /** The number of nodes, with both depots. */
  public int size() {
    return order.length;
  }

  /** Whether node i must be visited at some time before node j; false if they are the same. */
  public boolean precedes(int i, int j) {
    return Bits.has(successors[i], j);
  }

  /** The set of the nodes that must come after node i: the paper's sigma(i). */
  public long[] successors(int i) {
    return successors[i];
  }

  /** The set of the nodes that must come before node i: the paper's pi(i). */
  public long[] predecessors(int i) {
    return predecessors[i];
  }

  /** The set of the nodes that must come after some member of a set: the paper's sigma(S). */
  public long[] successors(long[] set) {
    long[] union = new long[set.length];
    for (int w = 0; w < set.length; w++) {
      // A member that is in the union already adds nothing, and files tend to list early nodes
      // first.
      for (long word = set[w] & ~union[w]; word != 0; word &= (word - 1) & ~union[w]) {
        Bits.addAll(union, successors[(w << 6) + Long.numberOfTrailingZeros(word)]);
      }
    }
    return union;
  }

  /** The set of the nodes that must come before some member of a set: the paper's pi(S). */
  public long[] predecessors(long[] set) {
    long[] union = new long[set.length];
    for (int w = set.length - 1; w >= 0; w--) {
      for (long word = set[w] & ~union[w];
          word != 0;
          word &= ~(Long.highestOneBit(word) | union[w])) {
        Bits.addAll(union, predecessors[(w << 6) + 63 - Long.numberOfLeadingZeros(word)]);
      }
    }
    return union;
  }

  /**
   * The precedences that do not follow from others (the paper's R with a tilde), as arcs from the
   * earlier node to the later.
   */
  public Digraph direct() {
    return direct;
  }

  /** The arcs of {@link #direct} as pairs, in the same order. */
  public List<Precedence> directPairs() {
    return IntStream.range(0, direct.arcs())
        .mapToObj(arc -> new Precedence(direct.tail(arc), direct.head(arc)))
        .toList();
  }

  /** Those of {@link #directPairs} that involve no depot. */
  public List<Precedence> customerPairs() {
    return directPairs().stream()
        .filter(pair -> pair.before() != 0 && pair.after() != size() - 1)
        .toList();
  }

  /** All nodes, each after its predecessors. */
  public int[] topologicalOrder() {
    return order.clone();
  }

  /**
   * Whether j may follow i directly: it does not precede i, and no node has to lie between them.
   */
  public boolean allowsArc(int i, int j) {
    return i != j
        && !precedes(j, i)
        && !(precedes(i, j) && Bits.intersect(successors[i], predecessors[j]));
  }

  /**
   * The first position that a node can have in a route, where the start depot has position 0. It is
   * the number of the node's predecessors, which is at least as tight as the longest chain of the
   * paper's 5.3.
   */
  public int earliest(int node) {
    return Bits.count(predecessors[node]);
  }

  /** The last position that a node can have in a route, which leaves room for its successors. */
  public int latest(int node) {
    return size() - 1 - Bits.count(successors[node]);
  }

  private static void inherit(long[][] sets, int node, int neighbour) {
    Bits.add(sets[node], neighbour);
    Bits.addAll(sets[node], sets[neighbour]);
  }
}
