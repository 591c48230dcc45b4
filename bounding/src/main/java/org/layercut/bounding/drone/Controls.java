package org.layercut.bounding.drone;

import java.util.Arrays;
import java.util.BitSet;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Times;
import org.layercut.instances.drone.TourBuilder;

/**
 * The states and controls of 5.4.1. For m nodes, control j adds a truck arc to j, m + j a drone leg
 * to j, and 2m + j a combined arc; node 0 is the end depot there. Step t applies the control that
 * leaves layer t.
 */
public record Controls(Times times) {
  /**
   * The thesis' (S, iC, iT, tau). {@code apart} tells a truck alone at the end depot from the
   * start.
   */
  record State(BitSet visited, int combined, int truck, boolean apart, double alone) {
    static State start() {
      return new State(new BitSet(), 0, 0, false, 0);
    }

    /** Definition 5.5.1. */
    State merge(State other) {
      BitSet both = (BitSet) visited.clone();
      both.and(other.visited);
      return new State(both, combined, truck, apart, Math.max(alone, other.alone));
    }
  }

  /** The number of controls. */
  public int count() {
    return 3 * times.size();
  }

  /** The number of controls in a route. */
  int steps() {
    return times.size();
  }

  /** The customer that a control visits; 0 for the depot. */
  public int customer(int control) {
    return control % times.size();
  }

  /** The customers that a path of controls visits. */
  public int[] customers(int[] path) {
    return Arrays.stream(path).map(this::customer).toArray();
  }

  boolean allows(State state, int step, int control) {
    int m = times.size();
    int j = customer(control);
    int left = m - 1 - step;
    if (state.visited.get(j)) {
      return false;
    }
    if (control < m) {
      return j == 0 ? left == 1 && state.truck != 0 : left >= 2;
    }
    if (control < 2 * m) {
      return j != 0
          && (state.apart || times.loops())
          && (left == 0) == (state.apart && state.truck == 0);
    }
    return !state.apart && (j == 0) == (left == 0);
  }

  /** Gamma. A drone leg ends with both vehicles where the truck is. */
  State next(State state, int control) {
    int j = customer(control);
    BitSet visited = (BitSet) state.visited.clone();
    visited.set(j, j != 0);
    if (control < times.size()) {
      return new State(
          visited, state.combined, j, true, state.alone + times.truck()[state.truck][j]);
    }
    int at = control < 2 * times.size() ? state.truck : j;
    return new State(visited, at, at, false, 0);
  }

  /** The thesis' small gamma. */
  double cost(State state, int control) {
    int m = times.size();
    if (control < m || control >= 2 * m) {
      return times.truck()[state.truck][control < m ? control : control - 2 * m];
    }
    return Math.max(
        0,
        times.drone()[state.combined][control - m]
            + times.drone()[control - m][state.truck]
            - state.alone);
  }

  public DroneTour tour(int[] controls) {
    TourBuilder tour = new TourBuilder();
    State state = State.start();
    for (int control : controls) {
      if (control / times.size() != 1) {
        tour.drive(customer(control));
      } else if (state.apart) {
        tour.land(state.combined, customer(control));
      } else {
        tour.loop(customer(control));
      }
      state = next(state, control);
    }
    return tour.build();
  }
}
