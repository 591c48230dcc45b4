package org.layercut.model.hub;

import java.util.stream.IntStream;
import org.layercut.instances.hub.Facilities;
import org.layercut.model.Model;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.AssignmentCuts;

/**
 * The strong formulation of facility location.
 *
 * @param serving the column by customer and facility
 */
public record FacilityModel(int[] open, int[][] serving) {
  public static final CutFamily FAMILY =
      new CutFamily("open-facility", "A customer is served by an open facility", "Balinski 1965");

  /** With {@code lazy}, the rows that link serving to opening are separated. */
  public static FacilityModel addTo(Model model, Facilities facilities, boolean lazy) {
    int m = facilities.opening().length;
    int n = facilities.serving().length;
    model.expect((double) m * n);
    int[] y =
        IntStream.range(0, m)
            .map(i -> model.binary("y_" + (i + 1), facilities.opening()[i]))
            .toArray();
    int[][] x = new int[n][m];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < m; i++) {
        x[j][i] = model.continuous("x_" + (j + 1) + "_" + (i + 1), 1, facilities.serving()[j][i]);
        if (!lazy) {
          model.row("open_" + (j + 1) + "_" + (i + 1)).add(1, x[j][i]).add(-1, y[i]).atMost(0);
        }
      }
      model.row("serve_" + (j + 1)).addAll(1, column -> column, x[j]).equalTo(1);
    }
    if (lazy) {
      model.require(new AssignmentCuts(FAMILY, x, y));
    }
    return new FacilityModel(y, x);
  }

  public int[] opened(double[] point) {
    return IntStream.range(0, open.length).filter(i -> point[open[i]] > 0.5).toArray();
  }
}
