package org.layercut.instances.route;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Decimals;

/**
 * Writes the TSPLIB-like files of the literature. Nodes are numbered from 1 in the instance's
 * order.
 */
public final class TsplibWriter {
  private TsplibWriter() {}

  /** Whether these formats have room for all of an instance. */
  public static boolean holds(PdtspInstance instance) {
    return instance.names().isEmpty() && instance.costs().forbiddenArcs() == 0;
  }

  public static String write(PdtspInstance instance) {
    boolean tour = instance.problem() == Problem.TSP && instance.closed();
    int n = tour ? instance.size() - 1 : instance.size();
    StringBuilder out = new StringBuilder("NAME: " + instance.name().replaceAll("\\R", " ") + "\n");
    if (instance.problem() == Problem.MPDTSP) {
      long all = instance.commodities().stream().mapToLong(Commodity::quantity).sum();
      out.append(
          "CAPACITY: "
              + instance.capacity().orElse(all)
              + "\nDEMAND_DIMENSION: "
              + instance.commodities().size()
              + "\n");
    } else {
      out.append(
          "TYPE: " + (!tour ? "SOP" : instance.costs() instanceof Points ? "TSP" : "ATSP") + "\n");
    }
    graph(out, instance, n, tour);
    if (instance.problem() == Problem.MPDTSP) {
      out.append("DEMAND_SECTION\n");
      IntStream.range(0, n)
          .forEach(
              i ->
                  row(
                      out,
                      DoubleStream.concat(
                          DoubleStream.of(i + 1),
                          instance.commodities().stream()
                              .mapToDouble(
                                  k ->
                                      (double)
                                          (k.source() == i
                                              ? k.quantity()
                                              : k.destination() == i ? -k.quantity() : 0)))));
    }
    return out.append("EOF\n").toString();
  }

  /** The DIMENSION and the costs of a closed tour's nodes. */
  public static String tourGraph(PdtspInstance instance) {
    StringBuilder out = new StringBuilder();
    graph(out, instance, instance.size() - 1, true);
    return out.toString();
  }

  private static void graph(StringBuilder out, PdtspInstance instance, int n, boolean tour) {
    out.append("DIMENSION: " + n + "\n");
    if (instance.costs() instanceof Points points
        && instance.precedences().isEmpty()
        && (tour || !instance.closed())) {
      out.append("EDGE_WEIGHT_TYPE: " + points.metric() + "\nNODE_COORD_SECTION\n");
      for (int i = 0; i < n; i++) {
        row(
            out,
            DoubleStream.concat(
                DoubleStream.of(i + 1), points.point(i).stream().mapToDouble(v -> v)));
      }
    } else {
      matrix(out, instance, n, tour);
    }
  }

  private static void matrix(StringBuilder out, PdtspInstance instance, int n, boolean tour) {
    out.append(
        "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
    if (instance.problem() == Problem.SOP) {
      out.append(n).append('\n');
    }
    Precedences order = Precedences.of(instance);
    for (int i = 0; i < n; i++) {
      double[] entries = new double[n];
      for (int j = 0; j < n; j++) {
        if (!tour && instance.cost(i, j) < 0) {
          throw new InputException(
              "this format has no room for negative costs; write a .json file");
        }
        entries[j] = !tour && order.precedes(j, i) ? -1 : instance.cost(i, j);
      }
      row(out, Arrays.stream(entries));
    }
  }

  private static void row(StringBuilder out, DoubleStream values) {
    out.append(values.mapToObj(Decimals::exact).collect(Collectors.joining(" ", "", "\n")));
  }
}
