package org.layercut.model.timedependent;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Tables;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.CutFamily;
import org.layercut.separation.pdtsp.ConnectivityCuts;
import org.layercut.separation.pdtsp.Layers;
import org.layercut.separation.timedependent.TimedCycleCuts;
import org.layercut.separation.timedependent.TriangleCuts;

/**
 * The route as a flow in the time-space network, (5)-(15). A column of -1 is always 0.
 *
 * @param x by position and node: whether the node is there
 * @param y by position, tail and head
 * @param p by two nodes: whether the first comes earlier; empty without precedences
 * @param z an arc at any position: (16), but directed. Cuts on these are far sparser than on y
 */
public record TimeSpace(double[][][] costs, int[][] x, int[][][] y, ArcVariables z, int[][] p) {
  public static final List<CutFamily> FAMILIES =
      List.of(ConnectivityCuts.FAMILY, TimedCycleCuts.FAMILY, TriangleCuts.FAMILY);

  /**
   * The model with its windows and precedences. {@code ordered} says whether the instance states
   * any.
   */
  public static TimeSpace addTo(Model model, Sequencing sequencing, boolean ordered) {
    Network network = sequencing.network();
    int n = network.size();
    double[][][] costs = sequencing.table(model.deadline());
    model.expect(
        (double)
            Arrays.stream(costs).flatMapToDouble(Tables::entries).filter(Double::isFinite).count());
    ArcVariables z =
        new ArcVariables(
            Layers.original(network), model.size(), node -> Integer.toString(network.id(node)));
    for (int arc = 0; arc < z.graph().arcs(); arc++) {
      model.continuous("z_" + z.arcName(arc), 1);
    }
    TimeSpace flow = new TimeSpace(costs, new int[n][n], new int[n - 1][n][n], z, new int[0][]);
    flow.addColumns(model);
    flow.addRows(model);
    model.offer(new ConnectivityCuts(z.graph()), z);
    model.offer(new TimedCycleCuts(flow.y, flow.x)); // (17)
    if (sequencing.hasWindows()) {
      TimeWindows.addTo(model, flow, sequencing); // (18)-(25)
    }
    return ordered
        ? new TimeSpace(
            costs, flow.x, flow.y, z, LinearOrder.addTo(model, flow, network.precedences()))
        : flow; // (26)-(33)
  }

  /** The column z of an arc. */
  public int any(int tail, int head) {
    int arc = z.graph().arc(tail, head);
    return arc < 0 ? -1 : z.of(arc);
  }

  /** Adds the arc's y at each position, times a function of its cost there. */
  RowBuilder addArc(RowBuilder row, int i, int j, DoubleUnaryOperator coefficient) {
    for (int t = 0; t < y.length; t++) {
      if (y[t][i][j] >= 0) {
        row.add(coefficient.applyAsDouble(costs[t][i][j]), y[t][i][j]);
      }
    }
    return row;
  }

  private void addColumns(Model model) {
    int n = x.length;
    Arrays.stream(x).forEach(row -> Arrays.fill(row, -1));
    for (int t = 0; t < n - 1; t++) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          boolean possible = costs[t][i][j] < Double.POSITIVE_INFINITY;
          y[t][i][j] =
              possible
                  ? model.continuous(
                      "y_" + z.nodeName(i) + "_" + z.nodeName(j) + "_p" + t, 1, costs[t][i][j])
                  : -1; // (5), (15)
          if (possible && x[t + 1][j] < 0) {
            x[t + 1][j] = model.binary("x_" + z.nodeName(j) + "_p" + (t + 1), 0); // (14)
          }
        }
      }
    }
  }

  private void addRows(Model model) {
    int n = x.length;
    int[] all = IntStream.range(0, n).toArray();
    for (int v = 1; v < n; v++) {
      int node = v;
      model.row("once_" + z.nodeName(v)).addAll(1, t -> x[t][node], all).equalTo(1); // (6), (13)
      for (int p = 1; p < n; p++) {
        int t = p;
        if (x[t][v] < 0) {
          continue;
        }
        String name = z.nodeName(v) + "_p" + t;
        model
            .row("enter_" + name)
            .addAll(1, i -> y[t - 1][i][node], all)
            .add(-1, x[t][v])
            .equalTo(0); // (8), (11)
        if (t < n - 1) {
          model
              .row("leave_" + name)
              .addAll(1, j -> y[t][node][j], all)
              .add(-1, x[t][v])
              .equalTo(0); // (9), (10)
        }
      }
    }
    // Flow conservation carries this unit to every position, which is (7).
    model.row("start").addAll(1, j -> y[0][0][j], all).equalTo(1); // (12)
    for (int arc = 0; arc < z.graph().arcs(); arc++) {
      addArc(
              model.row("link_" + z.arcName(arc)),
              z.graph().tail(arc),
              z.graph().head(arc),
              cost -> 1)
          .add(-1, z.of(arc))
          .equalTo(0);
    } // (16)
  }
}
