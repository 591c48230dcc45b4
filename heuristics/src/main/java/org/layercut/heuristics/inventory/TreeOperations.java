package org.layercut.heuristics.inventory;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * The local searches of Tang 2021, 3.3, for one vehicle without a capacity. A move is made only if
 * it gains at least a share of the cost.
 */
public record TreeOperations(Prizes prizes, double leastGain, Deadline deadline) {
  /** Algorithm 4, from a visit to everyone on every day. */
  public Visits delete() {
    return repeat(
        Visits.everyone(prizes.supply(), day -> true),
        visits -> best(visits, days().mapToObj(s -> deleted(visits, s))));
  }

  /** Algorithm 5, from a visit to everyone on the first day. */
  public Visits add() {
    return repeat(
        Visits.everyone(prizes.supply(), day -> day == 0),
        visits -> best(visits, days().mapToObj(s -> added(visits, s))));
  }

  /** 3.3.3: DELETE, else ADD, else DELETE-ADD on one day or on any pair. */
  public Visits prioritized(Visits start, boolean sameDay) {
    return repeat(
        start,
        visits ->
            best(visits, days().mapToObj(s -> deleted(visits, s)))
                .or(() -> best(visits, days().mapToObj(s -> added(visits, s))))
                .or(
                    () ->
                        best(
                            visits,
                            days()
                                .filter(s -> visits.trees()[s] > 0)
                                .boxed()
                                .flatMap(
                                    s ->
                                        days()
                                            .filter(t -> !sameDay || t == s)
                                            .mapToObj(t -> added(deleted(visits, s), t))))));
  }

  /** Until no move is left or the time is up. */
  Visits repeat(Visits start, Function<Visits, Optional<Visits>> move) {
    Visits visits = start;
    for (Optional<Visits> next = Optional.of(start); next.isPresent(); next = move.apply(visits)) {
      visits = next.get();
    }
    return visits;
  }

  Optional<Visits> best(Visits visits, Stream<Visits> neighbours) {
    double wanted = visits.cost() * (1 - Math.max(1e-12, leastGain));
    return neighbours
        .takeWhile(next -> !deadline.expired())
        .filter(next -> next.cost() < wanted)
        .min(Comparator.comparingDouble(Visits::cost));
  }

  IntStream days() {
    return IntStream.range(0, prizes.supply().days());
  }

  private Visits deleted(Visits visits, int s) {
    return visits.with(s, Bits.empty(prizes.supply().size()));
  }

  private Visits added(Visits visits, int s) {
    return visits.with(
        s,
        Bits.union(
            visits.clients()[s],
            prizes.grow(visits.clients()[s], v -> true, v -> visits.penalty(v, s)).added()));
  }
}
