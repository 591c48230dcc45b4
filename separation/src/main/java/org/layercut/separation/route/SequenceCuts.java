package org.layercut.separation.route;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.CandidateSets;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.MaxFlow;
import org.layercut.separation.graph.PublishedRound;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/**
 * The sequence inequalities (37)-(39) and (48). If a chain of precedences alternates between a set
 * and its outside, the set is left once per two nodes of the chain, and only between the chain's
 * ends.
 *
 * <p>The paper's chains have an odd number of nodes. Here each ends with one more node outside the
 * set, the end depot or a direct successor: without it the exclusions of (39) cut off feasible
 * routes.
 */
public final class SequenceCuts extends SetSeparator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "sequence",
          "A set that a chain of precedences alternates with is left several times",
          "Gouveia and Ruthmair 2015, (37)-(39), (48)");

  /** Maximum flows per call; with more chains than that, they take turns. */
  private static final int THOROUGH_FLOWS = 1000;

  private static final int QUICK_FLOWS = 30;

  private final Precedences order;
  private final Lifting lifting;
  private @Nullable List<int[]> chains;
  private int next;

  public SequenceCuts(LayeredGraph graph, Precedences order) {
    super(graph);
    this.order = order;
    lifting = new Lifting(graph, order);
  }

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public Separator fork() {
    return new SequenceCuts(graph, order);
  }

  @Override
  public void separate(double[] point, Round round) {
    if (chains == null) {
      chains = Chains.longest(order);
    }
    Support support = Support.of(graph, point, round);
    MaxFlow flow = new MaxFlow(support, support::value);
    // The paper tries every chain, and no candidate set.
    boolean published = PublishedRound.holds(round);
    int flows =
        published
            ? chains.size()
            : Math.min(chains.size(), round.thorough() ? THOROUGH_FLOWS : QUICK_FLOWS);
    for (int count = 0; count < flows && round.wantsMore(); count++) {
      next = (next + 1) % chains.size();
      int[] chain = chains.get(next);
      int crossings = chain.length / 2;
      if (round.violated(
          flow.solve(everyOther(chain, 0), everyOther(chain, 1), outside(chain), crossings),
          crossings)) {
        for (SetCut cut : MinimumCuts.of(flow, crossings, graph, round)) {
          lift(cut, chain).offer(FAMILY, graph, support, round);
          if (graph.isOriginal()) {
            CandidateSets.of(support, round).add(cut);
          }
        }
      }
    }
    if (graph.isOriginal() && !chains.isEmpty() && !published) {
      super.separate(point, round);
    }
  }

  @Override
  void cutsFor(long[] set, Support support, Consumer<SetCut> cuts) {
    long[] rest = Bits.complement(set, order.size());
    alternate(set, rest, cuts);
    alternate(rest, set, cuts);
  }

  private void alternate(long[] from, long[] to, Consumer<SetCut> cuts) {
    int[] chain = Chains.alternating(order, from, to);
    if (chain.length >= 4) {
      cuts.accept(lift(new SetCut(from, to, chain.length / 2).without(outside(chain)), chain));
    }
  }

  /** The first and the last crossing are apart in time, so both can be lifted. */
  private SetCut lift(SetCut cut, int[] chain) {
    return lifting.bySuccessors(lifting.byPredecessors(cut, chain[1]), chain[chain.length - 2]);
  }

  private long[] everyOther(int[] chain, int first) {
    long[] set = Bits.empty(order.size());
    for (int k = first; k < chain.length; k += 2) {
      Bits.add(set, chain[k]);
    }
    return graph.copiesOf(set);
  }

  private long[] outside(int[] chain) {
    return graph.copiesOf(
        Bits.union(order.predecessors(chain[0]), order.successors(chain[chain.length - 1])));
  }
}
