package org.layercut.heuristics.drone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Cheapest;
import org.layercut.heuristics.search.Landscape;
import org.layercut.heuristics.search.Nearest;
import org.layercut.heuristics.search.Vnd;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * Relocations, swaps and 2-opt on the order, each priced by splitting again only what it changes.
 */
public final class SplitSearch implements Landscape<SplitSearch.Order> {
  private static final int REACH = 6;
  private static final int NEAR = 10;
  private static final int KINDS = 5;

  /** In mean times per node. */
  private static final double TEMPERATURE = 0.3;

  /** An order with the time of its split. The tables are filled when a move first needs them. */
  public static final class Order {
    private final int[] nodes;
    private final double time;
    private double[] forward = new double[0];
    private double[] backward = new double[0];
    private int[] position = new int[0];

    private Order(int[] nodes, double time) {
      this.nodes = nodes;
      this.time = time;
    }

    public int[] nodes() {
      return nodes.clone();
    }
  }

  private final Times times;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final Split split;
  private final int n;
  private final int[][] near;
  private final double[] scratch;

  public SplitSearch(Times times, SplittableRandom random, Deadline deadline) {
    this.times = times;
    this.random = random;
    this.deadline = deadline;
    n = times.size();
    split = new Split(times, REACH);
    scratch = new double[n + 1];
    near = new int[n][];
    Arrays.setAll(
        near,
        i -> Nearest.of(IntStream.range(0, n).filter(j -> j != i), j -> times.truck()[i][j], NEAR));
  }

  /** One of the nearest customers, again and again. */
  @Override
  public Order construct() {
    int[] nodes = new int[n + 1];
    long[] open = Bits.complement(Bits.of(n, 0), n);
    Cheapest next = new Cheapest(2);
    for (int p = 1; p < n; p++) {
      next.clear();
      for (int j : Bits.members(open)) {
        next.add(j, times.truck()[nodes[p - 1]][j]);
      }
      nodes[p] = (int) next.draw(random);
      Bits.remove(open, nodes[p]);
    }
    return new Order(nodes, split.backward(nodes)[0]);
  }

  @Override
  public double cost(Order order) {
    return order.time;
  }

  @Override
  public double temperature(Order order) {
    return TEMPERATURE * order.time / n;
  }

  @Override
  public Order shake(Order order) {
    int p = random.nextInt(1, n);
    int[] others = near[order.nodes[p]];
    return move(
        order,
        random.nextInt(KINDS),
        p,
        others[random.nextInt(1 + random.nextInt(others.length))],
        random.nextBoolean());
  }

  @Override
  public Order descend(Order start) {
    List<Vnd.Neighbourhood<Order>> kinds =
        IntStream.range(0, KINDS)
            .<Vnd.Neighbourhood<Order>>mapToObj(kind -> order -> sweep(order, kind))
            .toList();
    return Vnd.descend(start, kinds, deadline);
  }

  /** Makes each improving move of one kind, in one pass over the order. */
  private Optional<Order> sweep(Order start, int kind) {
    Order order = start;
    for (int p = 1; p < n; p++) {
      for (int other : near[order.nodes[p]]) {
        for (boolean after : new boolean[] {false, true}) {
          Order next = move(order, kind, p, other, after);
          order = next.time < order.time * (1 - 1e-12) ? next : order;
        }
      }
    }
    return order.time < start.time ? Optional.of(order) : Optional.empty();
  }

  /**
   * Brings the node at p before or after another: by a swap, by 2-opt, or by moving it with up to
   * two more.
   */
  private Order move(Order order, int kind, int p, int other, boolean after) {
    prepare(order);
    int beside = other == 0 ? (after ? 0 : n) : order.position[other];
    int[] nodes = order.nodes.clone();
    // The gap behind this position is where the node goes.
    int gap = after ? beside : beside - 1;
    int from = Math.min(p, gap + 1);
    int to = Math.max(p, gap);
    if (kind == 0) {
      nodes[from] = order.nodes[to];
      nodes[to] = order.nodes[from];
    } else if (kind == 1) {
      reverse(nodes, from, to);
    } else if (gap >= p) {
      from = Math.max(1, p - (kind - 2));
      reverse(nodes, from, to);
      reverse(nodes, from, from + to - p - 1);
      reverse(nodes, after ? to : to - (p - from), to);
    } else {
      to = Math.min(n - 1, p + (kind - 2));
      reverse(nodes, from, to);
      reverse(nodes, from + to - p + 1, to);
      reverse(nodes, from, after ? from + to - p : from);
    }
    return new Order(nodes, price(order, nodes, from, to));
  }

  /** Some meeting lies within reach behind the change, and from there on all is as before. */
  private double price(Order old, int[] nodes, int from, int to) {
    int start = Math.max(0, from - split.reach());
    int end = Math.min(n, to + split.reach());
    System.arraycopy(old.forward, start, scratch, start, from - start);
    split.forward(nodes, scratch, from, end);
    double least = Double.POSITIVE_INFINITY;
    for (int k = to + 1; k <= end; k++) {
      least = Math.min(least, scratch[k] + old.backward[k]);
    }
    return least;
  }

  private void prepare(Order order) {
    if (order.forward.length == 0) {
      order.forward = new double[n + 1];
      split.forward(order.nodes, order.forward, 1, n);
      order.backward = split.backward(order.nodes);
      order.position = new int[n];
      for (int p = 1; p < n; p++) {
        order.position[order.nodes[p]] = p;
      }
    }
  }

  private static void reverse(int[] nodes, int from, int to) {
    for (int a = from, b = to; a < b; a++, b--) {
      int node = nodes[a];
      nodes[a] = nodes[b];
      nodes[b] = node;
    }
  }
}
