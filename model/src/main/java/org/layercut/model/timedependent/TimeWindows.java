package org.layercut.model.timedependent;

import static org.layercut.model.Expression.sum;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.layercut.instances.support.Tables;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;

/** The times u at which the nodes are served: Kinable, Cire and van Hoeve 2017, (18)-(25). */
final class TimeWindows {
  private TimeWindows() {}

  /** A coefficient that depends on an arc's travel time, summed over the positions of that arc. */
  private interface Arc {
    Expression times(int i, int j, DoubleUnaryOperator coefficient);
  }

  static void addTo(Model model, Sequencing s, double[][][] delta, Variables y, ArcVariables z) {
    int n = s.size();
    Index jobs = z.nodes().labelled(i -> z.nodeName(i) + (i == n - 1 ? "_end" : ""));
    Index steps = Index.range(n - 1);
    Arc arc =
        (i, j, coefficient) ->
            sum(steps, t -> y.at(i, j, t).times(coefficient.applyAsDouble(delta[t][i][j])));
    // Nothing is lost by serving each node as early as can be, unless a user's change involves u.
    boolean earliest = model.isUntouched("u");
    // A user reads and changes u in the times of the instance.
    double origin = model.isOpen() ? 0 : s.origin();
    // No earliest schedule lasts longer, and small constants keep the LP accurate.
    double horizon =
        jobs.stream()
                .mapToDouble(
                    i -> earliest || Double.isInfinite(s.latest(i)) ? s.earliest(i) : s.latest(i))
                .max()
                .orElseThrow()
            - origin
            + Arrays.stream(delta).mapToDouble(Tables::magnitude).sum();
    double[] a = jobs.stream().mapToDouble(i -> s.earliest(i) - origin).toArray();
    double[] b =
        jobs.stream()
            .mapToDouble(i -> i == 0 ? a[0] : Math.min(horizon, s.latest(i) - origin))
            .toArray();
    // Round-off in real coefficients must not cut off a route that waits exactly as long as it may.
    double slack = s.roundOff(horizon);
    // CLP can cycle for ever on constants like 1e12, so long times get a larger unit.
    double unit = Model.unit(Arrays.stream(b).max().orElseThrow());
    Variables u =
        model.variables("u", jobs, i -> Domain.continuous(0, b[i]).inUnitsOf(unit)); // (21)

    model.forAll(
        "22",
        jobs,
        j ->
            u.at(j)
                .atLeast(
                    sum(jobs, i -> arc.times(i, j, d -> Math.max(0, a[i] + d - a[j])))
                        .plus(a[j] - slack)));
    model.forAll(
        "23",
        jobs,
        i ->
            u.at(i)
                .plus(sum(jobs, j -> arc.times(i, j, d -> Math.max(0, b[i] + d - b[j]))))
                .atMost(b[i] + slack));
    // This covers (18)-(20). The lifting (25) is derived afresh: right after j, the earliest
    // schedule serves i the travel time later, or when it opens.
    model.forAll(
        "24",
        z.arcs(),
        k -> {
          int i = z.graph().tail(k);
          int j = z.graph().head(k);
          double m = Math.max(0, b[i] - a[j]);
          Expression lifting = arc.times(j, i, d -> Math.max(0, m - Math.max(d, a[i] - a[j])));
          return u.at(j)
              .atLeast(
                  u.at(i)
                      .plus(arc.times(i, j, d -> d + m))
                      .minus(m + slack)
                      .plus(lifting.when(earliest)));
        });
  }
}
