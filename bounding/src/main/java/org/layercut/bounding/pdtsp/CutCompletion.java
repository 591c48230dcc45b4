package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;

/**
 * A completion bound from an LP's duals. Each cut's price is taken off its arcs, and charged for
 * each crossing that the rest of the route has to make; another bound, on the costs that are left,
 * is added. Whether a crossing is forced follows from the precedences alone, so the bound is valid
 * for any sets and any prices of at least 0.
 */
public final class CutCompletion implements CompletionBound {
  private final CompletionBound inner;
  private final CutBlock[] blocks;
  private final double margin;
  private double forced;

  /** {@code inner} has to be a bound on the {@link #residualCosts} of these cuts. */
  public CutCompletion(Network network, List<PricedCut> cuts, CompletionBound inner) {
    this.inner = inner;
    List<Crossing> all =
        cuts.stream().flatMap(cut -> cut.crossings(network.precedences()).stream()).toList();
    blocks =
        IntStream.iterate(0, k -> k < all.size(), k -> k + CutBlock.SIZE)
            .mapToObj(
                k ->
                    new CutBlock(
                        network.precedences(),
                        all.subList(k, Math.min(all.size(), k + CutBlock.SIZE))))
            .toArray(CutBlock[]::new);
    margin = margin(network, cuts);
  }

  /** The cuts that every route is seen to cross: the others' prices would be lost. */
  public static List<PricedCut> usable(Network network, List<PricedCut> cuts) {
    return cuts.stream()
        .filter(cut -> cut.price() > 0 && !cut.crossings(network.precedences()).isEmpty())
        .toList();
  }

  public static double[][] residualCosts(Network network, List<PricedCut> cuts) {
    double[][] costs = Arrays.stream(network.costs()).map(double[]::clone).toArray(double[][]::new);
    for (PricedCut cut : cuts) {
      for (int i : Bits.members(cut.cut().from())) {
        for (int j : Bits.members(Bits.intersection(cut.cut().to(), network.heads(i)))) {
          costs[i][j] -= cut.price();
        }
      }
    }
    return costs;
  }

  /** What a whole route pays on top of its residual costs, for {@link #usable} cuts. */
  public static double total(Network network, List<PricedCut> cuts) {
    return paid(cuts) - margin(network, cuts);
  }

  @Override
  public void enter(long[] visited, int count, long load) {
    inner.enter(visited, count, load);
    forced = -margin;
    for (CutBlock block : blocks) {
      forced += block.enter(visited);
    }
  }

  @Override
  public double from(int next) {
    double sum = forced + inner.from(next);
    for (CutBlock block : blocks) {
      sum += block.extra(next);
    }
    return sum;
  }

  private static double margin(Network network, List<PricedCut> cuts) {
    double largest =
        Arrays.stream(network.costs())
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .max()
            .orElse(0);
    return 4.0 * network.size() * cuts.size() * Math.ulp(largest + paid(cuts));
  }

  private static double paid(List<PricedCut> cuts) {
    return cuts.stream().mapToDouble(cut -> cut.price() * cut.cut().crossings()).sum();
  }
}
