package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;

/**
 * A completion bound from an LP's duals. Each cut's price is taken off its arcs, and charged for
 * each crossing that the rest of the route has to make; another bound, on the costs that are left,
 * is added. Whether a crossing is forced follows from the precedences alone, so the bound is valid
 * for any sets and any prices of at least 0.
 */
public final class CutCompletion implements CompletionBound {
  private final CompletionBound inner;

  private final Side ahead;
  private final Side behind;
  private final double margin;
  private long[] visited = new long[0];
  private boolean behindReady;

  /** The crossings that are forced in one direction. */
  private static final class Side {
    private final CutBlock[] blocks;
    private double forced;

    Side(Precedences order, List<PricedCut> cuts, boolean mirrored) {
      List<Crossing> all = cuts.stream().flatMap(cut -> cut.crossings(order).stream()).toList();
      blocks =
          IntStream.iterate(0, k -> k < all.size(), k -> k + CutBlock.SIZE)
              .mapToObj(
                  k ->
                      new CutBlock(
                          order, all.subList(k, Math.min(all.size(), k + CutBlock.SIZE)), mirrored))
              .toArray(CutBlock[]::new);
    }

    void enter(long[] visited) {
      forced = 0;
      for (CutBlock block : blocks) {
        forced += block.enter(visited);
      }
    }

    double from(int next) {
      double sum = forced;
      for (CutBlock block : blocks) {
        sum += block.extra(next);
      }
      return sum;
    }
  }

  /** {@code inner} has to be a bound on the {@link #residualCosts} of these cuts. */
  public CutCompletion(Network network, List<PricedCut> cuts, CompletionBound inner) {
    this.inner = inner;

    ahead = new Side(network.precedences(), cuts, false);
    behind =
        new Side(
            network.reversed().precedences(),
            cuts.stream().map(cut -> cut.reversed(network.size())).toList(),
            true);
    margin = roundOff(network, cuts);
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
    return paid(cuts) - roundOff(network, cuts);
  }

  @Override
  public void enter(long[] set, int count, long load) {
    inner.enter(set, count, load);
    ahead.enter(set);
    visited = set;
    behindReady = false;
  }

  @Override
  public double from(int next) {
    return inner.from(next) + ahead.from(next) - margin;
  }

  @Override
  public double upTo(int next) {
    if (!behindReady) {
      // Backwards the next node then counts as visited, which changes no crossing that is forced
      // there.
      behind.enter(visited);
      behindReady = true;
    }
    return inner.upTo(next) + behind.from(next) - margin;
  }

  @Override
  public double margin() {
    return inner.margin() + margin;
  }

  private static double roundOff(Network network, List<PricedCut> cuts) {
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
