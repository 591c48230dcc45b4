package org.layercut.bounding.route;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.layercut.bounding.diagram.Diagram;
import org.layercut.bounding.diagram.Layer;
import org.layercut.bounding.diagram.PathValues;
import org.layercut.bounding.diagram.SequenceCosts;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.instances.support.Deadline;

/**
 * A relaxed diagram with the best multipliers found for it: the bound of Castro, Cire and Beck, 4.
 *
 * @param bound infinite if no route costs less than the cutoff
 */
public record LagrangianDiagram(
    Diagram diagram, SequenceCosts costs, Optimiser.Optimum optimum, double bound) {
  /**
   * Builds the diagram without multipliers, then optimises them from {@code start}. The listener
   * hears of each bound.
   */
  public static LagrangianDiagram compute(
      Refinement refinement,
      Multipliers multipliers,
      double[] start,
      Optimiser optimiser,
      Optimiser.Limits limits,
      DoubleConsumer listener) {
    SequenceCosts plain = multipliers.costs(start);
    double cutoff = limits.cutoff().getAsDouble();
    // The second pass filters with what the first has learnt about the ways to the terminal.
    Diagram diagram =
        refinement.refine(refinement.refine(refinement.start(), plain, cutoff), plain, cutoff);
    Optimiser.Optimum optimum =
        optimiser.maximise(
            multipliers.dual(diagram, listener, limits.deadline()),
            start,
            new Optimiser.Limits(
                limits.iterations(),
                limits.tolerance(),
                () -> Math.min(limits.cutoff().getAsDouble(), multipliers.ceiling()),
                limits.deadline()));
    return new LagrangianDiagram(
        diagram,
        multipliers.costs(optimum.multipliers()),
        optimum,
        optimum.value() >= multipliers.ceiling() ? Double.POSITIVE_INFINITY : optimum.value());
  }

  /** By tail and head, a bound on the routes that use an arc of the network. */
  public double[][] arcBounds(Deadline deadline) {
    int n = diagram.positions();
    double[][] bounds = new double[n][n];
    Arrays.stream(bounds).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    PathValues values = new PathValues(costs, deadline);
    double[][] down = values.down(diagram);
    double[][] up = values.up(diagram);
    for (int t = 1; t < n; t++) {
      deadline.check();
      Layer before = diagram.layer(t - 1);
      Layer layer = diagram.layer(t);
      for (int first = 0; first < before.arcs(); first++) {
        int i = before.label()[first];
        double[] travel = costs.travel().apply(t - 1)[i];
        for (int second : layer.out()[before.head()[first]]) {
          int j = layer.label()[second];
          bounds[i][j] =
              Math.min(
                  bounds[i][j],
                  down[t - 1][first] + travel[j] + costs.visit()[t][j] + up[t][second]);
        }
      }
    }
    return bounds;
  }
}
