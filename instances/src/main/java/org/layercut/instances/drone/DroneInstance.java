package org.layercut.instances.drone;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Digest;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;

/**
 * An instance of the TSP-D (Tang 2021, 4.3): a truck and its drone serve each customer once, and
 * are back at the depot as soon as they can. The truck visits a node once. Node 0 is the depot, and
 * node v has the id v + 1.
 */
@Api
public final class DroneInstance extends BuiltInInstance {
  /** The most nodes of an instance that is read from coordinates or generated. */
  public static final int MAX_NODES = 2000;

  private final String name;
  private final double[][] truck;
  private final double[][] drone;
  private final Optional<Terrain> terrain;
  private final boolean loops;
  private final double range;
  private final boolean integral;
  private final List<String> names;

  private DroneInstance(
      String name,
      double[][] truck,
      double[][] drone,
      Optional<Terrain> terrain,
      boolean loops,
      double range,
      List<String> names) {
    this.names = names;
    this.name = name;
    this.truck = truck;
    this.drone = drone;
    this.terrain = terrain;
    this.loops = loops;
    this.range = range;
    if (truck.length < 2 || truck.length != drone.length) {
      throw new InputException(
          "the truck and the drone need times for the same nodes: a depot and at least one customer");
    }
    if (!DoubleStream.concat(Tables.entries(truck), Tables.entries(drone))
        .allMatch(
            time -> time >= 0 && (Double.isInfinite(time) || 4 * time * truck.length <= 0x1p53))) {
      throw new InputException(
          "times must not be negative, and 4 times the nodes times the longest must stay under 2^53");
    }
    if (!(range >= 0)) {
      throw new InputException("the range must not be negative");
    }
    integral = Tables.isWhole(truck) && Tables.isWhole(drone);
  }

  /**
   * An instance without loops, and with no limit on the range.
   *
   * @param truck travel times by tail and head, with the depot as node 0; positive infinity forbids
   *     an arc, and the diagonal is ignored
   * @param drone the same for the drone, in the same unit
   * @throws InputException unless both are square, of the same size of at least 2, and not negative
   */
  public static DroneInstance of(String name, double[][] truck, double[][] drone) {
    return new DroneInstance(
        name,
        new CostMatrix(truck).matrix(),
        new CostMatrix(drone).matrix(),
        Optional.empty(),
        false,
        Double.POSITIVE_INFINITY,
        List.of());
  }

  static DroneInstance of(String name, Terrain terrain) {
    int n = terrain.points().length;
    if (n > MAX_NODES) {
      throw new InputException(n + " nodes are more than the limit of " + MAX_NODES);
    }
    return new DroneInstance(
        name,
        Tables.of(n, n, terrain::truck),
        Tables.of(n, n, terrain::drone),
        Optional.of(terrain),
        false,
        Double.POSITIVE_INFINITY,
        List.of());
  }

  /** A copy in which the drone may, or may not, return to its launch node while the truck waits. */
  public DroneInstance withLoops(boolean allowed) {
    return new DroneInstance(name, truck, drone, terrain, allowed, range, names);
  }

  /**
   * A copy with a limit on each flight.
   *
   * @param time the longest from a launch to the landing, waiting included; infinite for no limit
   * @throws InputException if it is negative
   */
  public DroneInstance withRange(double time) {
    return new DroneInstance(name, truck, drone, terrain, loops, time, names);
  }

  /**
   * A copy whose nodes have names, for results and pictures.
   *
   * @param values one for each node from 0, or none
   * @throws InputException if there are more or fewer
   */
  public DroneInstance withNames(List<String> values) {
    if (!values.isEmpty() && values.size() != size()) {
      throw new InputException(size() + " nodes need as many names, not " + values.size());
    }
    DroneInstance named =
        new DroneInstance(name, truck, drone, terrain, loops, range, List.copyOf(values));
    named.keepRemarks(this);
    return named;
  }

  /** The number of nodes, with the depot. */
  public int size() {
    return truck.length;
  }

  /** The truck's time between two nodes, numbered from 0. */
  public double truckTime(int from, int to) {
    return truck[from][to];
  }

  /** The drone's time between two nodes, numbered from 0. */
  public double droneTime(int from, int to) {
    return drone[from][to];
  }

  /**
   * The truck's times as a directed graph on the nodes, numbered from 0, with all arcs that are not
   * forbidden.
   */
  public Graph<Integer, DefaultWeightedEdge> truckGraph() {
    return NumberedGraph.complete(size(), this::truckTime);
  }

  /**
   * The drone's times as a directed graph on the nodes, numbered from 0, with all arcs that are not
   * forbidden.
   */
  public Graph<Integer, DefaultWeightedEdge> droneGraph() {
    return NumberedGraph.complete(size(), this::droneTime);
  }

  /** Whether the drone may return to its launch node while the truck waits. */
  public boolean loops() {
    return loops;
  }

  /** The longest time from a launch to the landing; infinite without a limit. */
  public double range() {
    return range;
  }

  /** A node's coordinates; none if the times are matrices. */
  public List<Double> point(int node) {
    return terrain.map(t -> List.of(t.points()[node][0], t.points()[node][1])).orElse(List.of());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Problem problem() {
    return Problem.TSPD;
  }

  @Override
  public boolean hasIntegerCosts() {
    return integral;
  }

  @Override
  public Verdict check(Solution solution) {
    if (solution instanceof Route route) {
      return check(new DroneTour(route, List.of()));
    }
    return solution instanceof DroneTour tour
        ? DroneChecker.check(this, tour)
        : Verdict.reject("the solution is no tour with sorties");
  }

  @Override
  public Map<Integer, String> names() {
    return IntStream.range(0, names.size())
        .boxed()
        .collect(Collectors.toUnmodifiableMap(v -> v + 1, names::get));
  }

  /** Each customer adds at most an arc of the truck's or two legs of the drone's. */
  @Override
  protected double ceiling() {
    return forbiddenArcs() > 0
        ? Math.ceil(2 * size() * Math.max(Tables.magnitude(truck), Tables.magnitude(drone))) + 1
        : super.ceiling();
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object("nodes", size(), "forbiddenArcs", forbiddenArcs());
  }

  @Override
  public String fingerprint() {
    return new Digest()
        .add(problem().id())
        .addRows(truck)
        .addRows(drone)
        .add(loops ? 1 : 0, range)
        .finish();
  }

  @Override
  public String variant() {
    return withConventions(
        terrain.map(Terrain::describe).orElse("times=given")
            + " loops="
            + loops
            + " range="
            + (Double.isFinite(range) ? Decimals.exact(range) : "none"));
  }

  private long forbiddenArcs() {
    return DoubleStream.concat(Tables.entries(truck), Tables.entries(drone))
        .filter(Double::isInfinite)
        .count();
  }

  /** The longest flight that is accepted. */
  double limit() {
    return integral ? range : range + Tolerance.lateness(range);
  }

  Optional<Terrain> terrain() {
    return terrain;
  }
}
