package org.layercut.model.drone;

import java.util.function.IntFunction;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Tables;
import org.layercut.model.Model;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.ReachCuts;

/**
 * The MIP of appendix B, without loops and range.
 *
 * @param served by customer, the columns yT, yD and yC
 * @param one a column that is always 1
 */
public record ArrivalModel(Walk truck, Walk drone, int[][] served, int one) {
  public static final CutFamily SUBTOURS =
      new CutFamily("subtour", "A set with a visited node is left", "layercut");
  public static final int BY_TRUCK = 0;
  public static final int BY_DRONE = 1;
  public static final int COMBINED = 2;

  /** Some optimal tour takes at most {@code horizon}, which makes the big-M values. */
  public static ArrivalModel addTo(Model model, Times times, double horizon) {
    int n = times.size();
    int one = model.constant("depot", 0);
    int[][] y = new int[n][];
    for (int i = 1; i < n; i++) {
      y[i] =
          new int[] {
            model.binary("yT_" + (i + 1), 0),
            model.binary("yD_" + (i + 1), 0),
            model.binary("yC_" + (i + 1), 0)
          };
      model.row("serve_" + (i + 1)).addAll(1, column -> column, y[i]).equalTo(1); // (B.8)
    }
    IntFunction<int[]> truckVisits =
        i -> i == 0 ? new int[] {one} : new int[] {y[i][BY_TRUCK], y[i][COMBINED]};
    IntFunction<int[]> droneVisits =
        i -> i == 0 ? new int[] {one} : new int[] {y[i][BY_DRONE], y[i][COMBINED]};
    Walk truck = Walk.addTo(model, "xT", n, truckVisits); // (B.2)-(B.4)
    Walk drone = Walk.addTo(model, "xD", n, droneVisits); // (B.5)-(B.7)
    for (int i = 1; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        model
            .row("one_parcel_" + (i + 1) + "_" + (j + 1))
            .add(1, drone.arcs()[i][j])
            .add(1, drone.arcs()[j][i])
            .add(-1, y[i][COMBINED])
            .add(-1, y[j][COMBINED])
            .atMost(0);
      } // (B.11)
    }
    ArrivalModel columns = new ArrivalModel(truck, drone, y, one);
    columns.addTimes(model, times, horizon);
    model.require(new ReachCuts(SUBTOURS, truck.arcs(), ReachCuts.visits(n, truckVisits), 1));
    model.require(new ReachCuts(SUBTOURS, drone.arcs(), ReachCuts.visits(n, droneVisits), 1));
    return columns;
  }

  private void addTimes(Model model, Times times, double horizon) {
    int n = times.size();
    double unit = Model.unit(horizon);
    double end = horizon / unit * (times.whole() ? 1 : 1 + 1e-9);
    // A time past the horizon rules its arc out just as well at twice the horizon.
    double[][] byTruck =
        Tables.of(n, n, (i, j) -> Math.min(times.truck()[i][j] / unit, 2 * end + 1));
    double[][] byDrone =
        Tables.of(n, n, (i, j) -> Math.min(times.drone()[i][j] / unit, 2 * end + 1));
    double[][] quickest =
        Tables.shortestPaths(
            Tables.of(n, n, (i, j) -> Math.min(byTruck[i][j], byDrone[i][j])), model.deadline());
    int[] a = new int[n];
    a[0] = model.continuous("a_end", end, unit); // (B.1)
    for (int i = 1; i < n; i++) {
      a[i] = model.continuous("a_" + (i + 1), Math.max(0, end - quickest[i][0])); // (B.14)
      model.row("earliest_" + (i + 1)).add(1, a[i]).atLeast(quickest[0][i] * (1 - 1e-12));
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (i != j) {
          String name = (i + 1) + "_" + (j + 1);
          double m = i == 0 ? 0 : Math.max(0, end - quickest[i][0] - quickest[0][j] * (1 - 1e-12));
          int from = i == 0 ? -1 : a[i];
          model
              .row("truck_time_" + name)
              .add(1, a[j])
              .add(-1, from)
              .add(-m - byTruck[i][j], truck.arcs()[i][j])
              .atLeast(-m); // (B.9)
          // A slower drone that rides on the truck takes the truck's time.
          model
              .row("drone_time_" + name)
              .add(1, a[j])
              .add(-1, from)
              .add(-m - byDrone[i][j], drone.arcs()[i][j])
              .add(Math.max(0, byDrone[i][j] - byTruck[i][j]), truck.arcs()[i][j])
              .atLeast(-m); // (B.10)
        }
      }
    }
    truck.addTo(model.row("truck_total").add(1, a[0]), (i, j) -> -byTruck[i][j]).atLeast(0);
    drone
        .addTo(
            model.row("drone_total").add(1, a[0]),
            (i, j) -> -Math.min(byTruck[i][j], byDrone[i][j]))
        .atLeast(0); // (B.15)
  }
}
