package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import org.layercut.heuristics.pdtsp.CompletionBound;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;

/**
 * A completion bound from an LP's duals. Each cut's price is taken off its arcs, and charged once
 * if the rest of the route has to cross the cut; another bound, on the costs that are left, is
 * added. Whether a crossing is forced follows from the precedences alone, so the bound is valid for
 * any sets and any prices of at least 0.
 */
public final class CutCompletion implements CompletionBound {
  private final Precedences order;
  private final CompletionBound inner;
  private final int words;
  private final double[] prices;
  private final long[][] from;
  private final long[][] to;
  private final long[][] excluded;
  private final long[][] triggers;
  private final double margin;
  private final long[] open;

  /** What is forced only if the route goes on from this node. */
  private final double[] extra;

  private double forced;

  /** {@code inner} has to be a bound on the {@link #residualCosts} of these cuts. */
  public CutCompletion(Network network, List<PricedCut> cuts, CompletionBound inner) {
    order = network.precedences();
    this.inner = inner;
    int n = network.size();
    words = Bits.words(n);
    prices = cuts.stream().mapToDouble(PricedCut::price).toArray();
    from = cuts.stream().map(PricedCut::from).toArray(long[][]::new);
    to = cuts.stream().map(PricedCut::to).toArray(long[][]::new);
    excluded = cuts.stream().map(cut -> cut.excluded(n)).toArray(long[][]::new);
    triggers = cuts.stream().map(cut -> cut.triggers(order)).toArray(long[][]::new);
    margin = margin(network, cuts);
    open = new long[words];
    extra = new double[n];
  }

  /** The cuts that every route is seen to cross: the others' prices would be lost. */
  public static List<PricedCut> usable(Network network, List<PricedCut> cuts) {
    return cuts.stream()
        .filter(cut -> cut.price() > 0 && Bits.count(cut.triggers(network.precedences())) > 0)
        .toList();
  }

  public static double[][] residualCosts(Network network, List<PricedCut> cuts) {
    double[][] costs = Arrays.stream(network.costs()).map(double[]::clone).toArray(double[][]::new);
    for (PricedCut cut : cuts) {
      for (int i : Bits.members(cut.from())) {
        for (int j : Bits.members(Bits.intersection(cut.to(), network.heads(i)))) {
          costs[i][j] -= cut.price();
        }
      }
    }
    return costs;
  }

  /** What a whole route pays on top of its residual costs, for {@link #usable} cuts. */
  public static double total(Network network, List<PricedCut> cuts) {
    return cuts.stream().mapToDouble(PricedCut::price).sum() - margin(network, cuts);
  }

  @Override
  public void enter(long[] visited, int count, long load) {
    inner.enter(visited, count, load);
    for (int w = 0; w < words; w++) {
      open[w] = ~visited[w];
    }
    Arrays.fill(extra, 0);
    double sum = -margin;
    for (int k = 0; k < prices.length; k++) {
      if (Bits.intersect(triggers[k], open)) {
        sum += prices[k];
      } else if (Bits.intersect(from[k], open) && Bits.intersect(to[k], open) && isDirect(k)) {
        for (int w = 0; w < words; w++) {
          for (long word = from[k][w] & open[w]; word != 0; word &= word - 1) {
            extra[(w << 6) + Long.numberOfTrailingZeros(word)] += prices[k];
          }
        }
      }
    }
    forced = sum;
  }

  @Override
  public double from(int next) {
    return forced + extra[next] + inner.from(next);
  }

  /** Whether no excluded node can be visited before the next one on the far side. */
  private boolean isDirect(int k) {
    for (int w = 0; w < words; w++) {
      for (long word = excluded[k][w] & open[w]; word != 0; word &= word - 1) {
        long[] before = order.predecessors((w << 6) + Long.numberOfTrailingZeros(word));
        long waiting = 0;
        for (int v = 0; v < words; v++) {
          waiting |= before[v] & to[k][v] & open[v];
        }
        if (waiting == 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static double margin(Network network, List<PricedCut> cuts) {
    double largest =
        Arrays.stream(network.costs())
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .max()
            .orElse(0);
    return 4.0
        * network.size()
        * cuts.size()
        * Math.ulp(largest + cuts.stream().mapToDouble(PricedCut::price).sum());
  }
}
