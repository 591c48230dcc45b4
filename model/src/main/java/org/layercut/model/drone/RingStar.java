package org.layercut.model.drone;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.drone.Times;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.AssignmentCuts;
import org.layercut.separation.graph.ReachCuts;

/**
 * The relaxation (SPR) of 4.6.1: the time is at least the truck's tour, and at least twice the
 * flights from each other customer to the nearest node on it. Arcs are directed here, for
 * asymmetric times.
 *
 * @param onRing the columns x; the depot's says whether the truck moves at all
 * @param assigned the columns z; a customer on the ring is assigned to itself, by its x
 * @param time the column v, in units of {@code unit}
 */
public record RingStar(Walk ring, int[] onRing, int[][] assigned, int time, double unit) {
  public static final CutFamily FAMILY =
      new CutFamily(
          "ring-star", "A set is left if a customer is assigned into it", "Tang 2021, (4.7)");

  public static RingStar addTo(Model model, Times times, double horizon) {
    int n = times.size();
    double unit = Model.unit(horizon);
    double end = horizon / unit * (1 + 1e-9);
    int[] x = IntStream.range(0, n).map(i -> model.binary("x_" + (i + 1), 0)).toArray();
    Walk ring = Walk.addTo(model, "y", n, i -> new int[] {x[i]}); // (4.6), as degrees
    int v = model.continuous("v", end, unit);
    ring.addTo(
            model.row("ring").add(1, v),
            (i, j) -> -Math.min(times.truck()[i][j] / unit, 2 * end + 1))
        .atLeast(0); // (4.8)
    RowBuilder access = model.row("access").add(1, v);
    int[][] z = new int[n][n];
    for (int i = 1; i < n; i++) {
      RowBuilder once = model.row("assign_" + (i + 1));
      for (int j = 0; j < n; j++) {
        z[i][j] = i == j ? x[i] : model.continuous("z_" + (i + 1) + "_" + (j + 1), 1);
        once.add(1, z[i][j]);
        access.add(
            -Math.min(2 * Math.min(times.drone()[i][j], times.drone()[j][i]) / unit, 2 * end + 1),
            z[i][j]);
      }
      once.equalTo(1); // (4.4)
    }
    access.atLeast(0); // (4.9)
    Arrays.fill(z[0], -1);
    model.require(
        new AssignmentCuts(
            FAMILY,
            z,
            IntStream.range(0, n)
                .map(j -> j == 0 ? -1 : x[j])
                .toArray())); // (4.5), which is (4.7) for one node
    model.require(
        new ReachCuts(
            FAMILY,
            ring.arcs(),
            IntStream.range(1, n)
                .mapToObj(
                    i ->
                        IntStream.range(0, n)
                            .mapToObj(j -> new int[] {j, z[i][j]})
                            .toArray(int[][]::new))
                .toList(),
            1)); // (4.7)
    return new RingStar(ring, x, z, v, unit);
  }
}
