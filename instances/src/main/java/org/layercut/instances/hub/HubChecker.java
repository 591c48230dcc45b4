package org.layercut.instances.hub;

import java.util.List;
import java.util.Optional;
import org.layercut.instances.Verdict;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tolerance;

/**
 * Checks a hub network against the problem's definition, flows included, and adds up its three
 * costs.
 */
record HubChecker(HubInstance instance, HubNetwork network) {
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
    Optional<String> fault = laneFault().or(() -> new Carriage(instance, network).fault(between));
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
    for (HubNetwork.Lane lane : network.lanes()) {
      if (!isHub(lane.from())
          || !isHub(lane.to())
          || lane.from() == lane.to()
          || lane.trucks() < 0) {
        return Optional.of(
            "the lane " + lane.from() + "-" + lane.to() + " must join two hubs with some trucks");
      }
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
                        > Tolerance.GAP * total)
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
