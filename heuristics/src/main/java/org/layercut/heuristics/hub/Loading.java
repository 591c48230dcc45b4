package org.layercut.heuristics.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubNetwork;

/**
 * An HND solution under change: the paths of the goods between each two hubs, and the trucks that
 * they need. Hubs have slots from 0, and the pair or arc from p to q is p h + q. A copy shares the
 * paths, which never change.
 */
public final class Loading {
  /**
   * Loads drift as volumes are added and taken off; under this share of a truck they count as none.
   */
  private static final double DUST = 1e-9;

  private static final Path[] NONE = new Path[0];

  private record Path(int[] arcs, double volume) {}

  private final HubCosts costs;
  private final int[] hubs;
  private final int h;
  private final double[] length;
  private final Path[][] paths;
  private final double[] load;

  /** By arc, the same both ways. While goods are rerouted there may be more than the loads need. */
  private final int[] trucks;

  private int[] assignment;
  private double fixedCost;
  private double truckCost;
  private double detours;

  /** Without any goods yet. */
  Loading(HubCosts costs, int[] assignment) {
    this.costs = costs;
    hubs = HubCosts.hubs(assignment);
    h = hubs.length;
    length =
        IntStream.range(0, h * h)
            .mapToDouble(arc -> costs.truckCost(hubs[arc / h], hubs[arc % h]) / 2)
            .toArray();
    paths = new Path[h * h][];
    Arrays.fill(paths, NONE);
    load = new double[h * h];
    trucks = new int[h * h];
    this.assignment = assignment;
    fixedCost =
        IntStream.range(0, assignment.length)
            .mapToDouble(i -> costs.spoke()[i][assignment[i]])
            .sum();
  }

  Loading(Loading other) {
    costs = other.costs;
    hubs = other.hubs;
    h = other.h;
    length = other.length;
    paths = other.paths.clone();
    load = other.load.clone();
    trucks = other.trucks.clone();
    assignment = other.assignment;
    fixedCost = other.fixedCost;
    detours = other.detours;
  }

  int[] hubs() {
    return hubs;
  }

  int[] assignment() {
    return assignment;
  }

  /** As of the last {@link #settle}. */
  double cost() {
    return fixedCost + truckCost;
  }

  /** What the goods' detours would cost in full trucks. */
  double detours() {
    return detours;
  }

  /** The cost of one truck on one direction of an arc. */
  double length(int arc) {
    return length[arc];
  }

  int reverse(int arc) {
    return arc % h * h + arc / h;
  }

  int trucks(int arc) {
    return trucks[arc];
  }

  void setTrucks(int arc, int count) {
    trucks[arc] = count;
    trucks[reverse(arc)] = count;
  }

  /** In truckloads, as all volumes here. Negative on an overloaded arc. */
  double room(int arc) {
    return trucks[arc] - load[arc];
  }

  boolean uses(int pair, int arc) {
    for (Path path : paths[pair]) {
      for (int other : path.arcs) {
        if (other == arc) {
          return true;
        }
      }
    }
    return false;
  }

  void add(int pair, int[] arcs, double volume) {
    Path[] more = Arrays.copyOf(paths[pair], paths[pair].length + 1);
    more[more.length - 1] = new Path(arcs, volume);
    paths[pair] = more;
    detours += volume * detour(pair, arcs);
    for (int arc : arcs) {
      load[arc] += volume;
      if (room(arc) < -DUST) {
        setTrucks(arc, (int) Math.ceil(load[arc] - DUST));
      }
    }
  }

  /** Takes a pair's goods off their paths, and returns their volume. */
  double clear(int pair) {
    double volume = 0;
    for (Path path : paths[pair]) {
      volume += path.volume;
      detours -= path.volume * detour(pair, path.arcs);
      for (int arc : path.arcs) {
        load[arc] -= path.volume;
      }
    }
    paths[pair] = NONE;
    return volume;
  }

  /** Leaves a pair only this share of the volume on each path. */
  void shrink(int pair, double share) {
    Path[] old = paths[pair];
    clear(pair);
    for (Path path : old) {
      if (share > 0) {
        add(pair, path.arcs, share * path.volume);
      }
    }
  }

  double volume(int pair) {
    double volume = 0;
    for (Path path : paths[pair]) {
      volume += path.volume;
    }
    return volume;
  }

  /** The caller moves the site's goods. */
  void assign(int site, int hub) {
    fixedCost += costs.spoke()[site][hub] - costs.spoke()[site][assignment[site]];
    assignment = assignment.clone();
    assignment[site] = hub;
  }

  /** Sends idle trucks home, and adds up the costs. */
  Loading settle() {
    truckCost = 0;

    for (int p = 0; p < h; p++) {
      for (int q = 0; q < p; q++) {
        int arc = p * h + q;
        int back = q * h + p;
        if (trucks[arc] > 0 || load[arc] + load[back] > DUST) {
          trucks[arc] = (int) Math.ceil(Math.max(load[arc], load[back]) - DUST);
          trucks[back] = trucks[arc];
          truckCost += 2 * length[arc] * trucks[arc];
        }
      }
    }
    return this;
  }

  /** Each pair's paths are scaled to its true volume, which the search's sums have drifted from. */
  public HubNetwork network() {
    double[][] volumes = costs.between(assignment);
    List<HubNetwork.Flow> flows = new ArrayList<>();
    for (int pair = 0; pair < h * h; pair++) {
      double volume = volumes[hubs[pair / h]][hubs[pair % h]];
      for (Path path :
          paths[pair].length > 0 ? paths[pair] : new Path[] {new Path(new int[] {pair}, 1)}) {
        for (int arc : volume > 0 ? path.arcs : new int[0]) {
          flows.add(
              new HubNetwork.Flow(
                  hubs[pair / h] + 1,
                  hubs[arc / h] + 1,
                  hubs[arc % h] + 1,
                  paths[pair].length > 0 ? volume * path.volume / volume(pair) : volume));
        }
      }
    }
    return costs.network(assignment, flows);
  }

  private double detour(int pair, int[] arcs) {
    double detour = -length[pair];
    for (int arc : arcs) {
      detour += length[arc];
    }
    return detour;
  }
}
