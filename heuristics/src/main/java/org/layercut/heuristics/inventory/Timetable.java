package org.layercut.heuristics.inventory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Ints;

/**
 * Routes and quantities under local search. Copies share their inner arrays, which are replaced and
 * never changed.
 */
public final class Timetable {
  private static final int[] EMPTY = new int[0];

  private final Supply supply;
  private final int vehicles;

  /** By trip: vehicle k on day s is trip s * vehicles + k. */
  final int[][] routes;

  final double[] loads;

  /** By client and day. */
  private final double[][] quantities;

  /** By client, its holding cost and the penalty for what it lacks. */
  private final double[] charges;

  private final boolean[] lacking;
  private final double[] lengths;

  /** Without any visit; every client has to be planned. */
  Timetable(Supply supply) {
    this.supply = supply;
    vehicles = supply.vehicles();
    routes = new int[supply.days() * vehicles][0];
    loads = new double[routes.length];
    lengths = new double[routes.length];
    quantities = new double[supply.size()][supply.days()];
    charges = new double[supply.size()];
    lacking = new boolean[supply.size()];
  }

  Timetable(Timetable other) {
    supply = other.supply;
    vehicles = other.vehicles;
    routes = other.routes.clone();
    loads = other.loads.clone();
    lengths = other.lengths.clone();
    quantities = other.quantities.clone();
    charges = other.charges.clone();
    lacking = other.lacking.clone();
  }

  public double cost() {
    double cost = 0;
    for (double charge : charges) {
      cost += charge;
    }
    for (int trip = 0; trip < routes.length; trip++) {
      if (Double.isNaN(lengths[trip])) {
        lengths[trip] = supply.length(routes[trip]);
      }
      cost += lengths[trip];
    }
    return cost;
  }

  /** The clients whose demands are not met. */
  int[] lacking() {
    Ints clients = new Ints();
    for (int v = 1; v < lacking.length; v++) {
      if (lacking[v]) {
        clients.add(v);
      }
    }
    return clients.toArray();
  }

  boolean isFeasible() {
    return lacking().length == 0;
  }

  /** By day and vehicle. */
  public int[][][] routes() {
    return IntStream.range(0, supply.days())
        .mapToObj(s -> Arrays.copyOfRange(routes, s * vehicles, (s + 1) * vehicles))
        .toArray(int[][][]::new);
  }

  /** Takes the clients off all routes. They have to be planned again. */
  void remove(long[] clients) {
    for (int trip = 0; trip < routes.length; trip++) {
      int[] route = routes[trip];
      int gone = 0;
      for (int v : route) {
        gone += Bits.has(clients, v) ? 1 : 0;
      }
      if (gone > 0) {
        int[] kept = gone == route.length ? EMPTY : new int[route.length - gone];
        int size = 0;
        for (int v : route) {
          if (!Bits.has(clients, v)) {
            kept[size++] = v;
          }
        }
        setRoute(trip, kept);
        weigh(trip);
      }
    }
  }

  void insert(int client, int trip, int position, double quantity) {
    int[] route = routes[trip];
    int[] longer = Arrays.copyOf(route, route.length + 1);
    System.arraycopy(route, position, longer, position + 1, route.length - position);
    longer[position] = client;
    setRoute(trip, longer);
    loads[trip] += quantity;
  }

  void setClient(int client, double[] delivered, double charge, boolean lacks) {
    quantities[client] = delivered;
    charges[client] = charge;
    lacking[client] = lacks;
  }

  /** Sets the order of a trip, or its clients if they are planned again afterwards. */
  void setRoute(int trip, int[] route) {
    routes[trip] = route;
    lengths[trip] = Double.NaN;
  }

  /** Recomputes a trip's load from its clients' quantities. */
  void weigh(int trip) {
    double load = 0;
    for (int v : routes[trip]) {
      load += quantities[v][trip / vehicles];
    }
    loads[trip] = load;
  }
}
