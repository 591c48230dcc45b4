package org.layercut.heuristics.pdtsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * Dynamic programming over states (visited set, last node), layer by layer, keeping in each layer
 * the states with the least cost plus completion bound. With nothing dropped it is exact.
 *
 * <p>States are grouped by set. A state (S + j, j) can only come from the set S, so the cheapest
 * way into it, which dominates the others, is found without a lookup.
 */
public final class BeamSearch {
  /**
   * What one pass found.
   *
   * @param path the best path under the cutoff
   * @param dropped the least estimate of a dropped state; infinite if none was dropped for lack of
   *     room
   * @param states how many states were kept in all layers
   * @param outOfMemory whether the memory budget, not the width, limited a layer
   */
  public record Outcome(Optional<int[]> path, double dropped, long states, boolean outOfMemory) {}

  /** The last node and the parent of every state are kept to trace the path. */
  private static final int BYTES_PER_PAST_STATE = 8;

  private final Network network;
  private final CompletionBound bound;
  private final long[] visited;
  private final long[] open;
  private final double[][] costs;

  public BeamSearch(Network network, CompletionBound bound) {
    this.network = network;
    this.bound = bound;
    visited = Bits.empty(network.size());
    open = Bits.empty(network.size());
    costs = network.costs();
  }

  /** States whose estimate reaches the cutoff are discarded. Throws {@link Deadline.Expired}. */
  public Outcome run(int width, DoubleSupplier cutoff, long memory, Deadline deadline) {
    int n = network.size();
    int[][] lasts = new int[n][];
    int[][] parents = new int[n][];
    StateLayer layer = StateLayer.start(network);
    double dropped = Double.POSITIVE_INFINITY;
    long states = 0;
    boolean outOfMemory = false;
    for (int depth = 1; depth < n && layer.sets() > 0; depth++) {
      // A layer leaves room for the history of some more like it.
      long room =
          (memory - states * BYTES_PER_PAST_STATE)
              / (StateLayer.bytesPerState(n) + Math.min(n - depth, 16L) * BYTES_PER_PAST_STATE);
      Candidates candidates = new Candidates((int) Math.max(1, Math.min(width, room)));
      double limit = 0;
      for (int set = 0; set < layer.sets(); set++) {
        if (set % 256 == 0) {
          deadline.check();
          limit = cutoff.getAsDouble();
        }
        expand(layer, set, depth, limit, candidates);
      }
      candidates.trim();
      dropped = Math.min(dropped, candidates.dropped());
      outOfMemory |= room < width && candidates.dropped() < Double.POSITIVE_INFINITY;
      layer = layer.next(candidates, network, deadline);
      lasts[depth] = layer.last();
      parents[depth] = layer.parent();
      states += candidates.size();
    }
    return new Outcome(
        layer.sets() == 0 ? Optional.empty() : Optional.of(trace(lasts, parents)),
        dropped,
        states,
        outOfMemory);
  }

  private void expand(StateLayer layer, int set, int depth, double cutoff, Candidates candidates) {
    int words = visited.length;
    System.arraycopy(layer.visited(), set * words, visited, 0, words);
    int first = layer.firstState()[set];
    int end = layer.firstState()[set + 1];
    int[] last = layer.last();
    double[] cost = layer.cost();
    Arrays.fill(open, 0);
    for (int state = first; state < end; state++) {
      Bits.addAll(open, network.heads(last[state]));
    }
    long load = layer.load()[set];
    bound.enter(visited, depth, load);
    for (int w = 0; w < words; w++) {
      for (long word = open[w] & ~visited[w]; word != 0; word &= word - 1) {
        int j = (w << 6) + Long.numberOfTrailingZeros(word);
        if (load + network.netDemands()[j] > network.capacity()
            || !Bits.containsAll(visited, network.precedences().predecessors(j))) {
          continue;
        }
        int parent = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int state = first; state < end; state++) {
          double value = cost[state] + costs[last[state]][j];
          if (value < least && network.hasArc(last[state], j)) {
            least = value;
            parent = state;
          }
        }
        double estimate = least + bound.from(j);
        if (estimate < cutoff) {
          candidates.add(set, parent, j, estimate);
        }
      }
    }
  }

  private static int[] trace(int[][] lasts, int[][] parents) {
    int[] path = new int[lasts.length];
    int state = 0;
    for (int depth = path.length - 1; depth > 0; depth--) {
      path[depth] = lasts[depth][state];
      state = parents[depth][state];
    }
    return path;
  }
}
