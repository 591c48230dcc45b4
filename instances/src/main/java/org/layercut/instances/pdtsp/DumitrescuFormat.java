package org.layercut.instances.pdtsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.Metric;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.route.RouteBuilder;
import org.layercut.instances.route.Variants;
import org.layercut.instances.support.Decimals;

/**
 * Dumitrescu et al.'s pickup-and-delivery files: a closed tour with unit requests and no capacity.
 */
public final class DumitrescuFormat implements InstanceFormat {
  private static final int END_MARK = -999;
  private static final int ROW = 5;

  @Override
  public String name() {
    return "dumitrescu";
  }

  @Override
  public String description() {
    return "Node count, depot, then rows of id, x, y, type and partner";
  }

  @Override
  public boolean recognises(TextFile text) {
    List<String[]> start = text.lines().limit(3).map(TextFile.Line::words).toList();
    boolean shaped =
        start.size() == 3
            && start.get(0).length == 1
            && start.get(1).length == 3
            && start.get(2).length != 3;
    boolean ended = text.lines().anyMatch(line -> line.text().endsWith(Integer.toString(END_MARK)));
    return !Double.isNaN(Decimals.parse(start.get(0)[0])) && (shaped || ended);
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Numbers numbers = Numbers.of(text, "the node list");
    if (numbers.size() == 0) {
      throw text.error(1, "the node count is missing");
    }
    int n = (int) numbers.whole(0, "the node count", 1, PdtspInstance.MAX_NODES);
    boolean ended = numbers.get(numbers.size() - 1) == END_MARK;
    numbers.requireSize(4L + (long) ROW * (n - 1) + (ended ? 1 : 0), n + " nodes");
    int[] ids = new int[n];
    double[][] points = new double[n][];
    Map<Integer, Integer> rowOf = new HashMap<>();
    for (int node = 0; node < n; node++) {
      int at = node == 0 ? 1 : ROW * node - 1;
      ids[node] = numbers.id(at);
      points[node] = new double[] {numbers.get(at + 1), numbers.get(at + 2)};
      if (node > 0 && (ids[node] == ids[0] || rowOf.put(ids[node], at) != null)) {
        throw numbers.error(at, "node id " + ids[node] + " is used twice");
      }
    }
    RouteBuilder builder =
        new RouteBuilder(new Points(points, Metric.EUC_2D))
            .from(text)
            .ids(ids)
            .closed(true)
            .problem(Problem.MPDTSP);
    for (int node = 1; node < n; node++) {
      int at = ROW * node - 1;
      long type = numbers.whole(at + 3, "the type (0 pickup, 1 delivery)", 0, 1);
      int partner = numbers.id(at + 4);
      Integer other = rowOf.get(partner);
      if (other == null
          || numbers.get(other + 4) != ids[node]
          || numbers.get(other + 3) == (double) type) {
        throw numbers.error(
            at,
            "node "
                + ids[node]
                + " and its partner "
                + partner
                + " are not each other's pickup and delivery");
      }
      if (type == 0) {
        builder.at(numbers.line(at)).commodity(ids[node], partner, 1);
      }
    }
    return Variants.build(builder, options.problem(), options.settings());
  }
}
