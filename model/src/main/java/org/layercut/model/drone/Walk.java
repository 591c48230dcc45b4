package org.layercut.model.drone;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.layercut.instances.support.Tables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;

/**
 * One vehicle's closed walk from the depot: a binary column per arc, by tail and head, and -1 on
 * the diagonal.
 */
public record Walk(int[][] arcs) {
  /** Each customer is entered and left as often as its {@code visits} add up to. */
  static Walk addTo(Model model, String name, int nodes, IntFunction<int[]> visits) {
    model.expect((double) nodes * nodes);
    int[][] x = new int[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        x[i][j] = i == j ? -1 : model.binary(name + "_" + (i + 1) + "_" + (j + 1), 0);
      }
    }
    int[] all = IntStream.range(0, nodes).toArray();
    for (int v : all) {
      model
          .row(name + "_leave_" + (v + 1))
          .addAll(1, j -> x[v][j], all)
          .addAll(-1, column -> column, visits.apply(v))
          .equalTo(0);
      model
          .row(name + "_enter_" + (v + 1))
          .addAll(1, i -> x[i][v], all)
          .addAll(-1, column -> column, visits.apply(v))
          .equalTo(0);
    }
    return new Walk(x);
  }

  /** Adds the arcs with these factors to a row. */
  RowBuilder addTo(RowBuilder row, Tables.Entry factor) {
    for (int i = 0; i < arcs.length; i++) {
      for (int j = 0; j < arcs.length; j++) {
        row.add(factor.at(i, j), arcs[i][j]);
      }
    }
    return row;
  }

  /** The head of the chosen arc from a node; the depot if there is none. */
  public int next(int node, double[] point) {
    return IntStream.range(0, arcs.length)
        .filter(j -> j != node && point[arcs[node][j]] > 0.5)
        .findFirst()
        .orElse(0);
  }

  /** The columns along a closed route of ids. */
  public IntStream columns(List<Integer> ids) {
    return IntStream.range(1, ids.size())
        .filter(p -> ids.size() > 2)
        .map(p -> arcs[ids.get(p - 1) - 1][ids.get(p) - 1]);
  }
}
