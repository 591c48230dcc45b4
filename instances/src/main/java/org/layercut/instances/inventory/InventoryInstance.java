package org.layercut.instances.inventory;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.layercut.instances.Api;
import org.layercut.instances.BuiltInInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.NumberedGraph;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Digest;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;

/**
 * An instance of inventory routing (Tang 2021, 3.1): daily tours from a depot meet each demand on
 * its day or earlier, and what comes early costs to hold. Sites and days are numbered from 0; in a
 * solution, site v has the id v + 1. The depot has no demand.
 */
@Api
public final class InventoryInstance extends BuiltInInstance {
  /** The most sites of an instance. */
  public static final int MAX_SITES = 2000;

  /** The longest horizon. */
  public static final int MAX_DAYS = 366;

  private static final double LARGEST = 1e100;

  private final String name;
  private final Sites sites;
  private final int depot;
  private final double[][] distances;
  private final double[][] demands;
  private final Holding holding;
  private final Fleet fleet;
  private final boolean wholeGoods;

  /**
   * The demands are by site and day. The distances are symmetric; the sites may lack names and
   * points.
   */
  public InventoryInstance(
      String name,
      Sites sites,
      int depot,
      Tables.Entry distances,
      double[][] demands,
      Holding holding,
      Fleet fleet) {
    int n = demands.length;
    if (n < 1
        || n > MAX_SITES
        || demands[0].length < 1
        || demands[0].length > MAX_DAYS
        || Arrays.stream(demands).anyMatch(row -> row.length != demands[0].length)) {
      throw new InputException(
          "needs from 1 to "
              + MAX_SITES
              + " sites, each with demands for the same 1 to "
              + MAX_DAYS
              + " days");
    }
    if (depot < 0 || depot >= n) {
      throw new InputException("the depot is none of the " + n + " sites");
    }
    if (!holding.covers(n, demands[0].length)) {
      throw new InputException("needs holding costs for each site and day");
    }
    this.name = name;
    this.sites = sites;
    this.depot = depot;
    this.distances = Tables.of(n, n, (i, j) -> i == j ? 0 : distances.at(i, j));
    this.demands = Tables.of(n, demands[0].length, (v, t) -> v == depot ? 0 : demands[v][t]);
    this.holding = holding.times(1);
    this.fleet = fleet;
    IntStream.range(0, n).forEach(this::validate);
    wholeGoods =
        Tables.isWhole(this.demands)
            && Decimals.isWhole(fleet.capacity())
            && totalDemand() < 0x1p53;
  }

  /**
   * The same as {@link #of(String, int, double[][], double[][], Holding, Fleet)} with site 0 as the
   * depot. It does not copy an instance whose {@link #depot} is another site.
   */
  public static InventoryInstance of(
      String name, double[][] distances, double[][] demands, Holding holding, Fleet fleet) {
    return of(name, 0, distances, demands, holding, fleet);
  }

