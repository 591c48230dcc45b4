package org.layercut.instances.hub;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.layercut.instances.Api;
import org.layercut.instances.BuiltInInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.NumberedGraph;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Digest;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;

/**
 * An instance of hub network design (Tang 2021, 2.1.1) or, without a truck capacity, of the clique
 * hub location problem (2.1.2). Each site is assigned to one hub, and a hub to itself. Site v has
 * the id v + 1.
 */
@Api
public final class HubInstance extends BuiltInInstance {
  /** The most sites of an instance. */
  public static final int MAX_SITES = 1000;

  private static final double LARGEST = 1e18;
  private static final double MOST_TRUCKLOADS = 1e8;

  /**
   * The prices per volume and distance, as multiples of the distance.
   *
   * @param collection from a site to its hub
   * @param discount between hubs: the thesis' lambda
   * @param distribution from a hub to its site
   */
  public record Rates(double collection, double discount, double distribution) {}

  private final String name;
  private final Sites sites;
  private final double[][] distances;
  private final double[][] flows;
  private final double[] hubCosts;
  private final Rates rates;
  private final OptionalDouble truckCapacity;
  private final String origin;
  private final boolean integral;

  HubInstance(
      String name,
      Sites sites,
      double[][] distances,
      double[][] flows,
      double[] hubCosts,
      Rates rates,
      OptionalDouble truckCapacity,
      String origin) {
    this.name = name;
    this.sites = sites;
    this.distances = new CostMatrix(distances).matrix();
    this.flows = Tables.copy(flows);
    this.hubCosts = hubCosts.clone();
    this.rates = rates;
    this.truckCapacity = truckCapacity;
    this.origin = origin;
    int n = distances.length;
    if (n < 1
        || n > MAX_SITES
        || hubCosts.length != n
        || flows.length != n
        || Arrays.stream(flows).anyMatch(row -> row.length != n)) {
      throw new InputException(
          "distances, flows and hub costs must be for the same sites, from 1 to " + MAX_SITES);
    }
    if (!Stream.of(
            Tables.entries(this.distances),
            Tables.entries(flows),
            Arrays.stream(hubCosts),
            DoubleStream.of(rates.collection, rates.discount, rates.distribution))
        .flatMapToDouble(part -> part)
        .allMatch(value -> value >= 0 && value <= LARGEST)) {
      throw new InputException("distances, flows, hub costs and rates must be from 0 to 1e18");
    }
    if (truckCapacity.stream()
        .anyMatch(
            capacity ->
                !(capacity > 0
                    && capacity <= LARGEST
                    && Tables.entries(flows).sum() <= MOST_TRUCKLOADS * capacity))) {
      throw new InputException(
          "the truck capacity must be positive, and all flows at most 1e8 truckloads");
    }
    integral = isWhole();
  }

  /** How much of the goods may find no truck. */
  double excess() {
    return Tolerance.excess(
        Tables.entries(flows).sum(),
        Tables.isWhole(flows) && Decimals.isWhole(truckCapacity.orElse(0)));
  }

  /** Whether every product and sum of the checker's is whole and exact. */
  private boolean isWhole() {
    double[] factors = {rates.collection, rates.discount, rates.distribution};
    double volume = Tables.entries(flows).sum() + truckCapacity.orElse(0) * size() * size();
    double most =
        2 * size() * volume * Tables.magnitude(distances) * Arrays.stream(factors).sum()
            + Arrays.stream(hubCosts).sum();
    return most < 0x1p53
        && Tables.isWhole(distances)
        && Tables.isWhole(flows)
        && Stream.of(Arrays.stream(factors), Arrays.stream(hubCosts), truckCapacity.stream())
            .flatMapToDouble(part -> part)
            .allMatch(Decimals::isWhole);
  }

  /**
   * A CHLP; {@link #withTrucks} makes it an HND. All arrays are by site, from 0.
   *
   * @param distances by two sites; the diagonal is ignored
   * @param flows the volume by origin and destination, which may be the same site
   * @param hubCosts the cost of making each site a hub
   * @throws InputException if the sizes differ or pass {@link #MAX_SITES}, or a value is not from 0
   *     to 1e18
   */
  public static HubInstance of(
      String name, double[][] distances, double[][] flows, double[] hubCosts, Rates rates) {
    return new HubInstance(
        name,
        Sites.of(new double[0][]),
        distances,
        flows,
        hubCosts,
        rates,
        OptionalDouble.empty(),
        "");
  }

  /**
   * The HND whose hubs are joined by whole trucks, which drive round trips.
   *
   * @param capacity of one truck, in the unit of the flows
   * @throws InputException unless it is positive, and all flows are at most 1e8 truckloads
   */
  public HubInstance withTrucks(double capacity) {
    return new HubInstance(
        name, sites, distances, flows, hubCosts, rates, OptionalDouble.of(capacity), origin);
  }

  /** The number of sites. */
  public int size() {
    return hubCosts.length;
  }

  /** Their names and places, as far as they are known. */
  public Sites sites() {
    return sites;
  }

  /** The distance between two sites, numbered from 0. */
  public double distance(int from, int to) {
    return distances[from][to];
  }

  /** The volume from one site to another, numbered from 0. */
  public double flow(int from, int to) {
    return flows[from][to];
  }

  /** The cost of making a site, numbered from 0, a hub. */
  public double hubCost(int site) {
    return hubCosts[site];
  }

  /** The distances as a complete directed graph on the sites, numbered from 0. */
  public Graph<Integer, DefaultWeightedEdge> distanceGraph() {
    return NumberedGraph.complete(size(), this::distance);
  }

  /**
   * The positive flows as a directed graph on the sites, numbered from 0; a site's flow to itself
   * is a loop. {@link NumberedGraph#matrix(double)} with 0 turns it back into a matrix.
   */
  public Graph<Integer, DefaultWeightedEdge> flowGraph() {
    return NumberedGraph.directed(size(), (i, j) -> flows[i][j] > 0 ? flows[i][j] : Double.NaN);
  }

  /** The prices of transport. */
  public Rates rates() {
    return rates;
  }

  /** The volume that one truck carries; empty in the CHLP. */
  public OptionalDouble truckCapacity() {
    return truckCapacity;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Problem problem() {
    return truckCapacity.isPresent() ? Problem.HND : Problem.CHLP;
  }

  @Override
  public boolean hasIntegerCosts() {
    return integral;
  }

  @Override
  public Verdict check(Solution solution) {
    return solution instanceof HubNetwork network
        ? new HubChecker(this, network).check()
        : Verdict.reject("the solution is no hub network");
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object("sites", size(), "totalFlow", Tables.entries(flows).sum());
  }

  @Override
  public String fingerprint() {
    return new Digest()
        .add(problem().id())
        .addRows(distances)
        .addRows(flows)
        .add(hubCosts)
        .add(rates.collection, rates.discount, rates.distribution, truckCapacity.orElse(0))
        .finish();
  }

  @Override
  public String variant() {
    return withConventions(
        "nodes="
            + size()
            + " collection="
            + Decimals.exact(rates.collection)
            + " discount="
            + Decimals.exact(rates.discount)
            + " distribution="
            + Decimals.exact(rates.distribution)
            + truckCapacity.stream()
                .mapToObj(capacity -> " truck-capacity=" + Decimals.exact(capacity))
                .collect(Collectors.joining())
            + origin);
  }
}
