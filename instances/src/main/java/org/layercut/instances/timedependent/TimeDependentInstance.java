package org.layercut.instances.timedependent;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.layercut.instances.Api;
import org.layercut.instances.BuiltInInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.io.Json;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.route.RouteInstance;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Digest;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;

/**
 * An instance of the TD-TSP, TD-TSPTW or TD-SOP (Kinable, Cire and van Hoeve 2017, 2). The cost of
 * an arc depends on its position in the route, and is also the time that it takes. Nodes are
 * numbered from 0 as in {@link #stops}, and positions from 0.
 */
@Api
public final class TimeDependentInstance extends BuiltInInstance implements RouteInstance {
  private final PdtspInstance stops;
  private final Problem problem;
  private final Optional<Weights> weights;
  private final List<Costs> tables;
  private final List<Window> windows;
  private final boolean integral;
  private final boolean wholeTimes;
  private final double largestCost;

  TimeDependentInstance(
      PdtspInstance stops,
      Problem problem,
      Optional<Weights> weights,
      List<Costs> tables,
      List<Window> windows) {
    this.stops = stops;
    this.problem = problem;
    this.weights = weights;
    this.tables = tables;
    this.windows = List.copyOf(windows);
    integral =
        weights.isPresent() ? stops.hasIntegerCosts() : tables.stream().allMatch(Costs::integral);
    wholeTimes =
        integral
            && windows.stream()
                .allMatch(w -> Decimals.isWhole(w.earliest()) && Decimals.isWhole(w.latest()));
    largestCost =
        weights
            .map(w -> w.at(0, arcs()) * stops.largestCost())
            .orElseGet(() -> tables.stream().mapToDouble(Costs::magnitude).max().orElseThrow());
    if (!stops.commodities().isEmpty() || stops.capacity().isPresent()) {
      throw new InputException("a time-dependent problem has no loads");
    }
    if (!(largestCost * stops.size() <= 0x1p53)) {
      throw new InputException(
          "the weighted costs are too large to add exactly: nodes times the largest must stay under 2^53");
    }
  }

  /**
   * Weights the costs of a TSP or SOP by position, and keeps its precedences.
   *
   * @throws InputException if it has goods or a capacity, or the weighted costs are too large to
   *     add exactly
   */
  public static TimeDependentInstance of(PdtspInstance stops, Weights weights) {
    return new TimeDependentInstance(
        stops, problemOf(stops), Optional.of(weights), List.of(), List.of());
  }

  /**
   * With costs of its own for each position.
   *
   * @param stops a TSP or SOP, which gives the ids and precedences; its costs are ignored
   * @param costsByPosition by position, tail and head: {@code stops.size() - 1} square matrices, in
   *     which the depot of a closed tour appears once. Positive infinity forbids an arc at a
   *     position
   * @throws InputException if the sizes differ from that, or there are goods or a capacity
   */
  public static TimeDependentInstance of(PdtspInstance stops, double[][][] costsByPosition) {
    if (stops.costs().forbiddenArcs() > 0) {
      throw new InputException(
          "with costs by position, it is those that forbid arcs, and not the costs of the stops");
    }
    int places = stops.size() - (stops.closed() ? 1 : 0);
    if (costsByPosition.length != stops.size() - 1
        || Arrays.stream(costsByPosition).anyMatch(matrix -> matrix.length != places)) {
      throw new InputException(
          "a route of "
              + (stops.size() - 1)
              + " arcs needs as many matrices, each of "
              + places
              + " nodes");
    }
    return new TimeDependentInstance(
        stops,
        problemOf(stops),
        Optional.empty(),
        Arrays.stream(costsByPosition).<Costs>map(CostMatrix::new).toList(),
        List.of());
  }

  /**
   * The TD-TSPTW with these windows.
   *
   * @param byNode one for each node from 0; a closed tour's depot has one, for the start and the
   *     return
   * @throws InputException if their number differs from that, or a cost is negative
   */
  public TimeDependentInstance withWindows(List<Window> byNode) {
    if (byNode.size() != places()) {
      throw new InputException(places() + " nodes need as many time windows, not " + byNode.size());
    }
    for (int t = 0; t < (weights.isPresent() ? 1 : arcs()); t++) {
      for (int i = 0; i < places(); i++) {
        for (int j = 0; j < places(); j++) {
          if (cost(t, i, j) < 0) {
            throw new InputException(
                "with time windows no cost may be negative, but that from node "
                    + stops.id(i)
                    + " to "
                    + stops.id(j)
                    + " is");
          }
        }
      }
    }
    return new TimeDependentInstance(stops, Problem.TDTSPTW, weights, tables, byNode);
  }

  TimeDependentInstance as(Problem other) {
    return new TimeDependentInstance(stops, other, weights, tables, windows);
  }

