package org.layercut.heuristics.inventory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Tables;

/**
 * The best schedule of one client while the others keep theirs: its days, routes, places and
 * quantities. A dynamic program runs from the last day to the first. Its state is the stock that
 * earlier days have to provide, and each visit brings as much of it as fits.
 */
final class ClientPlanner {
  private static final int MOST_LABELS = 24;

  /** A choice for the days from one on; {@code trip} is -1 if that day has no visit. */
  private record Label(
      double stock,
      double holding,
      double score,
      int trip,
      double quantity,
      @Nullable Label later) {}

  private final Supply supply;
  private final int vehicles;
  private final double penalty;
  private final double[] detours;
  private final int[] positions;
  private List<Label> front = new ArrayList<>();
  private List<Label> previous = new ArrayList<>();

  /** By day, what detours are multiplied by. */
  final double[] weights;

  /** What holding costs are multiplied by. */
  double thrift = 1;

  /** A price on stock itself, per unit and night, which leaves room on early days. */
  double stockPrice;

  /** The share of a vehicle's room that a visit may take, so that a later client finds some. */
  double share = 1;

  ClientPlanner(Supply supply) {
    this.supply = supply;
    vehicles = supply.vehicles();
    detours = new double[supply.days() * vehicles];
    positions = new int[detours.length];
    weights = new double[supply.days()];
    penalty =
        1
            + 2.0 * supply.size() * supply.days() * Tables.magnitude(supply.distances())
            + Tables.entries(
                    Tables.of(supply.size(), supply.days(), (v, t) -> supply.holding(v, 0, t)))
                .sum();
    reset();
  }

  /** More than any feasible plan costs. */
  double penalty() {
    return penalty;
  }

  /** Back to the true costs. */
  void reset() {
    Arrays.fill(weights, 1);
    thrift = 1;
    stockPrice = 0;
    share = 1;
  }

  /** Puts a client that is on no route into the timetable. */
  void plan(Timetable timetable, int client) {
    findPlaces(timetable, client);
    double total = supply.demand(client, 0, supply.days());
    front.clear();
    front.add(new Label(0, 0, 0, -1, 0, null));
    for (int day = supply.days() - 1; day >= 0; day--) {
      List<Label> labels = front;
      front = previous;
      previous = labels;
      front.clear();
      for (Label label : labels) {
        extend(timetable, client, day, label, 1e-12 * total);
      }
    }
    Label best = front.get(0);
    double[] delivered = new double[supply.days()];
    for (Label label = best; label != null; label = label.later) {
      if (label.trip >= 0) {
        delivered[label.trip / vehicles] = label.quantity;
        timetable.insert(client, label.trip, positions[label.trip], label.quantity);
      }
    }
    timetable.setClient(
        client,
        delivered,
        best.holding + (best.stock > 0 ? penalty * (1 + best.stock / total) : 0),
        best.stock > 0);
  }

  private void extend(Timetable timetable, int client, int day, Label label, double crumb) {
    double wanted = label.stock + supply.demands()[client][day];
    add(label, client, day, wanted, -1, 0);
    for (int trip = day * vehicles; trip < (day + 1) * vehicles; trip++) {
      double room = share * Math.max(0, supply.capacity() - timetable.loads[trip]);
      if (detours[trip] < 0
          || (room > crumb && wanted > 0 && detours[trip] < Double.POSITIVE_INFINITY)) {
        add(
            label,
            client,
            day,
            wanted <= room + crumb ? 0 : wanted - room,
            trip,
            wanted <= room + crumb ? wanted : room);
      }
    }
  }

  /** Keeps the front sorted by rising stock and falling score. */
  private void add(Label later, int client, int day, double stock, int trip, double quantity) {
    double holding = day > 0 && stock > 0 ? overnight(client, day, stock) : 0;
    double score =
        later.score
            + thrift * holding
            + stockPrice * stock
            + (trip < 0 ? 0 : weights[day] * detours[trip]);
    int at = 0;
    for (; at < front.size() && front.get(at).stock <= stock; at++) {
      if (front.get(at).score <= score) {
        return;
      }
    }
    at -= at > 0 && front.get(at - 1).stock == stock ? 1 : 0;
    while (at < front.size() && front.get(at).score >= score) {
      front.remove(at);
    }
    front.add(at, new Label(stock, later.holding + holding, score, trip, quantity, later));
    if (front.size() > MOST_LABELS) {
      front.remove(MOST_LABELS);
    }
  }

  /** What it costs to have a stock a day before this one, if the oldest stock is used first. */
  private double overnight(int client, int day, double stock) {
    if (supply.instance().hasDailyRates()) {
      return stock * supply.perUnit(client, 0, 1);
    }
    double cost = 0;
    double rest = stock;
    for (int t = day; t < supply.days() && rest > 0; t++) {
      double part = Math.min(rest, supply.demands()[client][t]);
      cost += part * (supply.perUnit(client, day - 1, t) - supply.perUnit(client, day, t));
      rest -= part;
    }
    return cost;
  }

  /** Of a day's idle vehicles only the first is offered. */
  private void findPlaces(Timetable timetable, int client) {
    double[] from = supply.distances()[client];
    for (int trip = 0, idleDay = -1; trip < detours.length; trip++) {
      int[] route = timetable.routes[trip];
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0, last = 0; k <= route.length; k++) {
        int next = k < route.length ? route[k] : 0;
        double detour = from[last] + from[next] - supply.distances()[last][next];
        if (detour < least) {
          least = detour;
          positions[trip] = k;
        }
        last = next;
      }
      detours[trip] =
          route.length == 0 && idleDay == trip / vehicles ? Double.POSITIVE_INFINITY : least;
      idleDay = route.length == 0 ? trip / vehicles : idleDay;
    }
  }
}
