package org.layercut.bounding.timedependent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;

/**
 * The ng-paths of a {@link TimeGrid} under prizes, by labelling in the order of time. A label is
 * dominated by an earlier one at its node that costs no more and remembers no more, which one
 * lookup in the node's table decides.
 */
final class TimedLabels {
  private static final int FIRST_ROOM = 1 << 12;
  private static final int BYTES_PER_LABEL = 100;

  private final TimeGrid grid;
  private final int[][] members;
  private final int[][] bits;
  private final int[][] heads;
  private final int mostLabels =
      (int) Math.min(1 << 28, MemoryBudget.bytes() / 4 / BYTES_PER_LABEL);

  /** By node and mask, the least cost of a settled label that remembers no more. */
  private final double[][] least;

  /** By tick, the last label that waits for it; -1 for none. */
  private final int[] waiting;

  private final int[] masksAhead;
  private final Ints settled = new Ints();

  /** By label. Its cost is less the prizes before its node. */
  private double[] cost = new double[FIRST_ROOM];

  private int[] node = new int[FIRST_ROOM];
  private int[] mask = new int[FIRST_ROOM];
  private int[] parent = new int[FIRST_ROOM];

  /** While a label waits, the next in its queue; once it is settled, its tick. */
  private int[] link = new int[FIRST_ROOM];

  private int size;
  private int free;
  private int best;

  TimedLabels(TimeGrid grid, Neighbourhoods neighbourhoods) {
    this.grid = grid;
    int n = grid.nodes();
    members = neighbourhoods.members.clone();
    bits = neighbourhoods.bits();
    heads = new int[n][];
    // The heads that can still be reached at a tick come first.
    Arrays.setAll(
        heads,
        i ->
            Ints.sortedBy(
                IntStream.range(0, n).filter(j -> Double.isFinite(grid.costs()[i][j])),
                j -> grid.ticks()[i][j] - grid.closes()[j]));
    least = Arrays.stream(members).map(own -> new double[1 << own.length]).toArray(double[][]::new);
    waiting = new int[grid.horizon() + 1];
    masksAhead = new int[n];
  }

  /** A label's node, tick, mask and cost. */
  interface Visitor {
    void accept(int node, int tick, int mask, double cost);
  }

  /** Thrown if the labels would exceed their share of the memory budget. */
  static final class TooMany extends RuntimeException {}

  /** Returns the least cost less the prizes, which are by node; infinite if there is no path. */
  double solve(double[] prizes, Deadline deadline) {
    Arrays.stream(least).forEach(table -> Arrays.fill(table, Double.POSITIVE_INFINITY));
    Arrays.fill(waiting, -1);
    settled.clear();
    size = 0;
    free = -1;
    best = -1;
    add(0, grid.opens()[0], 0, 0, -1);
    for (int tick = 0; tick < waiting.length; tick++) {
      while (waiting[tick] >= 0) {
        int label = waiting[tick];
        waiting[tick] = link[label];
        if (cost[label] < least[node[label]][mask[label]]) {
          settle(label, tick, deadline);
          forEachSuccessor(
              node[label],
              tick,
              mask[label],
              cost[label] - prizes[node[label]],
              (at, then, memory, value) -> {
                if (value < least[at][memory]) {
                  add(at, then, memory, value, label);
                }
              });
        } else {
          link[label] = free;
          free = label;
        }
      }
    }
    return best < 0 ? Double.POSITIVE_INFINITY : cost[best];
  }

  /** The nodes of the last shortest path, which must exist. */
  int[] path() {
    int[] back = IntStream.iterate(best, label -> label >= 0, label -> parent[label]).toArray();
    return IntStream.range(0, back.length).map(p -> node[back[back.length - 1 - p]]).toArray();
  }

  int count() {
    return settled.size();
  }

  /** The settled labels, in the order of time. */
  void forEach(Visitor visitor) {
    for (int k = 0; k < settled.size(); k++) {
      int label = settled.get(k);
      visitor.accept(node[label], link[label], mask[label], cost[label]);
    }
  }

  /**
   * Lists the labels that one at this node leads to. It has paid this much, less its own prize too.
   */
  void forEachSuccessor(int at, int tick, int memory, double paid, Visitor visitor) {
    int count = remember(at, tick, memory);
    for (int k = 0; k < count; k++) {
      int j = heads[at][k];
      if ((bits[j][at] & memory) == 0) {
        visitor.accept(
            j,
            Math.max(grid.opens()[j], tick + grid.ticks()[at][j]),
            masksAhead[k],
            paid + grid.costs()[at][j]);
      }
    }
  }

  private void settle(int label, int tick, Deadline deadline) {
    link[label] = tick;
    settled.add(label);
    if (settled.size() % 4096 == 0) {
      deadline.check();
    }
    lower(least[node[label]], mask[label], 1, cost[label]);
    best = node[label] == grid.nodes() - 1 ? label : best;
  }

  /** Lowers the entries of all supersets of a mask that add bits from this one on. */
  private static void lower(double[] table, int subset, int from, double value) {
    table[subset] = value;
    for (int bit = from; bit < table.length; bit <<= 1) {
      if ((subset & bit) == 0 && value < table[subset | bit]) {
        lower(table, subset | bit, bit << 1, value);
      }
    }
  }

  /** Fills in the masks at the heads that are in time, and returns how many those are. */
  private int remember(int at, int tick, int memory) {
    int[] own = heads[at];
    int count = 0;
    for (;
        count < own.length && tick + grid.ticks()[at][own[count]] <= grid.closes()[own[count]];
        count++) {
      masksAhead[count] = bits[at][own[count]];
    }
    for (int rest = memory; rest != 0; rest &= rest - 1) {
      int[] kept = bits[members[at][Integer.numberOfTrailingZeros(rest)]];
      for (int k = 0; k < count; k++) {
        masksAhead[k] |= kept[own[k]];
      }
    }
    return count;
  }

  private void add(int at, int tick, int memory, double value, int from) {
    int label = free;
    if (label >= 0) {
      free = link[label];
    } else {
      if (size == cost.length) {
        grow();
      }
      label = size++;
    }
    cost[label] = value;
    node[label] = at;
    mask[label] = memory;
    parent[label] = from;
    link[label] = waiting[tick];
    waiting[tick] = label;
  }

  private void grow() {
    if (size > mostLabels) {
      throw new TooMany();
    }
    cost = Arrays.copyOf(cost, 2 * size);
    node = Arrays.copyOf(node, 2 * size);
    mask = Arrays.copyOf(mask, 2 * size);
    parent = Arrays.copyOf(parent, 2 * size);
    link = Arrays.copyOf(link, 2 * size);
  }
}
