package org.layercut.instances.hub;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.layercut.instances.Verdict;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tables;

/**
 * Checks a hub network against the problem's definition, flows included, and adds up its three
 * costs.
 */
record HubChecker(HubInstance instance, HubNetwork network) {
  /**
   * Flows come from an LP: a balance may be off by this share of its origin's volume, and a lane
   * overloaded by this share.
   */
  private static final double TOLERANCE = 1e-6;

  Verdict check() {
    int n = instance.size();
    List<Integer> assignment = network.assignment();
    if (assignment.size() != n) {
      return Verdict.reject("the assignment has " + assignment.size() + " sites, not " + n);
    }
    for (int site = 1; site <= n; site++) {
      if (!isHub(assignment.get(site - 1))) {
        return Verdict.reject(
            "site " + site + " is assigned to " + assignment.get(site - 1) + ", which is no hub");
      }
    }
    double spokes = 0;
    double direct = 0;
    double[][] between = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int p = assignment.get(i) - 1;
        int q = assignment.get(j) - 1;
        spokes +=
            instance.flow(i, j)
                * (instance.rates().collection() * instance.distance(i, p)
                    + instance.rates().distribution() * instance.distance(q, j));
        direct += instance.flow(i, j) * instance.rates().discount() * instance.distance(p, q);
        between[p][q] += p == q ? 0 : instance.flow(i, j);
      }
    }
    if (instance.truckCapacity().isEmpty()) {
      return network.lanes().isEmpty() && network.flows().isEmpty()
          ? total(spokes, direct)
          : Verdict.reject("a chlp has no trucks, and its flows go directly");
    }
    Optional<String> fault = laneFault().or(() -> balanceFault(between));
    return fault.isPresent()
        ? Verdict.reject(fault.get())
        : total(spokes, network.lanes().stream().mapToDouble(this::cost).sum());
  }

  private boolean isHub(int id) {
    return id >= 1 && id <= instance.size() && network.assignment().get(id - 1) == id;
  }

  private double cost(HubNetwork.Lane lane) {
    return (double) lane.trucks()
        * instance.truckCapacity().orElseThrow()
        * instance.rates().discount()
        * (instance.distance(lane.from() - 1, lane.to() - 1)
            + instance.distance(lane.to() - 1, lane.from() - 1));
  }

  private Optional<String> laneFault() {
    Map<List<Integer>, Double> room = new HashMap<>();
    for (HubNetwork.Lane lane : network.lanes()) {
      if (!isHub(lane.from())
          || !isHub(lane.to())
          || lane.from() == lane.to()
          || lane.trucks() < 0) {
        return Optional.of(
            "the lane " + lane.from() + "-" + lane.to() + " must join two hubs with some trucks");
      }
      double capacity =
          (double) lane.trucks() * instance.truckCapacity().orElseThrow() * (1 + TOLERANCE);
      room.merge(List.of(lane.from(), lane.to()), capacity, Double::sum);
      room.merge(List.of(lane.to(), lane.from()), capacity, Double::sum);
    }
    for (HubNetwork.Flow flow : network.flows()) {
      if (!isHub(flow.origin())
          || !isHub(flow.from())
          || !isHub(flow.to())
          || !(flow.volume() >= 0)) {
        return Optional.of(
            "the flow from "
                + flow.from()
                + " to "
                + flow.to()
                + " must be between hubs, from a hub, and not negative");
      }
      if (room.merge(List.of(flow.from(), flow.to()), -flow.volume(), Double::sum) < 0) {
        return Optional.of(
            "the trucks from " + flow.from() + " to " + flow.to() + " cannot carry its flows");
      }
    }
    return Optional.empty();
  }

  /** Of each origin's goods, a hub must keep what its sites get. */
  private Optional<String> balanceFault(double[][] between) {
    // Even a hub that sends nothing may have round-off in a circle of flows.
    double crumb =
        1e-10 * Tables.entries(Tables.of(instance.size(), instance.size(), instance::flow)).sum();
    double[][] kept = new double[instance.size()][instance.size()];
    for (HubNetwork.Flow flow : network.flows()) {
      kept[flow.origin() - 1][flow.to() - 1] += flow.volume();
      kept[flow.origin() - 1][flow.from() - 1] -= flow.volume();
    }
    for (int origin : network.hubs()) {
      double slack = TOLERANCE * Arrays.stream(between[origin - 1]).sum() + crumb;
      for (int hub : network.hubs()) {
        if (hub != origin
            && Math.abs(kept[origin - 1][hub - 1] - between[origin - 1][hub - 1]) > slack) {
          return Optional.of(
              "hub "
                  + hub
                  + " gets "
                  + Decimals.exact(kept[origin - 1][hub - 1])
                  + " from hub "
                  + origin
                  + ", but needs "
                  + Decimals.exact(between[origin - 1][hub - 1]));
        }
      }
    }
    return Optional.empty();
  }

  private Verdict total(double spokes, double mainhaul) {
    double hubs = network.hubs().stream().mapToDouble(hub -> instance.hubCost(hub - 1)).sum();
    double total = hubs + spokes + mainhaul;
    boolean wrong =
        network
            .costs()
            .filter(
                parts ->
                    Math.abs(parts.hubs() - hubs)
                            + Math.abs(parts.spokes() - spokes)
                            + Math.abs(parts.mainhaul() - mainhaul)
                        > TOLERANCE * total)
            .isPresent();
    return wrong
        ? Verdict.reject(
            "the stated parts of the cost are wrong; they are "
                + Decimals.exact(hubs)
                + ", "
                + Decimals.exact(spokes)
                + " and "
                + Decimals.exact(mainhaul))
        : Verdict.accept(total);
  }
}
