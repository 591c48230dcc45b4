package org.layercut.instances.drone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Internal. What happens from one meeting of truck and drone to the next (Agatz, Bouman and Schmidt
 * 2018).
 *
 * @param driven the customers that the truck serves on the way
 * @param flown the drone's customer, or 0 if it rides along
 * @param loop whether the truck waits for the drone where it is
 */
public record Operation(int start, int[] driven, int flown, int end, boolean loop, double time) {
  /** The customers that it serves; the start is not among them. */
  public int[] served() {
    int[] served =
        Arrays.copyOf(driven, driven.length + (flown > 0 ? 1 : 0) + (end > 0 && !loop ? 1 : 0));
    if (flown > 0) {
      served[driven.length] = flown;
    }
    if (end > 0 && !loop) {
      served[served.length - 1] = end;
    }
    return served;
  }

  public boolean serves(int customer) {
    for (int other : driven) {
      if (other == customer) {
        return true;
      }
    }
    return customer == flown || (customer == end && !loop);
  }

  /** The tour that these operations make from the depot on, as far as they connect. */
  public static DroneTour tour(List<Operation> operations) {
    TourBuilder tour = new TourBuilder();
    Optional<Operation> next;
    int steps = 0;
    do {
      int at = tour.at();
      operations.stream()
          .filter(each -> each.loop && each.start == at)
          .forEach(each -> tour.loop(each.flown));
      next = operations.stream().filter(each -> !each.loop && each.start == at).findFirst();
      next.ifPresent(
          each -> {
            Arrays.stream(each.driven).forEach(tour::drive);
            tour.drive(each.end);
            if (each.flown > 0) {
              tour.land(at, each.flown);
            }
          });
    } while (next.isPresent() && tour.at() != 0 && ++steps < operations.size());
    return tour.build();
  }
}
