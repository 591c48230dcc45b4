package org.layercut.model.hub;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.hub.HubCosts;
import org.layercut.model.Model;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.AssignmentCuts;

/**
 * The block of hubs and spokes, with their costs: (2.8) and (2.9).
 *
 * @param z the column by site and hub; -1 for none
 */
public record Assignments(int[][] z) {
  public static final CutFamily FAMILY =
      new CutFamily("open-hub", "A site is assigned to an open hub", "Tang 2021, (2.8)");

  /**
   * With {@code lazy}, (2.8) is separated. Without {@code wholeSpokes} only the hubs are binary:
   * HC-HND, Definition 2.4.1.
   */
  public static Assignments addTo(
      Model model, HubCosts costs, Domains domains, boolean lazy, boolean wholeSpokes) {
    int n = costs.size();
    model.expect(domains.size());
    int[][] z = new int[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(z[i], -1);
      for (int k : domains.hubs()[i]) {
        String name = "z_" + (i + 1) + "_" + (k + 1);
        z[i][k] =
            i == k || wholeSpokes
                ? model.binary(name, costs.spoke()[i][k])
                : model.continuous(name, 1, costs.spoke()[i][k]);
      }
      model.row("assign_" + (i + 1)).addAll(1, column -> column, z[i]).equalTo(1); // (2.9)
    }
    int[] open = IntStream.range(0, n).map(k -> z[k][k]).toArray();
    if (lazy) {
      model.require(new AssignmentCuts(FAMILY, z, open));
    }
    for (int i = 0; i < n && !lazy; i++) {
      for (int k : domains.hubs()[i]) {
        if (i != k) {
          model
              .row("open_" + (i + 1) + "_" + (k + 1))
              .add(1, z[i][k])
              .add(-1, open[k])
              .atMost(0); // (2.8)
        }
      }
    }
    return new Assignments(z);
  }

  public double value(double[] point, int site, int hub) {
    return z[site][hub] < 0 ? 0 : point[z[site][hub]];
  }

  public int[] hubs(double[] point) {
    return IntStream.range(0, z.length).filter(k -> value(point, k, k) > 0.5).toArray();
  }

  /** Nothing unless each site has a hub that is open. */
  public Optional<int[]> assignment(double[] point) {
    int[] hubs = hubs(point);
    int[] assignment =
        IntStream.range(0, z.length)
            .map(
                i ->
                    Arrays.stream(hubs)
                        .filter(k -> value(point, i, k) > 0.5)
                        .findFirst()
                        .orElse(-1))
            .toArray();
    return Optional.of(assignment)
        .filter(all -> Arrays.stream(all).allMatch(hub -> hub >= 0 && all[hub] == hub));
  }

  public IntStream columns(int[] assignment) {
    return IntStream.range(0, z.length).map(i -> z[i][assignment[i]]);
  }
}
