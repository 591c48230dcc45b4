package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.layercut.bounding.paths.StateGraph;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Tables;
import org.layercut.separation.graph.PathDemands;

/**
 * The bounds of {@link LayeredPrices}: the shortest way on from (position, load, location), the
 * prizes of the locations still to visit, and what is left of each demand's shortest path.
 */
final class LayeredCompletion implements CompletionBound {
  /** One side of a state: towards the end of the search's direction, or towards its start. */
  private static final class Side {
    /** By node, without its own prize. */
    final double[] paths;

    /** By node and demand, for a demand that has one end on each side. */
    final double[][] open;

    /** By position and demand, for a demand that lies wholly on this side of it. */
    final double[][] whole;

    /** What does not depend on the next node. */
    double sum;

    Side(double[] paths, double[][] open, int positions, int demands) {
      this.paths = paths;
      this.open = open;
      whole = Tables.infinite(positions, demands);
    }
  }

  private final int n;
  private final int loads;
  private final double margin;
  private final double[] prizes;

  /** The ends of the demands, in the search's direction. */
  private final int[] sources;

  private final int[] sinks;

  /**
   * By position, load on arrival and location, all in the search's direction; -1 if there is none.
   */
  private final int[] nodes;

  private final Side ahead;
  private final Side behind;
  private final int[] open;
  private int opened;
  private int row;

  LayeredCompletion(LayeredPrices prices, Network network, boolean reversed) {
    Positions positions = prices.positions;
    StateGraph graph = prices.graph;
    n = positions.nodes();
    loads = positions.loads();
    margin = prices.margin;
    IntUnaryOperator turn = v -> reversed ? n - 1 - v : v;
    prizes =
        IntStream.range(0, n)
            .mapToDouble(v -> prices.prizes[turn.applyAsInt(v) % (n - 1)])
            .toArray();
    List<PathDemands.Demand> demands = prices.flows.demands;
    sources =
        demands.stream().mapToInt(own -> reversed ? own.to() : own.from()).map(turn).toArray();
    sinks = demands.stream().mapToInt(own -> reversed ? own.from() : own.to()).map(turn).toArray();
    open = new int[demands.size()];
    double[] rest = new double[graph.nodes()];
    Arrays.setAll(rest, v -> prices.rest[v] + prices.prizes[graph.item()[v]]);
    Side late = new Side(rest, prices.flows.toSink, n, open.length);
    Side early = new Side(prices.reach.clone(), prices.flows.fromSource, n, open.length);
    ahead = reversed ? early : late;
    behind = reversed ? late : early;
    int[] position = Arrays.stream(graph.site()).map(positions::position).map(turn).toArray();
    int[] location = Arrays.stream(graph.site()).map(positions::location).map(turn).toArray();
    nodes = new int[positions.sites()];
    Arrays.fill(nodes, -1);
    for (int v = 0; v < graph.nodes(); v++) {
      // The load on leaving is what the reversed route arrives with.
      long load =
          positions.load(graph.site()[v]) - (reversed ? 0 : network.netDemands()[location[v]]);
      if (position[v] > 0) {
        nodes[positions.site(position[v], load, location[v])] = v;
      }
    }
    fillWhole(ahead, sources, position, location, 1);
    fillWhole(behind, sinks, position, location, -1);
    for (int v = 0; v < graph.nodes(); v++) {
      // A set does not hold the next node, so its prize and its demands are counted as still ahead.
      ahead.paths[v] -= prizes[location[v]];
      for (int p = 0; p < open.length; p++) {
        ahead.paths[v] +=
            sources[p] == location[v] ? ahead.open[v][p] - ahead.whole[position[v]][p] : 0;
      }
    }
  }

  /**
   * A demand's shortest path among those that begin beyond a position, seen in this direction.
   * Where there is none, no route asks, and a finite value keeps the sums defined.
   */
  private void fillWhole(Side side, int[] ends, int[] position, int[] location, int direction) {
    for (int v = 0; v < position.length; v++) {
      for (int p = 0; p < ends.length; p++) {
        for (int t = position[v] - direction;
            ends[p] == location[v] && t >= 0 && t < n;
            t -= direction) {
          side.whole[t][p] = Math.min(side.whole[t][p], side.open[v][p]);
        }
      }
    }
    for (double[] values : side.whole) {
      Arrays.setAll(values, p -> Double.isFinite(values[p]) ? values[p] : 0);
    }
  }

  @Override
  public void enter(long[] visited, int count, long load) {
    row = (count * loads + (loads > 1 ? (int) load : 0)) * n;
    double before = -margin;
    double after = -margin;
    for (int v = 0; v < n; v++) {
      long in = (visited[v >>> 6] >>> v) & 1;
      before += in * prizes[v];
      after += (1 - in) * prizes[v];
    }
    opened = 0;
    for (int p = 0; p < open.length; p++) {
      int started = (int) (visited[sources[p] >>> 6] >>> sources[p]) & 1;
      int done = (int) (visited[sinks[p] >>> 6] >>> sinks[p]) & 1;
      after += (1 - started) * ahead.whole[count][p];
      before += done * behind.whole[count][p];
      open[opened] = p;
      opened += started - done;
    }
    ahead.sum = after;
    behind.sum = before;
  }

  @Override
  public double from(int next) {
    return value(ahead, nodes[row + next]);
  }

  @Override
  public double upTo(int next) {
    return value(behind, nodes[row + next]);
  }

  @Override
  public double margin() {
    return margin;
  }

  private double value(Side side, int node) {
    if (node < 0) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = side.sum + side.paths[node];
    double[] own = side.open[node];
    for (int k = 0; k < opened; k++) {
      sum += own[open[k]];
    }
    return sum;
  }
}
