package org.layercut.instances.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.Verdict;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tolerance;

/** Recomputes the feasibility and cost of one delivery plan. */
final class InventoryChecker {
  /** A site's deliveries may miss its total demand by this share. */
  private static final double TOLERANCE = 1e-9;

  private final InventoryInstance instance;
  private final boolean[][] visited;
  private final double[][] delivered;

  /** By site and day of use, the goods that deliveries name a day for. */
  private final double[][] earmarked;

  private double routing;
  private double holding;

  /** How much more of the goods may find no vehicle. */
  private double allowance;

  InventoryChecker(InventoryInstance instance) {
    this.instance = instance;
    allowance = instance.excess();
    visited = new boolean[instance.size()][instance.days()];
    delivered = new double[instance.size()][instance.days()];
    earmarked = new double[instance.size()][instance.days()];
  }

  Verdict check(DeliveryPlan plan) {
    if (plan.days().size() != instance.days()) {
      return Verdict.reject("the plan has " + plan.days().size() + " days, not " + instance.days());
    }
    Optional<String> fault = Optional.empty();
    for (int day = 0; day < instance.days() && fault.isEmpty(); day++) {
      String prefix = "day " + (day + 1) + ": ";
      fault = drive(plan.days().get(day), day).map(cause -> prefix + cause);
    }
    for (int site = 0; site < instance.size() && fault.isEmpty(); site++) {
      fault = consume(site);
    }
    double total = routing + holding;
    return fault
        .or(
            () ->
                plan.costs()
                    .filter(
                        claimed ->
                            !(Math.abs(claimed.routing() - routing)
                                    + Math.abs(claimed.holding() - holding)
                                <= Tolerance.GAP * total))
                    .map(
                        claimed ->
                            "routing costs "
                                + Decimals.exact(routing)
                                + " and holding "
                                + Decimals.exact(holding)
                                + ", not what the plan says"))
        .map(Verdict::reject)
        .orElseGet(() -> Verdict.accept(total));
  }

  private Optional<String> drive(List<DeliveryPlan.Trip> trips, int day) {
    if (trips.size() > instance.fleet().vehicles()) {
      return Optional.of(trips.size() + " routes for " + instance.fleet().vehicles() + " vehicles");
    }
    return trips.stream().map(trip -> drive(trip, day)).flatMap(Optional::stream).findFirst();
  }

  private Optional<String> drive(DeliveryPlan.Trip trip, int day) {
    List<Integer> route = trip.route();
    int depot = instance.depot() + 1;
    int stops = route.size() - 2;
    if (stops < 1 || route.get(0) != depot || route.get(stops + 1) != depot) {
      return Optional.of("a route goes from the depot " + depot + " over clients back to it");
    }
    if (trip.quantities().size() != stops
        || !(trip.forDays().isEmpty() || trip.forDays().size() == stops)) {
      return Optional.of("a route needs one quantity for each of its " + stops + " clients");
    }
    for (int k = 1; k <= stops; k++) {
      Optional<String> fault =
          unload(
              route.get(k),
              trip.quantities().get(k - 1),
              trip.forDays().isEmpty() ? List.of() : trip.forDays().get(k - 1),
              day);
      if (fault.isPresent()) {
        return fault;
      }
      routing += instance.distance(route.get(k - 1) - 1, route.get(k) - 1);
    }
    routing += instance.distance(route.get(stops) - 1, depot - 1);
    double load = trip.quantities().stream().mapToDouble(quantity -> quantity).sum();
    return exceedsAllowance(load - instance.fleet().capacity())
        ? Optional.of("a route carries " + Decimals.exact(load) + ", more than a vehicle holds")
        : Optional.empty();
  }

  private Optional<String> unload(int id, double quantity, List<Double> forDays, int day) {
    int site = id - 1;
    if (site < 0 || site >= instance.size() || site == instance.depot() || visited[site][day]) {
      return Optional.of(id + " is no client, or is visited twice");
    }
    visited[site][day] = true;
    if (!(quantity >= 0 && Double.isFinite(quantity))) {
      return Optional.of("the quantity for " + id + " is negative");
    }
    if (forDays.isEmpty()) {
      delivered[site][day] = quantity;
      return Optional.empty();
    }
    return earmark(site, quantity, forDays, day)
        ? Optional.empty()
        : Optional.of(
            "forDays must share the quantity for " + id + " among this day and later ones");
  }

  private boolean earmark(int site, double quantity, List<Double> forDays, int day) {
    if (forDays.size() != instance.days()) {
      return false;
    }
    double rest = quantity;
    for (int used = 0; used < instance.days(); used++) {
      double part = forDays.get(used);
      if (!(part >= 0) || (used < day && part > 0)) {
        return false;
      }
      earmarked[site][used] += part;
      holding += part > 0 ? part * instance.holdingCost(site, day, used) : 0;
      rest -= part;
    }
    return Math.abs(rest) <= TOLERANCE * quantity && !exceedsAllowance(-rest);
  }

  private boolean exceedsAllowance(double missing) {
    allowance -= Math.max(0, missing);
    return allowance < 0;
  }

  /** What no delivery is earmarked for comes from the oldest stock. */
  private Optional<String> consume(int site) {
    double[] stock = delivered[site];
    double total =
        IntStream.range(0, instance.days()).mapToDouble(day -> instance.demand(site, day)).sum();
    double slack = instance.hasWholeGoods() ? Math.min(0.5, TOLERANCE * total) : TOLERANCE * total;
    double surplus = 0;
    for (int day = 0, oldest = 0; day < instance.days(); day++) {
      double wanted = instance.demand(site, day) - earmarked[site][day];
      surplus += Math.max(0, -wanted);
      while (wanted > 0 && oldest <= day) {
        double taken = Math.min(wanted, stock[oldest]);
        // Crumbs of round-off are not charged.
        holding += taken > 1e-4 * slack ? taken * instance.holdingCost(site, oldest, day) : 0;
        wanted -= taken;
        stock[oldest] -= taken;
        oldest += stock[oldest] > 0 ? 0 : 1;
      }
      if (wanted > slack || exceedsAllowance(wanted)) {
        return Optional.of(
            "site " + (site + 1) + " lacks " + Decimals.exact(wanted) + " on day " + (day + 1));
      }
    }
    return surplus + Arrays.stream(stock).sum() > slack
        ? Optional.of("site " + (site + 1) + " gets more than it uses")
        : Optional.empty();
  }
}
