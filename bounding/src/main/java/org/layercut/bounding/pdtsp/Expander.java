package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * Extends the states of one shard of a {@link BeamSearch}. A state (S + j, j) can only come from
 * the set S, so the cheapest way into it, which dominates the others, is found without a lookup.
 */
final class Expander {
  private final Network network;
  private final Ranking ranking;
  private final Twins twins;

  /** By head and tail; infinite where there is no arc. */
  private final double[][] into;

  /** The shard that a set of this one moves to with each node. */
  private final int[] targets;

  private Expander(Network network, Ranking ranking, Twins twins, double[][] into, int[] targets) {
    this.network = network;
    this.ranking = ranking;
    this.twins = twins;
    this.into = into;
    this.targets = targets;
  }

  static List<Expander> forShards(Network network, Twins twins, List<? extends Ranking> rankings) {
    int n = network.size();

    double[][] into = new double[n][n];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        into[j][i] = network.hasArc(i, j) ? network.costs()[i][j] : Double.POSITIVE_INFINITY;
      }
    }
    int[] keys = new SplittableRandom(1).ints(n, 0, rankings.size()).toArray();
    return IntStream.range(0, rankings.size())
        .mapToObj(
            shard ->
                new Expander(
                    network,
                    rankings.get(shard),
                    twins,
                    into,
                    Arrays.stream(keys).map(key -> (shard + key) % rankings.size()).toArray()))
        .toList();
  }

  /** Fills the candidates for each shard. */
  void expand(
      StateLayer layer,
      int depth,
      DoubleSupplier cutoff,
      Candidates[] candidates,
      Deadline deadline) {
    long[] visited = Bits.empty(network.size());
    long[] open = Bits.empty(network.size());
    double limit = 0;
    for (int set = 0; set < layer.sets(); set++) {
      if (set % 256 == 0) {
        deadline.check();
        limit = cutoff.getAsDouble();
      }
      for (int w = 0; w < visited.length; w++) {
        visited[w] = layer.visited()[set * visited.length + w];
        long heads = 0;
        for (int state = layer.firstState()[set]; state < layer.firstState()[set + 1]; state++) {
          heads |= network.heads(layer.last()[state])[w];
        }
        open[w] = heads & ~visited[w];
      }
      ranking.enter(visited, depth, layer.load()[set]);
      expand(layer, set, visited, open, limit, candidates);
    }
    Arrays.stream(candidates).forEach(Candidates::trim);
  }

  private void expand(
      StateLayer layer,
      int set,
      long[] visited,
      long[] open,
      double cutoff,
      Candidates[] candidates) {
    int first = layer.firstState()[set];
    int end = layer.firstState()[set + 1];
    int[] last = layer.last();
    double[] cost = layer.cost();
    long room = network.capacity() - layer.load()[set];
    for (int w = 0; w < open.length; w++) {
      for (long word = open[w]; word != 0; word &= word - 1) {
        int j = (w << 6) + Long.numberOfTrailingZeros(word);
        if (network.netDemands()[j] > room
            || !Bits.containsAll(visited, network.precedences().predecessors(j))
            || twins.postpones(j, visited)) {
          continue;
        }
        double[] costs = into[j];
        int parent = first;
        double least = cost[first] + costs[last[first]];
        for (int state = first + 1; state < end; state++) {
          double value = cost[state] + costs[last[state]];
          if (value < least) {
            least = value;
            parent = state;
          }
        }
        candidates[targets[j]].add(set, parent, j, ranking.rank(j, least, cutoff));
      }
    }
  }
}
