package org.layercut.model.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.support.Tables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.CutFamily;
import org.layercut.separation.hub.ArcLimits;
import org.layercut.separation.hub.CutSetCuts;

/**
 * The MIP (2.7)-(2.13), with a commodity for each origin. In the CHLP the flows themselves are paid
 * for, and leave only their origin's hub.
 *
 * @param origins the sites of each commodity
 * @param f the share by commodity, tail and head; -1 for none
 * @param trucks the column t by two hubs; -1 for none
 */
public record FlowModel(
    HubCosts costs, Assignments spokes, List<int[]> origins, int[][][] f, int[][] trucks) {
  public static final List<CutFamily> FAMILIES =
      List.of(Assignments.FAMILY, ArcLimits.HUBS_ONLY, ArcLimits.NEEDS_TRUCK, CutSetCuts.FAMILY);

  private static final double ROUND_OFF = 1e-12;

  /** How the model is stated. */
  public enum Form {
    /** For our tree: (2.8) and (2.10) are separated. */
    LAZY,
    /**
     * For a MIP solver: (2.10) is summed over the arcs into a hub, which is stronger and far
     * smaller.
     */
    COMPACT,
    /** The same as HC-HND, where only the hubs are integer. */
    HUB_CHOICE
  }

  public static FlowModel addTo(Model model, HubCosts costs, Domains domains, Form form) {
    int n = costs.size();
    int[] hubs = domains.candidates();
    // Sites that are bound to the same hub are one origin.
    List<int[]> origins =
        IntStream.range(0, n)
            .filter(i -> Arrays.stream(costs.flows()[i]).sum() > 0)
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
    model.expect((double) origins.size() * hubs.length * hubs.length);
    FlowModel flow =
        new FlowModel(
            costs,
            Assignments.addTo(model, costs, domains, form == Form.LAZY, form != Form.HUB_CHOICE),
            origins,
            new int[origins.size()][][],
            none(n));
    for (int g = 0; g < origins.size(); g++) {
      flow.addCommodity(model, g, hubs, form);
    }
    if (costs.hasTrucks()) {
      flow.addTrucks(model, hubs, form);
    }
    return flow;
  }

  /** The volume of a commodity: the thesis' O. */
  public double volume(int commodity) {
    return Arrays.stream(origins.get(commodity)).mapToDouble(this::sent).sum();
  }

  /**
   * The solution at a point whose integer columns are whole. Flows without a truck are the LP's
   * noise.
   */
  public Optional<HubNetwork> network(double[] point) {
    return spokes
        .assignment(point)
        .map(
            assignment -> {
              if (!costs.hasTrucks()) {
                return costs.direct(assignment);
              }
              List<HubNetwork.Flow> flows = new ArrayList<>();
              int[] hubs = HubCosts.hubs(assignment);
              for (int g = 0; g < f.length; g++) {
                double volume = volume(g);
                for (int p : hubs) {
                  for (int q : hubs) {
                    if (p != q && point[f[g][p][q]] > 1e-12 && point[trucks[p][q]] > 0.5) {
                      flows.add(
                          new HubNetwork.Flow(
                              assignment[origins.get(g)[0]] + 1,
                              p + 1,
                              q + 1,
                              volume * point[f[g][p][q]]));
                    }
                  }
                }
              }
              return costs.network(assignment, flows);
            });
  }

  private void addCommodity(Model model, int g, int[] hubs, Form form) {
    int n = costs.size();
    int[][] z = spokes.z();
    int[] sites = origins.get(g);
    double volume = volume(g);
    int[][] share = none(n);
    f[g] = share;
    for (int p : hubs) {
      for (int q : hubs) {
        if (p != q) {
          share[p][q] =
              model.continuous(
                  "f_" + (sites[0] + 1) + "_" + (p + 1) + "_" + (q + 1),
                  1,
                  costs.hasTrucks() ? 0 : volume * costs.transfer()[p][q]);
        }
      }
    }
    double[] supply =
        IntStream.range(0, n)
            .mapToDouble(
                j -> -Arrays.stream(sites).mapToDouble(i -> costs.flows()[i][j]).sum() / volume)
            .toArray();
    Arrays.stream(sites).forEach(i -> supply[i] += sent(i) / volume);
    for (int p : hubs) {
      String name = (sites[0] + 1) + "_" + (p + 1);
      RowBuilder balance =
          model
              .row("balance_" + name)
              .addAll(1, q -> share[p][q], hubs)
              .addAll(-1, q -> share[q][p], hubs);
      IntStream.range(0, n).forEach(j -> balance.add(-supply[j], z[j][p]));
      // The shares are rounded, so as equations these rows could contradict each other. Their sum
      // makes each one tight.
      balance.atMost(ROUND_OFF); // (2.11)
      if (!costs.hasTrucks()) {
        model
            .row("own_hub_" + name)
            .addAll(1, q -> share[p][q], hubs)
            .add(-1, z[sites[0]][p])
            .atMost(0);
      } else if (form != Form.LAZY) {
        model
            .row("hub_only_" + name)
            .addAll(1, q -> share[q][p], hubs)
            .add(-1, z[p][p])
            .atMost(0); // (2.10)
      }
    }
  }

  private void addTrucks(Model model, int[] hubs, Form form) {
    int n = costs.size();
    int most = (int) costs.trucks(Tables.entries(costs.flows()).sum()) + 1;
    double[] loads =
        IntStream.range(0, f.length)
            .mapToDouble(g -> volume(g) / costs.capacity() * (1 - ROUND_OFF))
            .toArray();
    for (int p : hubs) {
      for (int q : hubs) {
        String name = (p + 1) + "_" + (q + 1);
        if (p < q) {
          trucks[p][q] =
              form == Form.HUB_CHOICE
                  ? model.continuous("t_" + name, most, costs.truckCost(p, q))
                  : model.integer("t_" + name, most, costs.truckCost(p, q)); // (2.7), (2.13)
          trucks[q][p] = trucks[p][q];
        }
        if (p != q) {
          RowBuilder row = model.row("capacity_" + name).add(1, trucks[p][q]);
          IntStream.range(0, f.length).forEach(g -> row.add(-loads[g], f[g][p][q]));
          row.atLeast(0); // (2.12)
        }
      }
    }
    if (form == Form.LAZY) {
      int[] open = IntStream.range(0, n).map(k -> spokes.z()[k][k]).toArray();
      model.require(
          new ArcLimits(
              ArcLimits.HUBS_ONLY,
              f,
              Stream.generate(() -> open).limit(n).toArray(int[][]::new))); // (2.10) at the head
      model.require(
          new ArcLimits(
              ArcLimits.HUBS_ONLY,
              f,
              Arrays.stream(open)
                  .mapToObj(column -> IntStream.range(0, n).map(q -> column).toArray())
                  .toArray(int[][]::new))); // and at the tail
    }
    if (form != Form.HUB_CHOICE) {
      model.offer(new ArcLimits(ArcLimits.NEEDS_TRUCK, f, trucks));
      model.offer(new CutSetCuts(costs, spokes.z(), trucks));
    }
  }

  private double sent(int site) {
    return Arrays.stream(costs.flows()[site]).sum();
  }

  private static int[][] none(int n) {
    return Stream.generate(() -> IntStream.generate(() -> -1).limit(n).toArray())
        .limit(n)
        .toArray(int[][]::new);
  }
}
