package org.layercut.bounding.drone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.heuristics.search.Nearest;
import org.layercut.instances.drone.Operation;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.separation.drone.ServiceCuts;

/**
 * Dual values of the partitioning model over operations, and the search for operations whose
 * reduced cost is under a limit. An operation's reduced cost is at least that of its truck arcs,
 * driven with the drone on board, less a prize for the drone's customer. Those of the arcs are not
 * negative, which keeps the search short.
 */
public final class OperationPrices {
  /** Takes an operation with its reduced cost, and returns the limit from then on. */
  public interface Collector {
    double take(Operation operation, double reducedCost);
  }

  private final Times times;
  private final double[][] truck;
  private final double[][] drone;
  private final int n;

  /**
   * By start and end: what an operation earns whatever it serves, and for each customer on the way.
   */
  private final double[][] between;

  private final double[][][] prize;

  /** By start and customer: no less than the prize with any end, and what a loop earns. */
  private final double[][] flightPrize;

  private final double[][] arcs;
  private final int[][] byPrice;
  private final double allowance;

  private final int[] path;
  private final boolean[] onPath;
  private final int[][] aloft;
  private Collector collector = (operation, reducedCost) -> 0;
  private Deadline deadline = Deadline.none();
  private double limit;
  private int longest;
  private long steps;

  /**
   * {@code serve} has the duals of serving each customer once; {@code leave} those of leaving the
   * depot once, and each customer as often as it is reached.
   */
  public OperationPrices(
      Times times, double[] serve, double[] leave, List<ServiceCuts.Cut> cuts, double[] cutDuals) {
    this.times = times;
    truck = times.truck();
    drone = times.drone();
    n = times.size();
    between = Tables.of(n, n, (i, k) -> leave[i] - (k == 0 ? 0 : leave[k]));
    prize =
        Stream.generate(() -> Tables.of(n, n, (k, v) -> serve[v]))
            .limit(n)
            .toArray(double[][][]::new);
    flightPrize = Tables.of(n, n, (i, v) -> serve[v]);
    for (int c = 0; c < cuts.size(); c++) {
      if (cutDuals[c] > 0) {
        charge(cuts.get(c), cutDuals[c]);
      }
    }
    for (int i = 0; i < n; i++) {
      for (int k = 1; k < n; k++) {
        between[i][k] += prize[i][k][k];
      }
    }
    arcs =
        Tables.of(n, n, (i, j) -> i == j ? Double.POSITIVE_INFINITY : truck[i][j] - between[i][j]);
    byPrice =
        IntStream.range(0, n)
            .mapToObj(
                i -> Nearest.of(IntStream.range(0, n).filter(j -> j != i), j -> arcs[i][j], n))
            .toArray(int[][]::new);
    allowance = n * Math.max(0, -Tables.entries(arcs).min().orElseThrow());
    path = new int[n + 1];
    onPath = new boolean[n];
    aloft = new int[n + 1][n];
  }

  public double reducedCost(Operation operation) {
    if (operation.loop()) {
      return operation.time() - flightPrize[operation.start()][operation.flown()];
    }
    double[] prizes = prize[operation.start()][operation.end()];
    double cost =
        operation.time()
            - between[operation.start()][operation.end()]
            - (operation.flown() > 0 ? prizes[operation.flown()] : 0);
    for (int customer : operation.driven()) {
      cost -= prizes[customer];
    }
    return cost;
  }

  /** The operations without a flight. The truck that never moves is one. */
  public static List<Operation> drives(Times times) {
    int n = times.size();
    return IntStream.range(0, n * n)
        .filter(k -> k == 0 || k / n != k % n)
        .mapToObj(
            k -> new Operation(k / n, new int[0], 0, k % n, false, times.truck()[k / n][k % n]))
        .toList();
  }

  /**
   * Hands over the sorties of up to so many truck arcs under the limit, but for those that a
   * shorter sortie and a drive can replace.
   */
  public void search(int mostArcs, double firstLimit, Collector to, Deadline until) {
    longest = mostArcs;
    limit = firstLimit;
    collector = to;
    deadline = until;
    for (int i = 0; i < n; i++) {
      int count = 0;
      for (int d = 1; d < n; d++) {
        if (d != i && drone[i][d] <= times.range()) {
          aloft[0][count++] = d;
          double loop = drone[i][d] + drone[d][i];
          if (times.loops() && loop <= times.range() && loop - flightPrize[i][d] < limit) {
            limit =
                to.take(new Operation(i, new int[0], d, i, true, loop), loop - flightPrize[i][d]);
          }
        }
      }
      path[0] = i;
      onPath[i] = i > 0;
      extend(0, count, 0, -allowance);
      onPath[i] = false;
    }
  }

  private void charge(ServiceCuts.Cut cut, double dual) {
    for (int i = 0; i < n; i++) {
      if (!Bits.has(cut.set(), i)) {
        flightPrize[i][cut.customer()] += dual;
        for (int k = 0; k < n; k++) {
          if (Bits.has(cut.set(), k)) {
            between[i][k] += dual;
          } else {
            prize[i][k][cut.customer()] += dual;
          }
        }
      }
    }
  }

  /**
   * The truck has come to the path's node at this depth, and the drone may be on its way to any of
   * {@code count} customers.
   */
  private void extend(int depth, int count, double driven, double priced) {
    if (++steps % 1024 == 0) {
      deadline.check();
    }
    double[] prizes = flightPrize[path[0]];
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      most = Math.max(most, prizes[aloft[depth][k]]);
    }
    for (int j : byPrice[path[depth]]) {
      double price = priced + arcs[path[depth]][j];
      double time = driven + truck[path[depth]][j];
      if (price - most >= limit) {
        return;
      }
      if (onPath[j] || time > times.range()) {
        continue;
      }
      path[depth + 1] = j;
      int late = land(depth + 1, count, time, price);
      if (late > 0 && j > 0 && depth + 1 < longest) {
        onPath[j] = true;
        extend(depth + 1, late, time, price);
        onPath[j] = false;
      }
    }
  }

  /**
   * Tries each flight that ends at this depth. Those for which the truck would have to wait may go
   * on: returns their number.
   */
  private int land(int depth, int count, double driven, double priced) {
    int i = path[0];
    int k = path[depth];
    double earned = between[i][k];
    for (int p = 1; p < depth; p++) {
      earned += prize[i][k][path[p]];
    }
    int late = 0;
    for (int c = 0; c < count; c++) {
      int d = aloft[depth - 1][c];
      if (d == k || priced - flightPrize[i][d] >= limit) {
        continue;
      }
      double flight = drone[i][d] + drone[d][k];
      double time = Math.max(driven, flight);
      if (flight > driven) {
        aloft[depth][late++] = d;
      }
      double reduced = time - earned - prize[i][k][d];
      if (reduced < limit && time <= times.range() && !isReplaceable(depth, d, time)) {
        limit =
            collector.take(
                new Operation(i, Arrays.copyOfRange(path, 1, depth), d, k, false, time), reduced);
      }
    }
    return late;
  }

  /** Whether launching one node later, or landing one node earlier, loses nothing. */
  private boolean isReplaceable(int depth, int d, double time) {
    return depth > 1
        && (truck[path[0]][path[1]] + drone[path[1]][d] + drone[d][path[depth]] <= time
            || drone[path[0]][d] + drone[d][path[depth - 1]] + truck[path[depth - 1]][path[depth]]
                <= time);
  }
}
