package org.layercut.separation.lifo;

import java.util.SplittableRandom;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/**
 * (28) and (29), the predecessor and successor inequalities, from the pool and by the tabu search
 * TS1 of 5.2.2.
 */
public record SuccessorCuts(Arcs arcs) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "predecessor-successor",
          "Subtour constraints lifted by precedences",
          "Cordeau et al. 2010, (28), (29)");
  private static final int ITERATIONS = 25;

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    Support support = Support.of(arcs.graph(), point, round);
    int n = arcs.count();
    SplittableRandom random = SequenceSearch.random(point);
    for (boolean leaving : new boolean[] {true, false}) {
      offerPool(FAMILY, leaving, support, round);
      if (n > 0) {
        search(1 + random.nextInt(2 * n), leaving, support, round);
      }
    }
  }

  /**
   * By the degrees, (28) says that S is left outside its predecessors, and (29) that it is entered
   * outside its successors.
   */
  SetCut cut(long[] set, boolean leaving) {
    int size = arcs.graph().nodes();
    long[] partners = Bits.empty(size);
    for (int node : Bits.members(set)) {
      if (arcs.requests().isDelivery(node) == leaving) {
        Bits.add(partners, arcs.requests().partner(node));
      }
    }
    return (leaving ? SetCut.leaving(set, size, 1) : SetCut.entering(set, size, 1))
        .without(partners);
  }

  /**
   * The sets of 5.1: two nodes, or those with the partner of one. Only a set that holds flow can be
   * violated.
   */
  void offerPool(CutFamily family, boolean leaving, Support support, Round round) {
    for (int arc = 0; arc < support.arcs() && round.wantsMore(); arc++) {
      int i = support.tail(arc);
      int j = support.head(arc);
      if (i != 0 && j != arcs.requests().end()) {
        for (int third : new int[] {i, arcs.requests().partner(i), arcs.requests().partner(j)}) {
          cut(Bits.of(support.nodes(), i, j, third), leaving)
              .offer(family, arcs.graph(), support, round);
        }
      }
    }
  }

  private void search(int seed, boolean leaving, Support support, Round round) {
    long[] set = Bits.of(support.nodes(), seed);
    int[] tabu = new int[support.nodes()];
    for (int iteration = 1; iteration <= ITERATIONS && round.wantsMore(); iteration++) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int node = 1; node <= 2 * arcs.count(); node++) {
        set[node >>> 6] ^= 1L << node;
        double value =
            tabu[node] < iteration && Bits.count(set) > 1
                ? cut(set, leaving).value(support)
                : least;
        set[node >>> 6] ^= 1L << node;
        if (value < least) {
          least = value;
          best = node;
        }
      }
      if (best < 0) {
        return;
      }
      set[best >>> 6] ^= 1L << best;
      tabu[best] = iteration + Math.max(5, arcs.count() / 10);
      cut(set, leaving).offer(FAMILY, arcs.graph(), support, round);
    }
  }
}
