package org.layercut.model.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Ints;
import org.layercut.model.Model;
import org.layercut.separation.inventory.Tours;

/**
 * The routes of one day, or of one vehicle on it.
 *
 * @param links the column by tail and head, and -1 on the diagonal. An edge has the same one both
 *     ways
 * @param visits the column by node; the depot's may be -1
 */
public record Layer(int day, int[][] links, int[] visits) {
  /**
   * Undirected tours with their degrees, (A.34) and (A.41)-(A.43). The depot's visits count the
   * tours.
   */
  static Layer undirected(Model model, Supply supply, int day, int mostTours, String suffix) {
    int n = supply.size();
    int[][] x = new int[n][n];
    for (int i = 0; i < n; i++) {
      x[i][i] = -1;
      for (int j = i + 1; j < n; j++) {
        x[i][j] =
            model.integer(
                "x_" + supply.id(i) + "_" + supply.id(j) + suffix,
                i == 0 ? 2 : 1,
                supply.distances()[i][j]);
        x[j][i] = x[i][j];
      }
    }
    int[] z =
        IntStream.range(0, n)
            .map(i -> model.integer("z_" + supply.id(i) + suffix, i == 0 ? mostTours : 1, 0))
            .toArray();
    for (int i = 0; i < n; i++) {
      model
          .row("degree_" + supply.id(i) + suffix)
          .addAll(1, column -> column, x[i])
          .add(-2, z[i])
          .equalTo(0);
    }
    return new Layer(day, x, z);
  }

  Tours tours() {
    return new Tours(links, visits);
  }

  /** The routes at a whole point, as far as they pass the depot. */
  public List<int[]> routes(double[] point) {
    int n = visits.length;
    List<int[]> routes = new ArrayList<>();
    boolean[] seen = new boolean[n];
    for (int first = 1; first < n; first++) {
      Ints route = new Ints();
      for (int v = point[links[0][first]] > 0.5 && !seen[first] ? first : 0; v > 0; ) {
        seen[v] = true;
        route.add(v);
        int[] out = links[v];
        v =
            IntStream.range(1, n)
                .filter(w -> !seen[w] && point[out[w]] > 0.5)
                .findFirst()
                .orElse(0);
      }
      if (!route.isEmpty()) {
        routes.add(route.toArray());
      }
    }
    return routes;
  }

  /** The columns of a route, each as often as it is used. */
  public IntStream columns(int[] route) {
    return IntStream.rangeClosed(0, route.length)
        .flatMap(
            k -> {
              int from = k == 0 ? 0 : route[k - 1];
              int link = links[from][k == route.length ? 0 : route[k]];
              return visits[from] < 0 ? IntStream.of(link) : IntStream.of(link, visits[from]);
            });
  }
}
