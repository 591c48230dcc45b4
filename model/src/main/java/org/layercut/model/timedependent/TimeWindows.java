package org.layercut.model.timedependent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.support.Tables;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;

/**
 * The service times u, (18)-(25). They are those of the earliest schedule, for which the lifting is
 * derived.
 */
final class TimeWindows {
  private TimeWindows() {}

  static void addTo(Model model, TimeSpace flow, Sequencing s) {
    int n = s.size();
    ArcVariables z = flow.z();
    // No earliest schedule lasts longer, and small constants keep the LP accurate.
    double horizon =
        IntStream.range(0, n).mapToDouble(s::earliest).max().orElseThrow()
            + Arrays.stream(flow.costs()).mapToDouble(Tables::magnitude).sum();
    // CLP can cycle for ever on constants like 1e12, so long times get a larger unit.
    double unit = Model.unit(horizon);
    double[] a = IntStream.range(0, n).mapToDouble(v -> s.earliest(v) / unit).toArray();
    double[] b =
        IntStream.range(0, n)
            .mapToDouble(v -> v == 0 ? a[0] : Math.min(horizon, s.latest(v)) / unit)
            .toArray();
    // Real coefficients carry round-off, which must not cut off a route that waits exactly as long
    // as it may.
    double slack = s.hasIntegerTimes() ? 0 : 1e-12 * horizon / unit;
    int u = model.size();
    for (int v = 0; v < n; v++) {
      model.continuous("u_" + z.nodeName(v) + (v == n - 1 ? "_end" : ""), b[v]); // (21)
    }
    for (int v = 0; v < n; v++) {
      int node = v;
      RowBuilder after = model.row("earliest_" + v).add(1, u + v);
      RowBuilder before = model.row("latest_" + v).add(1, u + v);
      for (int w = 0; w < n; w++) {
        int other = w;
        flow.addArc(after, w, v, time -> -Math.max(0, a[other] + time / unit - a[node]));
        flow.addArc(before, v, w, time -> Math.max(0, b[node] + time / unit - b[other]));
      }
      after.atLeast(a[v] - slack); // (22)
      before.atMost(b[v] + slack); // (23)
    }
    for (int arc = 0; arc < z.graph().arcs(); arc++) {
      int i = z.graph().tail(arc);
      int j = z.graph().head(arc);
      double m = Math.max(0, b[i] - a[j]);
      RowBuilder row = model.row("time_" + z.arcName(arc)).add(1, u + j).add(-1, u + i);
      flow.addArc(row, i, j, time -> -time / unit - m);
      // Right after j, node i is served at most the travel time later, or when it opens.
      flow.addArc(row, j, i, time -> -Math.max(0, m - Math.max(time / unit, a[i] - a[j])));
      row.atLeast(-m - slack);
    } // (18)-(20), (24), (25)
  }
}
