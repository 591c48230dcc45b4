package org.layercut.instances.pdtsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;

/**
 * The precedence relation R of Gouveia and Ruthmair 2015, 2.2: transitively closed, with the
 * depots. Callers must not write to the {@link Bits} sets it hands out.
 */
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

  public int size() {
    return order.length;
  }

  public boolean precedes(int i, int j) {
    return Bits.has(successors[i], j);
  }

  /** The paper's sigma(i). */
  public long[] successors(int i) {
    return successors[i];
  }

  /** The paper's pi(i). */
  public long[] predecessors(int i) {
    return predecessors[i];
  }

  /** The paper's sigma(S): the successors of any member. */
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

  /** The paper's pi(S): the predecessors of any member. */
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

  /** The non-transitive precedences, R with a tilde, as arcs. */
  public Digraph direct() {
    return direct;
  }

  /** The non-transitive precedences as pairs. */
  public List<Precedence> directPairs() {
    return IntStream.range(0, direct.arcs())
        .mapToObj(arc -> new Precedence(direct.tail(arc), direct.head(arc)))
        .toList();
  }

  /** The non-transitive precedences that involve no depot. */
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
   * The first position of a node. Counting predecessors is at least as tight as the longest chain
   * of 5.3.
   */
  public int earliest(int node) {
    return Bits.count(predecessors[node]);
  }

  public int latest(int node) {
    return size() - 1 - Bits.count(successors[node]);
  }

  private static void inherit(long[][] sets, int node, int neighbour) {
    Bits.add(sets[node], neighbour);
    Bits.addAll(sets[node], sets[neighbour]);
  }
}
