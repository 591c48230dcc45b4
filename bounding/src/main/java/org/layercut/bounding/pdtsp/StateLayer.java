package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * One shard of a layer of a {@link BeamSearch} in primitive arrays. Set s has the words of {@code
 * visited} from s times the words per set, and the states from firstState[s] up to firstState[s +
 * 1]. A parent is its state's number times the number of shards, plus its shard.
 */
record StateLayer(
    long[] visited, long[] load, int[] firstState, int[] last, int[] parent, double[] cost) {

  static final StateLayer EMPTY =
      new StateLayer(new long[0], new long[0], new int[1], new int[0], new int[0], new double[0]);

  static StateLayer start(Network network) {
    return new StateLayer(
        Bits.of(network.size(), 0),
        new long[] {network.netDemands()[0]},
        new int[] {0, 1},
        new int[1],
        new int[1],
        new double[1]);
  }

  /** At the peak: two layers, the candidates between them and the hash table. */
  static long bytesPerState(int nodes) {
    return 110 + 16L * Bits.words(nodes);
  }

  int sets() {
    return load.length;
  }

  /** The shard made of the candidates that each shard of the previous layer sent to it. */
  static StateLayer next(
      List<StateLayer> previous, List<Candidates> received, Network network, Deadline deadline) {
    int words = Bits.words(network.size());
    int size = received.stream().mapToInt(Candidates::size).sum();
    long[] sets = new long[(size + 1) * words];
    int[] setOf = new int[size];
    int[] table = new int[Integer.highestOneBit(size + size / 2 + 1) * 2];
    int count = 0;
    int at = 0;
    for (int shard = 0; shard < previous.size(); shard++) {
      Candidates candidates = received.get(shard);
      long[] visited = previous.get(shard).visited;
      for (int k = 0; k < candidates.size(); k++) {
        if (k % 4096 == 0) {
          deadline.check();
        }
        // The set is written to the next free place, and stays there if it is new.
        for (int w = 0; w < words; w++) {
          sets[count * words + w] = visited[candidates.set(k) * words + w];
        }
        sets[count * words + (candidates.node(k) >>> 6)] |= 1L << candidates.node(k);
        setOf[at] = find(table, sets, count, words);
        count += setOf[at++] == count ? 1 : 0;
      }
    }
    StateLayer next =
        new StateLayer(
            Arrays.copyOf(sets, count * words),
            new long[count],
            new int[count + 1],
            new int[size],
            new int[size],
            new double[size]);
    for (int set : setOf) {
      next.firstState[set]++;
    }
    for (int set = 0; set < count; set++) {
      next.firstState[set + 1] += next.firstState[set];
    }
    for (int shard = previous.size() - 1; shard >= 0; shard--) {
      Candidates candidates = received.get(shard);
      StateLayer from = previous.get(shard);
      for (int k = candidates.size() - 1; k >= 0; k--) {
        int set = setOf[--at];
        int state = --next.firstState[set];
        int node = candidates.node(k);
        int parent = candidates.parent(k);
        next.load[set] = from.load[candidates.set(k)] + network.netDemands()[node];
        next.last[state] = node;
        next.parent[state] = parent * previous.size() + shard;
        next.cost[state] = from.cost[parent] + network.costs()[from.last[parent]][node];
      }
    }
    return next;
  }

  /** Open addressing; the table holds set numbers plus 1. Enters the set if it is new. */
  private static int find(int[] table, long[] sets, int set, int words) {
    for (int slot = (int) (Bits.hash(sets, set * words, words) >>> 33); ; slot++) {
      slot &= table.length - 1;
      if (table[slot] == 0) {
        table[slot] = set + 1;
      }
      int other = table[slot] - 1;
      int w = 0;
      while (w < words && sets[other * words + w] == sets[set * words + w]) {
        w++;
      }
      if (w == words) {
        return other;
      }
    }
  }
}
