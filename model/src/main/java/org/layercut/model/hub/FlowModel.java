package org.layercut.model.hub;

import static org.layercut.model.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.Variables;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Separator;
import org.layercut.separation.hub.ArcLimits;
import org.layercut.separation.hub.CutSetCuts;

/**
 * The MIP of Tang 2021, (2.7)-(2.13), with a commodity for each origin. In the CHLP the flows
 * themselves are paid for, and leave only their origin's hub.
 *
 * @param origins the sites of each commodity
 * @param f the share of commodity i that goes from hub p to hub q
 * @param t the trucks between hubs p &lt; q
 */
public record FlowModel(
    HubCosts costs, Assignments spokes, Index hubs, List<int[]> origins, Variables f, Variables t) {
  public static final List<CutFamily> FAMILIES =
      List.of(Assignments.FAMILY, ArcLimits.HUBS_ONLY, ArcLimits.NEEDS_TRUCK, CutSetCuts.FAMILY);

  private static final double ROUND_OFF = Tolerance.REORDERED;

  /** How the model is stated. */
  public enum Form {
    /** For our tree: (2.8) and (2.10) are separated. */
    LAZY,
    /** For a MIP solver: all rows are stated. */
    STATED,
    /** The same as HC-HND, where only the hubs are integer. */
    HUB_CHOICE
  }

  /** Unless {@code published}, a stated (2.10) is summed over the arcs into a hub. */
  public static FlowModel addTo(
      Model model, HubCosts costs, Domains domains, Form form, boolean published) {
    List<int[]> origins = origins(costs, domains);
    Index hubs = Index.ids(costs.size()).where(p -> domains.allows(p, p));
    Index goods = Index.range(origins.size()).labelled(i -> hubs.label(origins.get(i)[0]));
    model.expect((double) goods.size() * hubs.size() * hubs.size());
    double[] volume = origins.stream().mapToDouble(sites -> sent(costs, sites)).toArray();
    double most =
        costs.hasTrucks() ? (double) costs.trucks(Tables.entries(costs.flows()).sum()) + 1 : 0;
    Domain trucks = form == Form.HUB_CHOICE ? Domain.continuous(0, most) : Domain.integer(0, most);
    Assignments spokes =
        Assignments.addTo(
            model, costs, domains, form == Form.LAZY, form != Form.HUB_CHOICE); // (2.8), (2.9)
    Variables z = spokes.z();
    Variables f =
        model.variables(
            "f",
            goods,
            hubs,
            hubs,
            (i, p, q) ->
                Domain.continuous(0, 1)
                    .costing(costs.hasTrucks() ? 0 : volume[i] * costs.transfer()[p][q])
                    .when(p != q));
    Variables t =
        model.variables(
            "t",
            hubs,
            hubs,
            (p, q) -> trucks.costing(costs.truckCost(p, q)).when(costs.hasTrucks() && p < q));
    FlowModel flow = new FlowModel(costs, spokes, hubs, origins, f, t);
    double[][] supply =
        origins.stream().map(sites -> supply(costs, sites)).toArray(double[][]::new);

    // The shares are rounded, so as equations these rows could contradict each other. Their sum
    // makes each one tight.
    model.forAll(
        "2.11",
        goods,
        hubs,
        (i, p) ->
            sum(hubs, q -> f.at(i, p, q).minus(f.at(i, q, p)))
                .atMost(sum(spokes.sites(), j -> z.at(j, p).times(supply[i][j])).plus(ROUND_OFF)));
    if (!costs.hasTrucks()) {
      model.forAll(
          "own_hub",
          goods,
          hubs,
          (i, p) -> sum(hubs, q -> f.at(i, p, q)).atMost(z.at(origins.get(i)[0], p)));
      return flow;
    }
    if (form == Form.LAZY) {
      flow.requireHubsOnly(model);
    } else if (published) {
      flow.stateHubsOnly(model, goods, domains);
    } else {
      model.forAll("2.10", goods, hubs, (i, q) -> sum(hubs, p -> f.at(i, p, q)).atMost(z.at(q, q)));
    }
    model.forAll(
        "2.12",
        hubs,
        hubs,
        (p, q) ->
            Expression.column(flow.truck(p, q))
                .atLeast(
                    sum(
                        goods,
                        i -> f.at(i, p, q).times(volume[i] / costs.capacity() * (1 - ROUND_OFF)))));
    return flow;
  }

  /** The separators that the thesis does not have. */
  public List<Separator> ownCuts() {
    if (!costs.hasTrucks()) {
      return List.of();
    }
    int[][] trucks = Columns.of(costs.size(), costs.size(), this::truck);
    return List.of(
        new ArcLimits(ArcLimits.NEEDS_TRUCK, shares(), trucks),
        new CutSetCuts(costs, spokes.table(), trucks));
  }

  /** A network's values of z and t, and NaN for the flows. */
  public double[] start(HubNetwork network, Program program) {
    double[] start = new double[program.size()];
    Arrays.setAll(start, j -> program.integer()[j] ? 0 : Double.NaN);
    spokes.columns(HubCosts.assignment(network)).forEach(column -> start[column] = 1);
    for (HubNetwork.Lane lane : network.lanes()) {
      start[truck(lane.from() - 1, lane.to() - 1)] = (double) lane.trucks();
    }
    return start;
  }

  /** The column of the trucks between two hubs, in either order. */
  public int truck(int p, int q) {
    return t.column(Math.min(p, q), Math.max(p, q));
  }

  /**
   * The solution at a point whose integer columns are whole, with only the trucks that its flows
   * need. Flows without a truck are the LP's noise.
   */
  public Optional<HubNetwork> network(double[] point) {
    return spokes
        .assignment(point)
        .map(
            assignment ->
                costs.hasTrucks()
                    ? costs.network(assignment, flows(point, assignment))
                    : costs.direct(assignment));
  }

  /** A solution with the trucks of the point, also those that run empty. */
  public HubNetwork withTrucks(HubNetwork network, double[] point) {
    List<HubNetwork.Lane> lanes = new ArrayList<>();
    for (int p : network.hubs()) {
      for (int q : network.hubs()) {
        long trucks = Math.round(t.value(point, p - 1, q - 1));
        if (trucks > 0) {
          lanes.add(new HubNetwork.Lane(p, q, trucks));
        }
      }
    }
    double mainhaul =
        lanes.stream()
            .mapToDouble(
                lane -> (double) lane.trucks() * costs.truckCost(lane.from() - 1, lane.to() - 1))
            .sum();
    return !costs.hasTrucks()
        ? network
        : new HubNetwork(
            network.assignment(),
            lanes,
            network.flows(),
            network
                .costs()
                .map(parts -> new HubNetwork.CostParts(parts.hubs(), parts.spokes(), mainhaul)),
            network.names());
  }

  private List<HubNetwork.Flow> flows(double[] point, int[] assignment) {
    List<HubNetwork.Flow> flows = new ArrayList<>();
    int[] open = HubCosts.hubs(assignment);
    for (int i = 0; i < origins.size(); i++) {
      double volume = sent(costs, origins.get(i));
      for (int p : open) {
        for (int q : open) {
          double share = f.value(point, i, p, q);
          if (share > 1e-12 && point[truck(p, q)] > 0.5) {
            flows.add(
                new HubNetwork.Flow(
                    assignment[origins.get(i)[0]] + 1, p + 1, q + 1, volume * share));
          }
        }
      }
    }
    return flows;
  }

  /** (2.10), less the rows of sites that must be hubs, which the bounds of f imply. */
  private void stateHubsOnly(Model model, Index goods, Domains domains) {
    Variables z = spokes.z();
    Index optional = hubs.where(p -> domains.hubs()[p].length > 1);
    model.forAll(
        "2.10", goods, optional, hubs, (i, p, q) -> f.at(i, p, q).atMost(z.at(p, p)).when(p != q));
    model.forAll(
        "2.10b", goods, hubs, optional, (i, p, q) -> f.at(i, p, q).atMost(z.at(q, q)).when(p != q));
  }

  /** (2.10), to be separated. */
  private void requireHubsOnly(Model model) {
    int n = costs.size();
    int[][][] shares = shares();
    Variables z = spokes.z();
    model.require(
        new ArcLimits(ArcLimits.HUBS_ONLY, shares, Columns.of(n, n, (p, q) -> z.column(q, q))));
    model.require(
        new ArcLimits(ArcLimits.HUBS_ONLY, shares, Columns.of(n, n, (p, q) -> z.column(p, p))));
  }

  private int[][][] shares() {
    return Columns.of(origins.size(), costs.size(), costs.size(), f::column);
  }

  /** The sites that send anything. Those that are bound to the same hub are one origin. */
  private static List<int[]> origins(HubCosts costs, Domains domains) {
    return IntStream.range(0, costs.size())
        .filter(i -> sent(costs, i) > 0)
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> domains.hubs()[i].length == 1 ? domains.hubs()[i][0] : i,
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(sites -> sites.stream().mapToInt(i -> i).toArray())
        .toList();
  }

  /**
   * The right side of (2.11) over O: the share of a commodity that each site sends, less what it
   * receives.
   */
  private static double[] supply(HubCosts costs, int[] sites) {
    double volume = sent(costs, sites);
    double[] supply =
        IntStream.range(0, costs.size())
            .mapToDouble(
                j -> -Arrays.stream(sites).mapToDouble(i -> costs.flows()[i][j]).sum() / volume)
            .toArray();
    Arrays.stream(sites).forEach(i -> supply[i] += sent(costs, i) / volume);
    return supply;
  }

  /** The thesis' O. */
  private static double sent(HubCosts costs, int... sites) {
    return Arrays.stream(sites).mapToDouble(i -> Arrays.stream(costs.flows()[i]).sum()).sum();
  }
}
