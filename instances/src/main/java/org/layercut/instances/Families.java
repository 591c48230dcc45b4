package org.layercut.instances;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.layercut.instances.drone.DroneFamily;
import org.layercut.instances.hub.HubFamily;
import org.layercut.instances.hub.UflFamily;
import org.layercut.instances.inventory.InventoryFamily;
import org.layercut.instances.io.Family;
import org.layercut.instances.lifo.LifoFamily;
import org.layercut.instances.pdtsp.PdtspFamily;
import org.layercut.instances.steiner.SteinerFamily;
import org.layercut.instances.timedependent.TimeDependentFamily;

/** The problem families, in the order in which their formats are tried on a file. */
final class Families {
  static final List<Family> ALL =
      List.of(
          new LifoFamily(),
          new DroneFamily(),
          new TimeDependentFamily(),
          new SteinerFamily(),
          new InventoryFamily(),
          new HubFamily(),
          new UflFamily(),
          new PdtspFamily());

  private Families() {}

  static Family of(Problem problem) {
    return ALL.stream()
        .filter(family -> family.problems().contains(problem))
        .findFirst()
        .orElseThrow();
  }

  /** One list of all families' items, without repeats. */
  static <T> List<T> gather(Function<Family, List<T>> items) {
    return Arrays.stream(Problem.values())
        .map(Families::of)
        .flatMap(family -> items.apply(family).stream())
        .distinct()
        .toList();
  }
}
