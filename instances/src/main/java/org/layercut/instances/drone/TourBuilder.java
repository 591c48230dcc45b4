package org.layercut.instances.drone;

import java.util.ArrayList;
import java.util.List;
import org.layercut.instances.Route;

/** Internal. Collects a {@link DroneTour} step by step, in nodes numbered from 0. */
public final class TourBuilder {
  private final List<Integer> route = new ArrayList<>(List.of(1));
  private final List<Sortie> sorties = new ArrayList<>();

  /** Where the truck is. */
  public int at() {
    return route.get(route.size() - 1) - 1;
  }

  public void drive(int node) {
    route.add(node + 1);
  }

  /** A sortie that lands where the truck is now. */
  public void land(int launch, int customer) {
    sorties.add(new Sortie(launch + 1, customer + 1, at() + 1, false));
  }

  public void loop(int customer) {
    sorties.add(new Sortie(at() + 1, customer + 1, at() + 1, true));
  }

  public DroneTour build() {
    return new DroneTour(new Route(route), sorties);
  }
}
