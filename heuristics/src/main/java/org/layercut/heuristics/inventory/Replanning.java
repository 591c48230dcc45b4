package org.layercut.heuristics.inventory;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Landscape;
import org.layercut.heuristics.search.Nearest;
import org.layercut.heuristics.search.Shuffles;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * Ruin and recreate on real tour costs. A step takes neighbouring clients off all days and plans
 * each again with the {@link ClientPlanner}. Since no single client pays for a new tour, some steps
 * make a day cheap or dear for a while, or move whole days.
 */
public final class Replanning implements Landscape<Timetable> {
  private static final int MOST_RUINED = 12;
  private static final int KICKS_PER_STOP = 10;

  /** In mean costs of a visit's edge. */
  private static final double TEMPERATURE = 0.5;

  private final Supply supply;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final ClientPlanner planner;
  private final int clients;
  private final int days;
  private final int vehicles;

  /** By node, all clients, the nearest first. */
  private final int[][] nearest;

  public Replanning(Supply supply, SplittableRandom random, Deadline deadline) {
    this.supply = supply;
    this.random = random;
    this.deadline = deadline;
    planner = new ClientPlanner(supply);
    clients = supply.size() - 1;
    days = supply.days();
    vehicles = supply.vehicles();
    nearest = new int[supply.size()][0];
  }

  /** With tours at a random interval, the first clients of which hardly pay for them. */
  @Override
  public Timetable construct() {
    Timetable timetable = new Timetable(supply);
    double interval = Math.pow(days + 0.5, random.nextDouble());
    Arrays.setAll(
        planner.weights,
        s -> s == 0 || (int) (s / interval) > (int) ((s - 1) / interval) ? 0.05 : 10);
    planAll(timetable, Shuffles.range(1, clients + 1, random));
    if (!timetable.isFeasible()) {
      timetable = new Timetable(supply);
      planner.stockPrice = planner.penalty();
      planAll(timetable, largestFirst(Shuffles.range(1, clients + 1, random)));
    }
    return settle(timetable, 0);
  }

  /** Plans every client on these routes, which are by day and vehicle and need not be feasible. */
  public Timetable from(int[][][] routes) {
    Timetable timetable = new Timetable(supply);
    for (int s = 0; s < days; s++) {
      for (int k = 0; k < Math.min(vehicles, routes[s].length); k++) {
        timetable.setRoute(s * vehicles + k, routes[s][k]);
      }
    }
    return settle(settle(timetable, 1), 0);
  }

  @Override
  public double cost(Timetable timetable) {
    return timetable.cost();
  }

  @Override
  public double temperature(Timetable timetable) {
    return TEMPERATURE
        * Arrays.stream(timetable.routes).mapToDouble(supply::length).sum()
        / (1 + Arrays.stream(timetable.routes).mapToInt(route -> route.length).sum());
  }

  @Override
  public Timetable shake(Timetable old) {
    if (clients == 0) {
      return old;
    }
    Timetable timetable = new Timetable(old);
    if (days > 1 && random.nextInt(10 + 2 * clients) == 0) {
      return moveDay(timetable);
    }
    int[] lacking = old.lacking();
    boolean wide = random.nextInt(20) == 0;
    int[] ruined =
        ruin(
            old,
            lacking,
            1 + random.nextInt(Math.min(clients, wide ? 4 * MOST_RUINED : MOST_RUINED)));
    timetable.remove(Bits.of(clients + 1, ruined));
    boolean biased = wide || random.nextInt(3) == 0;
    if (biased) {
      bias();
    }
    planner.stockPrice = lacking.length > 0 && random.nextBoolean() ? planner.penalty() : 0;
    planAll(timetable, ruined);
    if (biased) {
      replan(timetable, ruined);
    }
    return timetable;
  }

  @Override
  public Timetable descend(Timetable timetable) {
    Timetable settled = settle(new Timetable(timetable), KICKS_PER_STOP);
    return settled.cost() < timetable.cost() ? settled : timetable;
  }

