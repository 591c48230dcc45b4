package org.layercut.heuristics.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.heuristics.search.SubgradientAscent;
import org.layercut.heuristics.search.Vnd;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Bits;

/**
 * ADD and DELETE under capacities (Tang 2021, 3.5). Each day's knapsack constraint is dualised, and
 * the subgradient steps (3.7) and (3.8) run until the tree respects it. A move is kept only if
 * every day's deliveries can be packed into the vehicles.
 */
public record CapacitatedOperations(TreeOperations search) {
  private static final int MOST_STEPS = 30;
  private static final int PATIENCE = 3;

  /**
   * 3.5.3: everyone is visited, but only once the fleet cannot bring the next day's demand along.
   */
  public Visits sparseStart() {
    Supply supply = search.prizes().supply();
    Visits visits = Visits.everyone(supply, day -> true);
    for (int day = 1; day < supply.days(); day++) {
      Visits fewer = visits.with(day, Bits.empty(supply.size()));
      int latest =
          IntStream.range(0, day).filter(s -> Bits.count(fewer.clients()[s]) > 0).max().orElse(0);
      visits = FleetRoutes.pack(fewer, latest).isPresent() ? fewer : visits;
    }
    return visits;
  }

  /** Makes the best of the allowed moves, again and again. */
  public Visits improve(Visits start, boolean adds, boolean deletes) {
    return Vnd.descend(start, List.of(visits -> best(visits, adds, deletes)), search.deadline());
  }

  private Optional<Visits> best(Visits visits, boolean adds, boolean deletes) {
    return search.best(
        visits,
        search
            .days()
            .boxed()
            .flatMap(
                s ->
                    Stream.concat(
                        adds ? add(visits, s).stream() : Stream.empty(),
                        deletes ? delete(visits, s).stream() : Stream.empty())));
  }

  /** (3.4)-(3.6). */
  private Optional<Visits> add(Visits visits, int s) {
    return dualised(
        visits,
        s,
        visits,
        v -> true,
        (v, lambda) -> visits.penalty(v, s) - lambda[s] * visits.delivery(v, s));
  }

  /** (3.9)-(3.11). */
  private Optional<Visits> delete(Visits visits, int s) {
    return dualised(
        visits,
        s,
        visits.with(s, Bits.empty(visits.supply().size())),
        v -> visits.has(v, s),
        (v, lambda) ->
            visits.penalty(v, s)
                + (visits.latest(v, s) < 0
                    ? 0
                    : lambda[visits.latest(v, s)] * visits.delivery(v, s)));
  }

  /** A neighbour of {@code visits}, whose tree on day s grows from that of {@code base}. */
  private Optional<Visits> dualised(
      Visits visits,
      int s,
      Visits base,
      IntPredicate allowed,
      ToDoubleBiFunction<Integer, double[]> penalty) {
    // An overloaded day keeps the norm positive, so it needs no floor.
    SubgradientAscent ascent =
        new SubgradientAscent(new double[visits.supply().days()], day -> true, 0, 0);
    double upper = visits.cost();
    double mu = 2;
    Prizes prizes = search.prizes();
    for (int step = 0, stalled = 0; step < MOST_STEPS && !search.deadline().expired(); step++) {
      double[] lambda = ascent.multipliers();
      Visits next =
          prizes.join(
              base,
              s,
              prizes.grow(base.clients()[s], allowed, v -> penalty.applyAsDouble(v, lambda)));
      double[] excess = search.days().mapToDouble(day -> -next.slack(day)).toArray();
      if (Arrays.stream(excess).allMatch(value -> value <= 0)) {
        return Optional.of(next).filter(FleetRoutes::fits);
      }
      double dual = next.cost() + search.days().mapToDouble(day -> lambda[day] * excess[day]).sum();
      stalled = ascent.observe(dual) ? 0 : stalled + 1;
      mu /= stalled > 0 && stalled % PATIENCE == 0 ? 2 : 1;
      ascent.step(excess, mu * Math.max(upper - dual, 1e-4 * upper));
    }
    return Optional.empty();
  }
}
