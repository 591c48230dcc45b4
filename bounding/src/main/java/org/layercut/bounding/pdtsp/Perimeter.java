package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * The states that a pass from the end depot kept, as a better bound for a pass from the start.
 *
 * <p>The pass ranks a state by its cost plus half of the difference between the bounds before and
 * after it (Ikeda et al. 1994; Sadhukhan 2012). With consistent bounds that rank never falls along
 * a route. So a state is either stored with the cost of its best completion, or its completion
 * ranks at least as high as what was dropped. Each direction then has to cover only half of the
 * gap, and the number of states grows like a high power of the gap covered.
 */
public final class Perimeter {
  private final int nodes;

  /** By the number of nodes that a path from the start has visited before the state. */
  private final StateTable[] tables;

  /** The least rank that was dropped up to that layer. */
  private final double[] radius;

  private final BeamSearch.Outcome outcome;

  /** The least rank that was dropped so far. Keeping a higher one would raise no bound. */
  private volatile double limit = Double.POSITIVE_INFINITY;

  /**
   * Runs the pass.
   *
   * @param network that of the later pass from the start, with at most 2048 nodes
   * @param backward one bound for each thread, on the reversed network
   */
  public Perimeter(
      Network network,
      List<CompletionBound> backward,
      Consumer<List<Runnable>> together,
      int width,
      DoubleSupplier cutoff,
      long memory,
      Deadline deadline) {
    nodes = network.size();
    tables = new StateTable[nodes];
    Arrays.fill(tables, new StateTable(0));
    radius = new double[nodes];
    Arrays.fill(radius, Double.POSITIVE_INFINITY);
    Network reversed = network.reversed();
    outcome =
        new BeamSearch(
                reversed,
                new Twins(network).reversed(reversed),
                backward.stream().map(Balanced::new).toList(),
                together)
            .sweep(width, cutoff, memory, StateTable.BYTES_PER_STATE, deadline, this::store);
  }

  public long states() {
    return outcome.states();
  }

  public long bytes() {
    return outcome.states() * StateTable.BYTES_PER_STATE;
  }

  /** Whether the memory budget, not the width, limited a layer. */
  public boolean outOfMemory() {
    return outcome.outOfMemory();
  }

  /** For one thread. The bound has to be the counterpart of those that the pass had. */
  public Ranking sharpen(CompletionBound forward) {
    return new Sharpened(forward);
  }

  private void store(int depth, StateLayer[] shards, double dropped) {
    int count = nodes - 1 - depth;
    limit = dropped;
    Arrays.fill(radius, 0, count + 1, dropped);
    tables[count] =
        new StateTable(Arrays.stream(shards).mapToLong(shard -> shard.last().length).sum());
    int words = Bits.words(nodes);
    for (StateLayer shard : shards) {
      for (int set = 0; set < shard.sets(); set++) {
        long[] before =
            Bits.complement(
                Bits.mirror(
                    Arrays.copyOfRange(shard.visited(), set * words, (set + 1) * words), nodes),
                nodes);
        for (int state = shard.firstState()[set]; state < shard.firstState()[set + 1]; state++) {
          tables[count].add(before, nodes - 1 - shard.last()[state], shard.cost()[state]);
        }
      }
    }
  }

  private final class Balanced implements Ranking {
    private final CompletionBound bound;
    private double most;

    Balanced(CompletionBound bound) {
      this.bound = bound;
    }

    @Override
    public void enter(long[] visited, int count, long load) {
      bound.enter(visited, count, load);
      most = limit;
    }

    @Override
    public double rank(int next, double cost, double cutoff) {
      double rest = bound.from(next);
      // No path costs less than its own bound, so the rank is at least the mean of the two terms.
      if (cost + rest >= cutoff || (cost + rest) / 2 >= most) {
        return Double.POSITIVE_INFINITY;
      }
      double rank = cost + (rest - bound.upTo(next)) / 2;
      return rank < most && rank > Double.NEGATIVE_INFINITY ? rank : Double.POSITIVE_INFINITY;
    }
  }

  private final class Sharpened implements Ranking {
    private final CompletionBound bound;
    private final double[] stored = new double[StateTable.MOST_NODES];
    private long[] visited = new long[0];
    private int count;
    private boolean read;
    private boolean found = true;

    Sharpened(CompletionBound bound) {
      this.bound = bound;
    }

    @Override
    public void enter(long[] set, int size, long load) {
      bound.enter(set, size, load);
      visited = set;
      count = size;
      read = false;
    }

    @Override
    public double rank(int next, double cost, double cutoff) {
      double rest = bound.from(next);
      if (cost + rest >= cutoff) {
        return Double.POSITIVE_INFINITY;
      }
      if (next < nodes - 1) {
        double before = bound.upTo(next);
        if (before == Double.POSITIVE_INFINITY) {
          return before;
        }
        double beyond = Math.min(radius[count] + (rest - before) / 2, stored(next));
        double size = Math.abs(cost) + Math.abs(rest) + Math.abs(before);
        rest = Math.max(rest, beyond - 4 * bound.margin() - nodes * Math.ulp(size));
      }
      return cost + rest < cutoff ? cost + rest : Double.POSITIVE_INFINITY;
    }

    private double stored(int next) {
      if (!read) {
        if (found) {
          Arrays.fill(stored, 0, nodes, Double.POSITIVE_INFINITY);
        }
        found = tables[count].read(visited, stored);
        read = true;
      }
      return stored[next];
    }
  }
}
