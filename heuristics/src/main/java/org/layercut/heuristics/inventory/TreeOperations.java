package org.layercut.heuristics.inventory;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.heuristics.search.Vnd;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * The local searches of Tang 2021, 3.3, for one vehicle without a capacity. A move is made only if
 * it gains at least a share of the cost.
 */
public record TreeOperations(Prizes prizes, double leastGain, Deadline deadline) {
  /** Algorithm 4, from a visit to everyone on every day. */
  public Visits delete() {
    Visits start = Visits.everyone(prizes.supply(), day -> true);
    return Vnd.descend(start, List.of(this::bestDelete), deadline);
  }

  /** Algorithm 5, from a visit to everyone on the first day. */
  public Visits add() {
    Visits start = Visits.everyone(prizes.supply(), day -> day == 0);
    return Vnd.descend(start, List.of(this::bestAdd), deadline);
  }

  /** 3.3.3: DELETE, else ADD, else DELETE-ADD on one day or on any pair. */
  public Visits prioritized(Visits start, boolean sameDay) {
    return Vnd.descend(
        start,
        List.of(this::bestDelete, this::bestAdd, visits -> bestDeleteAdd(visits, sameDay)),
        deadline);
  }

  private Optional<Visits> bestDelete(Visits visits) {
    return best(visits, days().mapToObj(s -> deleted(visits, s)));
  }

  private Optional<Visits> bestAdd(Visits visits) {
    return best(visits, days().mapToObj(s -> added(visits, s)));
  }

  private Optional<Visits> bestDeleteAdd(Visits visits, boolean sameDay) {
    return best(
        visits,
        days()
            .filter(s -> visits.trees()[s] > 0)
            .boxed()
            .flatMap(
                s ->
                    days()
                        .filter(t -> !sameDay || t == s)
                        .mapToObj(t -> added(deleted(visits, s), t))));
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
    return prizes.join(
        visits, s, prizes.grow(visits.clients()[s], v -> true, v -> visits.penalty(v, s)));
  }
}
