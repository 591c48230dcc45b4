package org.layercut.heuristics.inventory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;

/**
 * The primal-dual heuristic of Tang 2021, Algorithm 19. From the last day to the first, each open
 * demand offers the cost of being held since then, and a prize-collecting tree decides whom that
 * day serves.
 */
public final class Waveform {
  private Waveform() {}

  public static Visits solve(Prizes prizes, Deadline deadline) {
    Supply supply = prizes.supply();
    Visits visits = Visits.everyone(supply, day -> false);
    int[] frozenFrom = new int[supply.size()];
    Arrays.fill(frozenFrom, supply.days());
    for (int day = supply.days() - 1; day > 0 && !deadline.expired(); day--) {
      int tau = day;
      long[] served =
          prizes
              .grow(
                  Bits.empty(supply.size()),
                  v -> true,
                  v ->
                      IntStream.range(tau, frozenFrom[v])
                          .mapToDouble(t -> supply.holding(v, tau, t))
                          .sum())
              .added();
      visits = visits.with(tau, served);
      Arrays.stream(Bits.members(served)).forEach(v -> frozenFrom[v] = tau);
    }
    return visits.with(
        0,
        Bits.of(
            supply.size(),
            IntStream.range(1, supply.size())
                .filter(v -> supply.demand(v, 0, frozenFrom[v]) > 0)
                .toArray()));
  }
}
