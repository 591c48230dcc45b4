package org.layercut.instances.pdtsp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.layercut.instances.Api;
import org.layercut.instances.BuiltInInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.NumberedGraph;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.io.Json;
import org.layercut.instances.route.RouteBuilder;
import org.layercut.instances.route.RouteInstance;

/**
 * An instance of the m-PDTSP (Gouveia and Ruthmair 2015, 1), the SOP or the TSP.
 *
 * <p>Nodes are numbered from 0, and a solution is a Hamiltonian path from node 0 to node {@code
 * size() - 1}. In a closed tour that last node is a copy of the depot. Only a {@link Route} names
 * nodes by their {@linkplain #id ids}.
 */
@Api
public final class PdtspInstance extends BuiltInInstance implements RouteInstance {
  /** The most nodes of an instance. */
  public static final int MAX_NODES = 100_000;

  /** The largest quantity of one commodity. */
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
  private final Map<Integer, String> names;

  /** Internal; programs call {@link #builder}. */
  public PdtspInstance(RouteBuilder.Parts from) {
    name = from.name();
    problem = from.problem();
    costs = from.costs();
    closed = from.closed();
    sites = from.sites();
    ids = from.ids();
    commodities = from.commodities();
    precedences = from.precedences();
    capacity = from.capacity();
    names = from.names();
    from.original().ifPresent(this::keepRemarks);
  }

  /**
   * Starts an instance whose node v has the id v + 1. {@link #toBuilder} copies one, and {@link
   * NumberedGraph} gives the matrix of a JGraphT graph.
   *
   * @param costs by tail and head, of any sign; positive infinity forbids an arc, and the diagonal
   *     is ignored. A closed tour has its depot in it once, so the matrix has one row less than
   *     {@link #size}
   * @throws InputException if the matrix is not square, or holds NaN or negative infinity
   */
  public static PdtspBuilder builder(double[][] costs) {
    return new PdtspBuilder(new RouteBuilder(new CostMatrix(costs)));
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
  public String variant() {
    return withConventions(
        "route="
            + (closed ? "tour" : "path")
            + " costs="
            + (costs instanceof Points points ? points.metric() : "given"));
  }

  @Override
  public Map<Integer, String> names() {
    return names;
  }

  @Override
  protected double ceiling() {
    return costs.forbiddenArcs() > 0 ? Math.ceil(size() * largestCost()) + 1 : super.ceiling();
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object(
        "nodes",
        costs.size(),
        "commodities",
        commodities.size(),
        "precedences",
        precedences.size(),
        "capacity",
        capacity.stream().boxed().findAny(),
        "forbiddenArcs",
        costs.forbiddenArcs());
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
   * Starts an instance on the depots and some of the customers. They keep their ids, and there are
   * no precedences, goods or capacity yet.
   *
   * @param customers nodes of this instance; {@code customers[k]} becomes node k + 1
   * @throws InputException if one is not from 1 to {@code size() - 2}
   */
  public PdtspBuilder select(int[] customers) {
    for (int node : customers) {
      if (node < 1 || node > size() - 2) {
        throw new InputException(
            "the customers are the nodes 1 to " + (size() - 2) + ", not " + node);
      }
    }
    return new PdtspBuilder(on(Arrays.stream(customers)));
  }

  /**
   * Starts a copy of this instance, with its name, ids, names, coordinates, goods, precedences and
   * capacity.
   */
  public PdtspBuilder toBuilder() {
    RouteBuilder copy = on(IntStream.range(1, size() - 1)).copyOf(this);
    commodities.forEach(k -> copy.commodity(id(k.source()), id(k.destination()), k.quantity()));
    precedences.forEach(pair -> copy.precedence(id(pair.before()), id(pair.after())));
    capacity.ifPresent(copy::capacity);
    return new PdtspBuilder(copy);
  }

  /**
   * The costs as a directed graph with all arcs that are not forbidden, without the precedences and
   * goods. Its vertices are the nodes, from 0; the node for the return of a closed tour is left
   * out, as {@link #builder} expects.
   *
   * @throws InputException if the graph would not fit the Java heap
   */
  public Graph<Integer, DefaultWeightedEdge> toGraph() {
    return NumberedGraph.complete(costs.size(), this::cost);
  }

  /** The number of nodes with the start and the end, so the depot of a closed tour counts twice. */
  public int size() {
    return ids.length;
  }

  /** Whether the route returns to its start. */
  public boolean closed() {
    return closed;
  }

  /** A node's name in the file and in solutions. The end of a closed tour has the depot's id. */
  public int id(int node) {
    return ids[node];
  }

  /** The cost of an arc between two nodes, numbered from 0; infinite if it is forbidden. */
  public double cost(int from, int to) {
    return costs.between(sites[from], sites[to]);
  }

  /** An upper bound on the magnitude of every finite cost. */
  public double largestCost() {
    return costs.magnitude();
  }

  /** A node's coordinates as the file gives them; none if the costs are a matrix. */
  public List<Double> point(int node) {
    return costs instanceof Points points ? points.point(sites[node]) : List.of();
  }

  /** Whether the coordinates are a latitude and a longitude. */
  public boolean geographic() {
    return costs instanceof Points points && points.metric().isGeographic();
  }

  /** The goods, between nodes numbered from 0. */
  public List<Commodity> commodities() {
    return commodities;
  }

  /** The precedences stated apart from the commodities. */
  public List<Precedence> precedences() {
    return precedences;
  }

  /** The most that the vehicle may carry; empty if it has no limit. */
  public OptionalLong capacity() {
    return capacity;
  }

  /**
   * Turns node numbers into a solution.
   *
   * @param path nodes from 0 in visiting order, with the start and the end
   */
  public Route route(int[] path) {
    return Route.of(Arrays.stream(path).map(this::id).toArray());
  }

  /**
   * The inverse of {@link #route}.
   *
   * @param route one that {@link #check} accepts
   * @return nodes from 0 in visiting order
   */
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

  /** Internal: the costs by node, without the node for the return of a closed tour. */
  public Costs costs() {
    int[] places = Arrays.copyOf(sites, costs.size());
    return IntStream.range(0, places.length).allMatch(v -> places[v] == v)
        ? costs
        : costs.select(places);
  }

  private RouteBuilder on(IntStream customers) {
    int[] nodes =
        IntStream.concat(
                IntStream.concat(IntStream.of(0), customers),
                closed ? IntStream.empty() : IntStream.of(size() - 1))
            .toArray();
    return new RouteBuilder(costs.select(Arrays.stream(nodes).map(v -> sites[v]).toArray()))
        .name(name)
        .closed(closed)
        .ids(Arrays.stream(nodes).map(this::id).toArray())
        .names(
            names.isEmpty()
                ? List.of()
                : Arrays.stream(nodes).mapToObj(v -> names.getOrDefault(id(v), "")).toList());
  }
}
