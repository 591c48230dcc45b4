package org.layercut.heuristics.lifo;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.heuristics.search.Landscape;
import org.layercut.heuristics.search.Nearest;
import org.layercut.heuristics.search.Shuffles;
import org.layercut.instances.lifo.Requests;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * The neighbourhoods of a LIFO route's tree: couples are relocated in groups or exchanged, and
 * blocks relocated, exchanged or mirrored.
 */
public final class TreeSearch implements Landscape<int[]> {
  private static final int MOST_REMOVED = 16;
  private static final int LONGEST_STRING = 8;

  /** In mean arc costs of the route. */
  private static final double TEMPERATURE = 0.6;

  private final Requests requests;
  private final Network network;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final Couples couples;
  private final Blocks blocks;
  private final int[][] nearest;

  /** The instance must be feasible. */
  public TreeSearch(Requests requests, SplittableRandom random, Deadline deadline) {
    this.requests = requests;
    this.random = random;
    this.deadline = deadline;
    network = requests.network();
    double[][] c = network.costs();
    couples = new Couples(requests, c);
    blocks = new Blocks(requests, c);
    nearest = new int[c.length][];
    Arrays.setAll(
        nearest,
        i ->
            Nearest.of(
                IntStream.range(1, requests.end()),
                j -> Math.min(c[i][j], c[j][i]),
                2 * MOST_REMOVED));
  }

  @Override
  public int[] construct() {
    return construct(couples);
  }

  /** A start by other costs than the instance's, such as those that an LP solution suggests. */
  public int[] construct(double[][] costs) {
    return construct(new Couples(requests, costs));
  }

  @Override
  public double cost(int[] path) {
    long load = 0;
    for (int p = 0; network.capacitated() && p < path.length; p++) {
      load += requests.demand(path[p]);
      if (load > network.capacity()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return network.cost(path);
  }

  @Override
  public double temperature(int[] path) {
    return TEMPERATURE * Math.abs(network.cost(path)) / path.length;
  }

  @Override
  public int[] shake(int[] path) {
    if (requests.count() == 0) {
      return path;
    }
    int kind = random.nextInt(10);
    if (kind >= 5) {
      return couples.reinsert(path, related(path), () -> random.nextInt(2 * path.length));
    }
    int[] ends = blocks.ends(path);
    int a = somePickup(ends);
    int b = ends[a];
    while (ends[b + 1] > 0 && random.nextBoolean()) {
      b = ends[b + 1];
    }
    int[] moved =
        switch (kind) {
          case 0, 1 -> blocks.relocate(path, a, b);
          case 2 -> blocks.exchange(path, ends, a, b);
          case 3 -> blocks.mirror(path, a, b);
          default -> Blocks.exchangeCouples(path, ends, a, somePickup(ends));
        };
    // A moved block seldom pays until the couples around it have adapted.
    return random.nextBoolean() || cost(moved) == Double.POSITIVE_INFINITY
        ? moved
        : couples.reinsert(moved, around(path, a, b), () -> -1);
  }

  @Override
  public int[] descend(int[] start) {
    int[] path = start;
    for (int p = 1, idle = 0;
        idle < path.length && !deadline.expired();
        p = p % (path.length - 1) + 1) {
      int[] better = requests.isPickup(path[p]) ? bestAt(path, p) : path;
      idle = cost(better) < cost(path) ? 0 : idle + 1;
      path = idle == 0 ? better : path;
    }
    return path;
  }

  /** Exchanges two random couples, which may overload the vehicle. */
  int[] exchangeAtRandom(int[] path) {
    int[] ends = blocks.ends(path);
    return Blocks.exchangeCouples(path, ends, somePickup(ends), somePickup(ends));
  }

  /** The best of all moves of the couple and the block that start at a position. */
  private int[] bestAt(int[] path, int a) {
    int[] ends = blocks.ends(path);
    return Stream.concat(
            Stream.of(
                couples.reinsert(path, new int[] {path[a]}, () -> -1),
                blocks.relocate(path, a, ends[a]),
                blocks.exchange(path, ends, a, ends[a]),
                blocks.mirror(path, a, ends[a])),
            IntStream.range(1, a)
                .filter(p -> ends[p] > 0)
                .mapToObj(p -> Blocks.exchangeCouples(path, ends, a, p)))
        .min(Comparator.comparingDouble(this::cost))
        .orElseThrow();
  }

  private int[] construct(Couples by) {
    return by.reinsert(
        new int[] {0, requests.end()}, Shuffles.range(1, requests.count() + 1, random), () -> -1);
  }

  private int somePickup(int[] ends) {
    int p = random.nextInt(ends.length);
    while (ends[p] == 0) {
      p = random.nextInt(ends.length);
    }
    return p;
  }

  /** The requests on short strings of the route through nodes that lie near each other. */
  private int[] related(int[] path) {
    int[] position = new int[path.length];
    for (int p = 0; p < path.length; p++) {
      position[path[p]] = p;
    }
    long[] chosen = Bits.empty(requests.count() + 1);
    int wanted = 1 + random.nextInt(Math.min(MOST_REMOVED, requests.count()));
    int longest = 1 + random.nextInt(LONGEST_STRING);
    for (int node : nearest[1 + random.nextInt(2 * requests.count())]) {
      int length = 1 + random.nextInt(longest);
      int first = position[node] - random.nextInt(length);
      choose(path, first, first + length - 1, chosen);
      if (Bits.count(chosen) >= wanted) {
        break;
      }
    }
    return Shuffles.shuffle(Bits.members(chosen), random);
  }

  private int[] around(int[] path, int a, int b) {
    long[] chosen = Bits.empty(requests.count() + 1);
    choose(path, a - 2, a + 1, chosen);
    choose(path, b - 1, b + 2, chosen);
    return Shuffles.shuffle(Bits.members(chosen), random);
  }

  private void choose(int[] path, int from, int to, long[] chosen) {
    for (int p = Math.max(1, from); p <= Math.min(to, path.length - 2); p++) {
      Bits.add(chosen, Math.min(path[p], requests.partner(path[p])));
    }
  }
}
