package org.layercut.bounding.pdtsp;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.ProximalBundle;
import org.layercut.bounding.route.LagrangianDiagram;
import org.layercut.bounding.route.Multipliers;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;

/**
 * What the state search knows about costs: cuts with their duals, the assignment duals of the costs
 * that those leave, and perhaps a diagram's multipliers for the same costs. It gives completion
 * bounds and bounds on arcs.
 */
public final class Prices {
  /**
   * The most additions in one shortest path, and in all of them together, that a diagram may cost.
   */
  private static final double LARGEST_DIAGRAM = 2e7;

  private static final double DIAGRAM_WORK = 1e8;
  private static final int MOST_ITERATIONS = 150;
  private static final int FEWEST_ITERATIONS = 10;
  private static final int MOST_LOADS = 128;
  private static final double TOLERANCE = 1e-4;

  private final Network network;
  private final List<PricedCut> cuts;
  private final double[][] residual;
  private final Assignment assignment;
  private final @Nullable LagrangianDiagram diagram;

  private Prices(
      Network network,
      List<PricedCut> cuts,
      double[][] residual,
      Assignment assignment,
      @Nullable LagrangianDiagram diagram) {
    this.network = network;
    this.cuts = cuts;
    this.residual = residual;
    this.assignment = assignment;
    this.diagram = diagram;
  }

  public static Prices of(Network network, List<PricedCut> priced, Deadline deadline) {
    List<PricedCut> cuts = CutCompletion.usable(network, priced);
    double[][] residual =
        cuts.isEmpty() ? network.costs() : CutCompletion.residualCosts(network, cuts);
    return new Prices(network, cuts, residual, Assignment.solve(network, residual, deadline), null);
  }

  /**
   * These prices with a diagram, unless it would be too large. It starts from the assignment, so it
   * only gains.
   */
  public Prices withDiagram(double cutoff, Deadline deadline) {
    double work = (double) network.arcCount() * network.size() * loads();
    if (work > LARGEST_DIAGRAM) {
      return this;
    }
    double[] start =
        IntStream.range(0, network.size())
            .mapToDouble(v -> -assignment.leave()[v] - assignment.enter()[v])
            .toArray();
    double residualCutoff = Math.nextUp(cutoff - CutCompletion.total(network, cuts));
    Optimiser.Limits limits =
        new Optimiser.Limits(
            (int) Math.min(MOST_ITERATIONS, FEWEST_ITERATIONS + DIAGRAM_WORK / work),
            TOLERANCE,
            () -> residualCutoff,
            deadline);
    return new Prices(
        network,
        cuts,
        residual,
        assignment,
        LagrangianDiagram.compute(
            DiagramCompletion.refinement(network, loads(), deadline),
            new Multipliers(network, residual, Set.of(Multipliers.Kind.BETA)),
            start,
            new ProximalBundle(),
            limits,
            value -> {}));
  }

  /** A bound on the routes under the cutoff. */
  public double bound() {
    return CutCompletion.total(network, cuts)
        + (diagram == null ? assignment.value() : diagram.bound());
  }

  /** By tail and head, a bound on the routes under the cutoff that use the arc. */
  public double[][] arcBounds(Deadline deadline) {
    int n = network.size();
    double[][] bounds = diagram == null ? new double[n][n] : diagram.arcBounds(deadline);
    double paid = CutCompletion.total(network, cuts);
    double base = assignment.value() - assignment.margin();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        bounds[i][j] =
            paid
                + (diagram == null
                    ? base + (residual[i][j] - assignment.leave()[i] - assignment.enter()[j])
                    : bounds[i][j]);
      }
    }
    return bounds;
  }

  /**
   * A bound for one thread, on a network with some or all of this one's arcs, {@code reversed} or
   * not.
   */
  public CompletionBound completion(Network on, boolean reversed, Deadline deadline) {
    int n = network.size();
    CompletionBound inner;
    if (diagram == null) {
      inner = new AssignmentBound(reversed ? assignment.reversed() : assignment);
    } else {
      double[] beta = diagram.optimum().multipliers();
      inner =
          new DiagramCompletion(
              on,
              reversed ? Network.reversed(residual) : residual,
              IntStream.range(0, n).mapToDouble(v -> beta[reversed ? n - 1 - v : v]).toArray(),
              loads(),
              deadline);
    }
    return cuts.isEmpty()
        ? inner
        : new CutCompletion(
            on, reversed ? cuts.stream().map(cut -> cut.reversed(n)).toList() : cuts, inner);
  }

  private int loads() {
    return network.capacitated() && network.capacity() < MOST_LOADS
        ? (int) network.capacity() + 1
        : 1;
  }
}