  /** The number of arcs in a route. */
  public int arcs() {
    return stops.size() - 1;
  }

  /** The cost of an arc as the route's first (position 0), second, and so on: the paper's delta. */
  public double cost(int position, int from, int to) {
    return weights.isPresent()
        ? weights.get().at(position, arcs()) * stops.cost(from, to)
        : tables.get(position).between(from % places(), to % places());
  }

  /** An upper bound on the magnitude of every finite cost. */
  public double largestCost() {
    return largestCost;
  }

  /** How the costs of the stops are weighted; empty if each position has a matrix of its own. */
  public Optional<Weights> weights() {
    return weights;
  }

  /** The windows as {@link #withWindows} takes them; empty if there are none. */
  public List<Window> windows() {
    return windows;
  }

  /** When a node's window opens; 0 without windows. */
  public double earliest(int node) {
    return windows.isEmpty() ? 0 : windows.get(node % places()).earliest();
  }

  /**
   * The last arrival that the checker accepts; infinite without windows. With real times it is
   * later than the window's end by 1e-11 of the time since the start, and by the round-off of the
   * sums. So copy an instance from {@link #windows}.
   */
  public double latest(int node) {
    double end =
        windows.isEmpty() ? Double.POSITIVE_INFINITY : windows.get(node % places()).latest();
    return wholeTimes || Double.isInfinite(end)
        ? end
        : end + Tolerance.lateness(Math.max(0, end - earliest(0))) + arcs() * Math.ulp(end);
  }

  /** Whether all costs and windows are whole numbers. */
  public boolean hasIntegerTimes() {
    return wholeTimes;
  }

  @Override
  public PdtspInstance stops() {
    return stops;
  }

  @Override
  public String name() {
    return stops.name();
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public boolean hasIntegerCosts() {
    return integral;
  }

  @Override
  public String variant() {
    return withConventions(
        weights
            .map(own -> "weights=" + own.id() + " " + stops.variant())
            .orElse("weights=given route=" + (stops.closed() ? "tour" : "path")));
  }

  @Override
  public Map<Integer, String> names() {
    return stops.names();
  }

  @Override
  protected double ceiling() {
    return forbiddenArcs() > 0 ? Math.ceil(stops.size() * largestCost) + 1 : super.ceiling();
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object(
        "nodes",
        places(),
        "precedences",
        stops.precedences().size(),
        "windows",
        windows.size(),
        "forbiddenArcs",
        forbiddenArcs());
  }

  @Override
  public String fingerprint() {
    Digest digest =
        new Digest()
            .add("time-dependent")
            .add(weights.isPresent() ? stops.fingerprint() : arcsAllowed())
            .add(weights.map(Weights::id).orElse(""));
    tables.forEach(table -> digest.addRows(table.matrix()));
    windows.forEach(window -> digest.add(window.earliest(), window.latest()));
    return digest.finish();
  }

  @Override
  public Verdict check(Solution solution) {
    Verdict order = stops.check(solution);
    if (!order.feasible()) {
      return order;
    }
    int[] path = stops.path((Route) solution);
    double cost = 0;
    double time = earliest(0);
    for (int t = 0; t < arcs(); t++) {
      double step = cost(t, path[t], path[t + 1]);
      if (Double.isInfinite(step)) {
        return Verdict.reject(
            "the arc from node "
                + stops.id(path[t])
                + " to node "
                + stops.id(path[t + 1])
                + " is forbidden at position "
                + t);
      }
      cost += step;
      time = Math.max(earliest(path[t + 1]), time + step);
      if (time > latest(path[t + 1])) {
        return Verdict.reject(
            "node "
                + stops.id(path[t + 1])
                + " is reached at "
                + Decimals.exact(time)
                + ", after its window closes at "
                + Decimals.exact(windows.get(path[t + 1] % places()).latest()));
      }
    }
    return Verdict.accept(cost);
  }

  private long forbiddenArcs() {
    return stops.costs().forbiddenArcs() + tables.stream().mapToLong(Costs::forbiddenArcs).sum();
  }

  List<Costs> tables() {
    return tables;
  }

  /** The nodes without the copy of a tour's depot. */
  private int places() {
    return stops.size() - (stops.closed() ? 1 : 0);
  }

  private static Problem problemOf(PdtspInstance stops) {
    return stops.precedences().isEmpty() ? Problem.TDTSP : Problem.TDSOP;
  }

  /** With tables, the stops' own costs play no part. */
  private String arcsAllowed() {
    Precedences order = Precedences.of(stops);
    return new Digest()
        .addRows(Tables.of(stops.size(), stops.size(), (i, j) -> order.allowsArc(i, j) ? 1 : 0))
        .finish();
  }
}
