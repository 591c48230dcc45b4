package org.layercut.instances.pdtsp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.geometry.Metric;
import org.layercut.instances.geometry.Points;

/**
 * An instance of the m-PDTSP (Gouveia and Ruthmair 2015, 1), the SOP or the TSP.
 *
 * <p>A solution is a Hamiltonian path from node 0 to node {@code size() - 1}. A closed tour ends at
 * a copy of its depot. {@link #id} gives a node's name in the file.
 */
@Api
public final class PdtspInstance implements RouteInstance {
  public static final int MAX_NODES = 100_000;
  public static final long MAX_QUANTITY = 1_000_000_000L;

  private final String name;
  private final Problem problem;
  private final Costs costs;
  private final boolean closed;
  private final int[] ids;
  private final int[] sites;
  private final List<Commodity> commodities;
  private final List<Precedence> precedences;
  private final OptionalLong capacity;

  PdtspInstance(PdtspBuilder from) {
    name = from.name;
    problem = from.problem();
    costs = from.costs;
    closed = from.closed;
    sites = from.sites();
    ids = Arrays.stream(sites).map(site -> from.ids[site]).toArray();
    commodities = from.commodities();
    precedences = from.precedences();
    capacity = from.capacity;
  }

  /** Starts an instance on a square cost matrix, whose nodes have the ids 1, 2, and so on. */
  public static PdtspBuilder builder(double[][] costs) {
    return new PdtspBuilder(new CostMatrix(costs));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public boolean hasIntegerCosts() {
    return costs.integral();
  }

  @Override
  public Verdict check(Solution solution) {
    return solution instanceof Route route
        ? PdtspChecker.check(this, route)
        : Verdict.reject("the solution is not a route");
  }

  @Override
  public String fingerprint() {
    return Fingerprint.of(this);
  }

  @Override
  public PdtspInstance stops() {
    return this;
  }

  /**
   * Starts an instance on some of the customers, in this order, with their ids and the depots. It
   * has no precedences or goods yet.
   */
  public PdtspBuilder select(int[] customers) {
    int[] nodes =
        IntStream.concat(
                IntStream.concat(IntStream.of(0), Arrays.stream(customers)),
                closed ? IntStream.empty() : IntStream.of(size() - 1))
            .toArray();
    return new PdtspBuilder(costs.select(Arrays.stream(nodes).map(this::site).toArray()))
        .name(name)
        .closed(closed)
        .ids(Arrays.stream(nodes).map(this::id).toArray());
  }

  /** The number of nodes, with both depots. */
  public int size() {
    return ids.length;
  }

  public boolean closed() {
    return closed;
  }

  public int id(int node) {
    return ids[node];
  }

  public double cost(int from, int to) {
    return costs.between(sites[from], sites[to]);
  }

  /** No cost is larger in magnitude. */
  public double largestCost() {
    return costs.magnitude();
  }

  /** A node's coordinates as the file gives them; none if the costs are a matrix. */
  public List<Double> point(int node) {
    return costs instanceof Points points ? points.point(sites[node]) : List.of();
  }

  /** Whether the coordinates are a latitude and a longitude. */
  public boolean geographic() {
    return costs instanceof Points points && points.metric() == Metric.GEO;
  }

  public List<Commodity> commodities() {
    return commodities;
  }

  /** The precedences stated apart from the commodities. */
  public List<Precedence> precedences() {
    return precedences;
  }

  /** Empty if the vehicle has no limit. */
  public OptionalLong capacity() {
    return capacity;
  }

  /** The route that visits these nodes in this order. */
  public Route route(int[] path) {
    return Route.of(Arrays.stream(path).map(this::id).toArray());
  }

  /** The nodes of a feasible route: the inverse of {@link #route}. */
  public int[] path(Route route) {
    Map<Integer, Integer> nodeOf = new HashMap<>();
    for (int node = 0; node < size(); node++) {
      nodeOf.put(ids[node], node);
    }
    int[] path =
        route.nodes().stream().mapToInt(id -> Objects.requireNonNull(nodeOf.get(id))).toArray();
    path[0] = 0;
    return path;
  }

  /** The costs by site: a site is a node's place in the file. */
  Costs costs() {
    return costs;
  }

  int site(int node) {
    return sites[node];
  }
}