  /**
   * An instance with any site as its depot. A copy needs this form, since a file may list its depot
   * anywhere.
   *
   * @param depot a site, numbered from 0
   * @param distances the cost of driving, by two sites; symmetric and not negative
   * @param demands by site and day, in the unit of the fleet's capacity; the depot's row is ignored
   * @param holding not negative, and never less for an earlier delivery
   * @throws InputException if the sizes differ or pass the limits, or a value breaks these rules
   */
  public static InventoryInstance of(
      String name,
      int depot,
      double[][] distances,
      double[][] demands,
      Holding holding,
      Fleet fleet) {
    if (distances.length != demands.length
        || Arrays.stream(distances).anyMatch(row -> row.length != demands.length)) {
      throw new InputException(
          "needs a square matrix of distances, and a row of demands for each site");
    }
    return new InventoryInstance(
        name, Sites.of(new double[0][]), depot, (i, j) -> distances[i][j], demands, holding, fleet);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Problem problem() {
    return fleet.isLimited() ? Problem.CIRP : Problem.IRP;
  }

  /** The number of sites, with the depot. */
  public int size() {
    return demands.length;
  }

  /** The length of the horizon. */
  public int days() {
    return demands[0].length;
  }

  /** The site where all tours start, numbered from 0. */
  public int depot() {
    return depot;
  }

  public Sites sites() {
    return sites;
  }

  /** The vehicles; {@link Fleet#UNLIMITED} in the IRP. */
  public Fleet fleet() {
    return fleet;
  }

  /** The cost of driving between two sites, the same both ways. */
  public double distance(int a, int b) {
    return distances[a][b];
  }

  /** What a site uses on a day. */
  public double demand(int site, int day) {
    return demands[site][day];
  }

  /** The sum over all sites and days. */
  public double totalDemand() {
    return Tables.entries(demands).sum();
  }

  /**
   * The cost of keeping one unit at a site from the day of its delivery to the same or a later day
   * of use.
   */
  public double holdingCost(int site, int delivered, int used) {
    return holding.cost(site, delivered, used);
  }

  /**
   * Whether holding costs a fixed rate per night, so that it does not matter which delivery meets
   * which demand.
   */
  public boolean hasDailyRates() {
    return holding instanceof Holding.Daily;
  }

  /** A copy of the holding costs. */
  public Holding holding() {
    return holding.times(1);
  }

  /** The distances as a complete directed graph on the sites, numbered from 0. */
  public Graph<Integer, DefaultWeightedEdge> toGraph() {
    return NumberedGraph.complete(size(), this::distance);
  }

  /** Quantities are real numbers. */
  @Override
  public boolean hasIntegerCosts() {
    return false;
  }

  /** On given routes the best quantities solve a transportation problem, and so are whole. */
  @Override
  protected boolean hasWholeOptimum() {
    double most = 2.0 * size() * days() * Tables.magnitude(distances);
    for (int v = 0; v < size(); v++) {
      int site = v;
      double[][] costs =
          Tables.of(
              hasDailyRates() ? 1 : days(),
              days(),
              (s, t) -> s <= t && site != depot ? holdingCost(site, s, t) : 0);
      if (!Tables.isWhole(costs)) {
        return false;
      }
      most += Tables.magnitude(costs) * Arrays.stream(demands[v]).sum();
    }
    return wholeGoods && Tables.isWhole(distances) && most < 0x1p53;
  }

  /** Whether the demands and the capacity are whole numbers. */
  boolean hasWholeGoods() {
    return wholeGoods;
  }

  /** How much of the goods may find no vehicle. */
  double excess() {
    return Tolerance.excess(totalDemand(), wholeGoods);
  }

  @Override
  public Verdict check(Solution solution) {
    return solution instanceof DeliveryPlan plan
        ? new InventoryChecker(this).check(plan)
        : Verdict.reject("a solution of inventory routing lists each day's routes and quantities");
  }

  @Override
  public String variant() {
    return withConventions(
        fleet.isLimited()
            ? "vehicles=" + fleet.vehicles() + " capacity=" + Decimals.exact(fleet.capacity())
            : "");
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object("sites", size(), "days", days(), "vehicles", fleet.vehicles());
  }

  @Override
  public String fingerprint() {
    Digest digest =
        new Digest()
            .add(problem().id())
            .add(size(), days(), depot, fleet.vehicles(), fleet.capacity())
            .addRows(distances)
            .addRows(demands);
    for (int v = 0; v < size(); v++) {
      int site = v;
      int span = hasDailyRates() ? Math.min(2, days()) : days();
      digest.addRows(
          Tables.of(span, span, (s, t) -> s <= t && site != depot ? holdingCost(site, s, t) : 0));
    }
    return digest.finish();
  }

  private void validate(int v) {
    for (int w = 0; w < size(); w++) {
      require(distances[v][w], "a distance", v);
      if (distances[v][w] != distances[w][v] && !Double.isNaN(distances[w][v])) {
        throw new InputException(
            "the distance between "
                + sites.label(v)
                + " and "
                + sites.label(w)
                + " must be the same both ways");
      }
    }
    for (int t = 0; t < days(); t++) {
      require(demands[v][t], "a demand", v);
      for (int s = hasDailyRates() ? Math.max(0, t - 1) : 0; s <= t; s++) {
        require(holdingCost(v, s, t), "a holding cost", v);
        if (s > 0 && holdingCost(v, s, t) > holdingCost(v, s - 1, t)) {
          throw new InputException(
              "at site "
                  + sites.label(v)
                  + ", goods for day "
                  + (t + 1)
                  + " cost less to hold from day "
                  + s
                  + " than from day "
                  + (s + 1));
        }
      }
    }
  }

  private void require(double value, String what, int site) {
    if (!(value >= 0 && value <= LARGEST)) {
      throw new InputException(what + " of site " + sites.label(site) + " must be from 0 to 1e100");
    }
  }
}