  /**
   * The clients nearest to one, or a stretch of a route with a few of those, in the order in which
   * to plan them.
   */
  private int[] ruin(Timetable timetable, int[] lacking, int count) {
    int seed =
        lacking.length > 0 ? lacking[random.nextInt(lacking.length)] : 1 + random.nextInt(clients);
    long[] chosen = Bits.of(clients + 1, seed);
    int[] route = timetable.routes[random.nextInt(timetable.routes.length)];
    int stretch =
        lacking.length == 0 && random.nextBoolean()
            ? Math.min(route.length, random.nextInt(count + 1))
            : 0;
    if (stretch > 0) {
      Bits.remove(chosen, seed);
      int start = random.nextInt(route.length - stretch + 1);
      IntStream.range(start, start + stretch).forEach(k -> Bits.add(chosen, route[k]));
      seed = route[start];
    }
    // Clients far apart can compete for a vehicle.
    boolean scattered = supply.isLimited() && random.nextInt(4) == 0;
    for (int k = 0; k < count - stretch; k++) {
      Bits.add(
          chosen, scattered && 2 * k >= count ? 1 + random.nextInt(clients) : nearest(seed)[k]);
    }
    int[] order = Shuffles.shuffle(Bits.members(chosen), random);
    return lacking.length > 0 && random.nextBoolean() ? largestFirst(order) : order;
  }

  private int[] nearest(int node) {
    if (nearest[node].length == 0) {
      nearest[node] =
          Nearest.of(
              IntStream.rangeClosed(1, clients), v -> supply.distances()[node][v], 4 * MOST_RUINED);
    }
    return nearest[node];
  }

  private int[] largestFirst(int[] order) {
    int horizon = 1 + random.nextInt(days);
    return Nearest.of(Arrays.stream(order), v -> -supply.demand(v, 0, horizon), order.length);
  }

  /**
   * Makes one day cheap, another dear, or both; or changes what stock is worth, or how much room is
   * taken.
   */
  private void bias() {
    int kind = random.nextInt(4);
    int day = random.nextInt(days);
    planner.weights[Math.floorMod(day + (random.nextBoolean() ? 1 : -1), days)] =
        kind == 1 || kind == 2 ? 1 + 4 * random.nextDouble() : 1;
    planner.weights[day] = kind < 2 ? 0.7 * random.nextDouble() : 1;
    planner.thrift = kind == 3 ? Math.exp(random.nextDouble(-1.5, 1.5)) : 1;
    planner.share = supply.isLimited() && random.nextInt(4) == 0 ? random.nextInt(4, 12) / 12.0 : 1;
  }

  /**
   * Gives a day the routes of another, exchanges two days' routes, or takes a vehicle off; then
   * plans every client again.
   */
  private Timetable moveDay(Timetable timetable) {
    int day = random.nextInt(days);
    int kind = random.nextInt(3);
    int other =
        kind == 0
            ? random.nextInt(days)
            : Math.floorMod(day + (random.nextBoolean() ? 1 : -1), days);
    for (int k = 0, idle = random.nextInt(vehicles); k < vehicles; k++) {
      int[] own = timetable.routes[day * vehicles + k];
      timetable.setRoute(
          day * vehicles + k,
          kind < 2 ? timetable.routes[other * vehicles + k] : k == idle ? new int[0] : own);
      if (kind == 1) {
        timetable.setRoute(other * vehicles + k, own);
      }
      timetable.weigh(day * vehicles + k);
      timetable.weigh(other * vehicles + k);
    }
    replan(timetable, Shuffles.range(1, clients + 1, random));
    replan(timetable, Shuffles.range(1, clients + 1, random));
    return timetable;
  }

  /** Shortens every route, and plans every client again. */
  private Timetable settle(Timetable timetable, int kicksPerStop) {
    for (int trip = 0; trip < timetable.routes.length; trip++) {
      int[] route = timetable.routes[trip];
      timetable.setRoute(
          trip,
          TourSearch.improve(
              supply.distances(), route, kicksPerStop * route.length, random, deadline));
    }
    replan(timetable, Shuffles.range(1, clients + 1, random));
    return timetable;
  }

  private void planAll(Timetable timetable, int[] order) {
    for (int client : order) {
      planner.plan(timetable, client);
    }
    planner.reset();
  }

  private void replan(Timetable timetable, int[] order) {
    for (int client : order) {
      timetable.remove(Bits.of(clients + 1, client));
      planner.plan(timetable, client);
    }
  }
}
