package org.layercut.instances.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.layercut.instances.Solution;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;

/**
 * Internal. An HND or CHLP instance as solvers see it. An assignment gives each site's hub. Nobody
 * writes to the arrays.
 *
 * @param spoke by site and hub: the cost of all the site's collection and distribution; on the
 *     diagonal, of opening the hub
 * @param transfer between two hubs, per volume
 * @param volumes by site, what its spoke costs per distance
 * @param capacity of a truck; 0 in the CHLP
 * @param excess the volume that may find no truck
 * @param instance what the costs stand for, or relax
 */
public record HubCosts(
    double[][] spoke,
    double[][] transfer,
    double[][] flows,
    double[] volumes,
    double capacity,
    double excess,
    HubInstance instance) {
  public static HubCosts of(HubInstance instance) {
    int n = instance.size();
    double[][] flows = Tables.of(n, n, instance::flow);
    double[] sent = IntStream.range(0, n).mapToDouble(i -> Arrays.stream(flows[i]).sum()).toArray();
    double[] received =
        IntStream.range(0, n)
            .mapToDouble(j -> Arrays.stream(flows).mapToDouble(row -> row[j]).sum())
            .toArray();
    HubInstance.Rates rates = instance.rates();
    return new HubCosts(
        Tables.of(
            n,
            n,
            (i, k) ->
                i == k
                    ? instance.hubCost(i)
                    : rates.collection() * sent[i] * instance.distance(i, k)
                        + rates.distribution() * received[i] * instance.distance(k, i)),
        Tables.of(n, n, (k, l) -> rates.discount() * instance.distance(k, l)),
        Tables.of(n, n, (i, j) -> i == j ? 0 : flows[i][j]),
        IntStream.range(0, n)
            .mapToDouble(i -> rates.collection() * sent[i] + rates.distribution() * received[i])
            .toArray(),
        instance.truckCapacity().orElse(0),
        instance.excess(),
        instance);
  }

  public int size() {
    return spoke.length;
  }

  public boolean hasTrucks() {
    return capacity > 0;
  }

  /** Of one truck's round trip. */
  public double truckCost(int p, int q) {
    return capacity * (transfer[p][q] + transfer[q][p]);
  }

  /** The trucks that carry a load. */
  public long trucks(double load) {
    return load <= excess ? 0 : (long) Math.ceil((load - excess) / capacity);
  }

  /**
   * A CHLP that no HND solution costs less in: goods pay half a round trip, on the shortest way.
   * For a CHLP, itself.
   */
  public HubCosts relaxed(Deadline deadline) {
    return hasTrucks()
        ? new HubCosts(
            spoke,
            Tables.shortestPaths(
                Tables.of(size(), size(), (k, l) -> (transfer[k][l] + transfer[l][k]) / 2),
                deadline),
            flows,
            volumes,
            0,
            0,
            instance)
        : this;
  }

  public static int[] hubs(int[] assignment) {
    return IntStream.range(0, assignment.length).filter(v -> assignment[v] == v).toArray();
  }

  /** The volumes from hub to hub, by their sites; 0 on the diagonal. */
  public double[][] between(int[] assignment) {
    double[][] volumes = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        volumes[assignment[i]][assignment[j]] += assignment[i] == assignment[j] ? 0 : flows[i][j];
      }
    }
    return volumes;
  }

  /** The solution in which all goods go directly from hub to hub. */
  public HubNetwork direct(int[] assignment) {
    double[][] volumes = between(assignment);
    List<HubNetwork.Flow> direct = new ArrayList<>();
    for (int p : hubs(assignment)) {
      for (int q : hubs(assignment)) {
        if (volumes[p][q] > 0) {
          direct.add(new HubNetwork.Flow(p + 1, p + 1, q + 1, volumes[p][q]));
        }
      }
    }
    return network(assignment, direct);
  }

  /**
   * The solution with these flows, which are merged by origin and arc, and with the trucks that
   * they need. Noise in the flows gets no truck of its own, if the checker agrees.
   */
  public HubNetwork network(int[] assignment, List<HubNetwork.Flow> parts) {
    double lanes = Math.pow(hubs(assignment).length, 2);
    HubNetwork full = network(assignment, parts, load -> load + excess - excess / lanes);
    HubNetwork lean =
        hasTrucks() ? network(assignment, parts, load -> (1 - Tolerance.STATED) * load) : full;
    return !lean.lanes().equals(full.lanes()) && instance.check(lean).feasible() ? lean : full;
  }

  /** With trucks for what counts of each lane's load. */
  private HubNetwork network(
      int[] assignment, List<HubNetwork.Flow> parts, DoubleUnaryOperator counted) {
    Map<List<Integer>, Double> merged = new LinkedHashMap<>();
    double[][] load = new double[size()][size()];
    for (HubNetwork.Flow flow : parts) {
      merged.merge(List.of(flow.origin(), flow.from(), flow.to()), flow.volume(), Double::sum);
      load[flow.from() - 1][flow.to() - 1] += flow.volume();
    }
    List<HubNetwork.Lane> lanes = new ArrayList<>();
    double mainhaul = 0;
    int[] hubs = hubs(assignment);
    for (int p : hubs) {
      for (int q : hubs) {
        long trucks =
            hasTrucks() && p < q
                ? trucks(counted.applyAsDouble(Math.max(load[p][q], load[q][p])))
                : 0;
        mainhaul += hasTrucks() ? (double) trucks * truckCost(p, q) : load[p][q] * transfer[p][q];
        if (trucks > 0) {
          lanes.add(new HubNetwork.Lane(p + 1, q + 1, trucks));
        }
      }
    }
    double spokes =
        IntStream.range(0, size())
            .filter(v -> assignment[v] != v)
            .mapToDouble(v -> spoke[v][assignment[v]])
            .sum();
    return new HubNetwork(
        Arrays.stream(assignment).mapToObj(hub -> hub + 1).toList(),
        lanes,
        merged.entrySet().stream()
            .filter(entry -> hasTrucks())
            .map(
                entry ->
                    new HubNetwork.Flow(
                        entry.getKey().get(0),
                        entry.getKey().get(1),
                        entry.getKey().get(2),
                        entry.getValue()))
            .toList(),
        Optional.of(
            new HubNetwork.CostParts(
                Arrays.stream(hubs).mapToDouble(hub -> spoke[hub][hub]).sum(), spokes, mainhaul)),
        instance.sites().names());
  }

  /** The inverse of {@link #network}, as far as it goes. */
  public static int[] assignment(Solution solution) {
    return ((HubNetwork) solution).assignment().stream().mapToInt(id -> id - 1).toArray();
  }
}
