package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.ProximalBundle;
import org.layercut.bounding.route.Expansion;
import org.layercut.bounding.route.LagrangianDiagram;
import org.layercut.bounding.route.Multipliers;
import org.layercut.bounding.route.Refinement;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;

/**
 * What the state search knows about costs: cuts with their duals, the assignment duals of the costs
 * that those leave, and perhaps {@link LayeredPrices} for the same costs. It gives completion
 * bounds and bounds on arcs.
 */
public final class Prices {
  /** The most arcs in one shortest path computation, and in all of them together. */
  private static final double LARGEST_GRAPH = 2e7;

  private static final double GRAPH_WORK = 1e8;
  private static final int BYTES_PER_ARC = 100;
  private static final int BYTES_PER_DISTANCE = 150;
  private static final int MOST_ITERATIONS = 150;
  private static final int FEWEST_ITERATIONS = 10;

  /** Flows took far longer to price than any number of iterations will. */
  private static final int ITERATIONS_WITH_FLOWS = 600;

  private final Network network;
  private final List<PricedCut> cuts;
  private final double[][] residual;
  private final Assignment assignment;
  private final @Nullable LayeredPrices layered;

  private Prices(
      Network network,
      List<PricedCut> cuts,
      double[][] residual,
      Assignment assignment,
      @Nullable LayeredPrices layered) {
    this.network = network;
    this.cuts = cuts;
    this.residual = residual;
    this.assignment = assignment;
    this.layered = layered;
  }

  public static Prices of(Network network, List<PricedCut> priced, Deadline deadline) {
    List<PricedCut> cuts = CutCompletion.usable(network, priced);
    double[][] residual =
        cuts.isEmpty() ? network.costs() : CutCompletion.residualCosts(network, cuts);
    return new Prices(network, cuts, residual, Assignment.solve(network, residual, deadline), null);
  }

  /**
   * An upper bound on the arcs in the layers by position, or by load too; infinite if there are no
   * such prices.
   */
  public static double layeredArcs(Network network, boolean byLoad) {
    Positions positions = byLoad ? Positions.of(network) : new Positions(network.size(), 1);
    return byLoad && positions.loads() == 1 ? Double.POSITIVE_INFINITY : positions.size(network);
  }

  /** Whether layers with flows for so many demands fit the heap. */
  public static boolean fitsLayers(Network network, int demands) {
    Positions positions = Positions.of(network);
    double arcs = positions.size(network);
    return arcs <= LARGEST_GRAPH
        && arcs * BYTES_PER_ARC + (double) positions.sites() * demands * BYTES_PER_DISTANCE
            <= MemoryBudget.bytes();
  }

  /**
   * Whether the filters of a diagram by load leave no route. They also use the nodes that all or
   * some paths have visited, which the layers here do not.
   */
  public static boolean filtersRefute(Network network, Deadline deadline) {
    int loads = Positions.of(network).loads();
    if (loads == 1 || (double) network.arcCount() * network.size() * loads > LARGEST_GRAPH) {
      return false;
    }
    Refinement refinement = new Refinement(network, List.of(Expansion.CAPACITY), loads, deadline);
    Multipliers none = new Multipliers(network, network.costs(), Set.of());
    return LagrangianDiagram.compute(
                refinement,
                none,
                new double[0],
                new ProximalBundle(),
                Optimiser.Limits.of(0),
                value -> {})
            .bound()
        == Double.POSITIVE_INFINITY;
  }

  /**
   * These prices with layers, unless those would be too large. They start from the assignment, so
   * they only gain.
   */
  public Prices withLayers(double cutoff, Deadline deadline) {
    if (!fitsLayers(network, 0)) {
      return this;
    }
    double arcs = Positions.of(network).size(network);
    double[] start =
        IntStream.range(0, network.size())
            .mapToDouble(v -> assignment.leave()[v] + assignment.enter()[v])
            .toArray();
    return layered(
        Optional.empty(),
        start,
        (int) Math.min(MOST_ITERATIONS, FEWEST_ITERATIONS + GRAPH_WORK / arcs),
        cutoff,
        deadline);
  }

  /**
   * These prices with layers and flows in them.
   *
   * @param prizes by node, a guess at what its visit is worth
   */
  public Prices withFlows(FlowPrices flows, double[] prizes, double cutoff, Deadline deadline) {
    return layered(Optional.of(flows), prizes, ITERATIONS_WITH_FLOWS, cutoff, deadline);
  }

  private Prices layered(
      Optional<FlowPrices> flows,
      double[] prizes,
      int iterations,
      double cutoff,
      Deadline deadline) {
    double[] start = Arrays.copyOf(prizes, network.end());
    start[0] = 0;
    return new Prices(
        network,
        cuts,
        residual,
        assignment,
        new LayeredPrices(
            network,
            residual,
            flows,
            start,
            iterations,
            Math.nextUp(cutoff - CutCompletion.total(network, cuts)),
            deadline));
  }

  /** A bound on the routes under the cutoff. */
  public double bound() {
    return CutCompletion.total(network, cuts)
        + (layered == null ? assignment.value() : layered.bound());
  }

  /** By tail and head, a bound on the routes under the cutoff that use the arc. */
  public double[][] arcBounds() {
    int n = network.size();
    double[][] bounds = layered == null ? new double[n][n] : layered.arcBounds();
    double paid = CutCompletion.total(network, cuts);
    double base = assignment.value() - assignment.margin();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        bounds[i][j] =
            paid
                + (layered == null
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
  public CompletionBound completion(Network on, boolean reversed) {
    int n = network.size();
    CompletionBound inner =
        layered == null
            ? new AssignmentBound(reversed ? assignment.reversed() : assignment)
            : new LayeredCompletion(layered, network, reversed);
    return cuts.isEmpty()
        ? inner
        : new CutCompletion(
            on, reversed ? cuts.stream().map(cut -> cut.reversed(n)).toList() : cuts, inner);
  }
}
