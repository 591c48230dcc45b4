package org.layercut.bounding.timedependent;

import java.util.Arrays;
import org.layercut.bounding.diagram.Diagram;
import org.layercut.bounding.diagram.Layer;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tolerance;
import org.layercut.instances.timedependent.Sequencing;

/**
 * Removes the arcs of a diagram that no path reaches in time, or leaves in time (Cire and van Hoeve
 * 2013).
 */
public record WindowFilter(Sequencing sequencing, double[][][] table, Deadline deadline) {
  public Diagram apply(Diagram diagram) {
    if (!sequencing.hasWindows()) {
      return diagram;
    }
    int n = diagram.positions();
    double[][] earliest = new double[n][];
    double[][] latest = new double[n][];
    for (int t = 0; t < n; t++) {
      earliest[t] = earliest(diagram, t, t == 0 ? new double[0] : earliest[t - 1]);
    }
    Diagram filtered = diagram;
    for (int t = n - 1; t >= 0; t--) {
      double[] from = earliest[t];
      double[] to = latest(diagram, t, t == n - 1 ? new double[0] : latest[t + 1]);
      Arrays.setAll(to, arc -> from[arc] <= to[arc] ? to[arc] : Double.NEGATIVE_INFINITY);
      latest[t] = to;
      filtered = filtered.keeping(t, arc -> to[arc] > Double.NEGATIVE_INFINITY);
    }
    return filtered;
  }

  private double[] earliest(Diagram diagram, int t, double[] before) {
    deadline.check();
    Layer layer = diagram.layer(t);
    double[] times = new double[layer.arcs()];
    for (int arc = 0; arc < times.length; arc++) {
      int j = layer.label()[arc];
      double arrival = t == 0 ? 0 : Double.POSITIVE_INFINITY;
      for (int other : t == 0 ? new int[0] : diagram.layer(t - 1).in()[layer.tail()[arc]]) {
        arrival =
            Math.min(arrival, before[other] + table[t - 1][diagram.layer(t - 1).label()[other]][j]);
      }
      times[arc] =
          arrival <= sequencing.latest(j)
              ? Math.max(arrival, sequencing.earliest(j))
              : Double.POSITIVE_INFINITY;
    }
    return times;
  }

  private double[] latest(Diagram diagram, int t, double[] after) {
    deadline.check();
    Layer layer = diagram.layer(t);
    boolean last = t == diagram.positions() - 1;
    double[] times = new double[layer.arcs()];
    for (int arc = 0; arc < times.length; arc++) {
      int i = layer.label()[arc];
      double departure = last ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      for (int other : last ? new int[0] : diagram.layer(t + 1).out()[layer.head()[arc]]) {
        departure =
            Math.max(
                departure,
                after[other] * (1 + Tolerance.REORDERED)
                    - table[t][i][diagram.layer(t + 1).label()[other]]);
      }
      times[arc] = Math.min(departure, sequencing.latest(i));
    }
    return times;
  }
}
