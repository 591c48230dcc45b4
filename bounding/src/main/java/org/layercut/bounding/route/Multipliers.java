package org.layercut.bounding.route;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.layercut.bounding.diagram.Diagram;
import org.layercut.bounding.diagram.PathValues;
import org.layercut.bounding.diagram.SequenceCosts;
import org.layercut.bounding.lagrange.Dual;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;

/**
 * The rows of model P as costs (Castro, Cire and Beck, 4.3). The vector holds beta, then mu for (3)
 * and for (4), then sigma. Rows are divided by their typical size, so that one step length suits
 * them all.
 */
public final class Multipliers {
  /** A family of rows that can be dualised. */
  public enum Kind {
    /** (2): each location once. */
    BETA,
    /** (3) and (4): the load at each position. */
    MU,
    /** (5): the precedences. */
    SIGMA
  }

  private final Network network;
  private final int n;
  private final double[][] travel;
  private final boolean whole;
  private final double largestCost;
  private final int betas;
  private final int mus;
  private final List<Precedence> pairs;
  private final double loadUnit;
  private final double positionUnit;

  /** The costs need not be the network's own. */
  public Multipliers(Network network, double[][] costs, Set<Kind> kinds) {
    this.network = network;
    n = network.size();
    travel = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        travel[i][j] = network.hasArc(i, j) ? costs[i][j] : Double.POSITIVE_INFINITY;
      }
    }
    whole = finite().allMatch(Decimals::isWhole);
    largestCost = finite().map(Math::abs).max().orElse(0);
    betas = kinds.contains(Kind.BETA) ? n : 0;
    mus = kinds.contains(Kind.MU) && network.hasLoads() ? n : 0;
    pairs = kinds.contains(Kind.SIGMA) ? network.precedences().customerPairs() : List.of();
    loadUnit = (double) Math.max(1, network.capacity());
    positionUnit = Math.max(1, n / 4.0);
  }

  public int dimension() {
    return betas + 2 * mus + pairs.size();
  }

  /**
   * A value that no route reaches. A dual that gets there proves infeasibility, and would grow for
   * ever.
   */
  public double ceiling() {
    return 2.0 * n * largestCost + 1;
  }

  /** The costs of Proposition 1, whose constant is minus lambda'b. */
  public SequenceCosts costs(double[] lambda) {
    double[] perPosition = new double[n];
    double constant = 0;
    for (int k = 0; k < pairs.size(); k++) {
      double sigma = lambda[betas + 2 * mus + k] / positionUnit;
      perPosition[pairs.get(k).before()] += sigma;
      perPosition[pairs.get(k).after()] -= sigma;
      constant += sigma;
    }
    double[][] visit = new double[n][n];
    double perLoad = 0;
    for (int t = n - 1; t >= 0; t--) {
      if (mus > 0) {
        perLoad += (lambda[betas + mus + t] - lambda[betas + t]) / loadUnit;
        constant -= (double) network.capacity() * lambda[betas + mus + t] / loadUnit;
      }
      constant -= betas > 0 ? lambda[t] : 0;
      for (int i = 0; i < n; i++) {
        visit[t][i] =
            (betas > 0 ? lambda[i] : 0)
                + (double) network.netDemands()[i] * perLoad
                + t * perPosition[i];
      }
    }
    return new SequenceCosts(t -> travel, visit, constant - margin(lambda));
  }

  /** The Lagrangian dual on a diagram. It tells the listener of each value. */
  public Dual dual(Diagram diagram, DoubleConsumer listener, Deadline deadline) {
    double typical =
        Arrays.stream(travel)
            .mapToDouble(
                row ->
                    Arrays.stream(row)
                        .filter(cost -> cost != 0 && Double.isFinite(cost))
                        .map(Math::abs)
                        .min()
                        .orElse(0))
            .sum();
    return new Dual() {
      @Override
      public int dimension() {
        return Multipliers.this.dimension();
      }

      @Override
      public boolean isSigned(int multiplier) {
        return multiplier >= betas;
      }

      @Override
      public double scale() {
        return typical > 0 ? typical : 1;
      }

      @Override
      public Evaluation evaluate(double[] lambda) {
        PathValues.Shortest shortest = new PathValues(costs(lambda), deadline).shortest(diagram);
        listener.accept(shortest.cost());
        return new Evaluation(shortest.cost(), violations(shortest.labels()));
      }
    };
  }

  /** Ay - b for a sequence. */
  private double[] violations(int[] sequence) {
    double[] rows = new double[dimension()];
    Arrays.fill(rows, 0, betas, -1);
    int[] positions = new int[n];
    long load = 0;
    for (int t = 0; t < sequence.length; t++) {
      positions[sequence[t]] += t;
      load += network.netDemands()[sequence[t]];
      if (betas > 0) {
        rows[sequence[t]]++;
      }
      if (mus > 0) {
        rows[betas + t] = (double) -load / loadUnit;
        rows[betas + mus + t] = (double) (load - network.capacity()) / loadUnit;
      }
    }
    for (int k = 0; k < pairs.size(); k++) {
      rows[betas + 2 * mus + k] =
          (positions[pairs.get(k).before()] - positions[pairs.get(k).after()] + 1) / positionUnit;
    }
    return rows;
  }

  /** Covers the round-off in the costs and in any sum of them along a feasible route. */
  private double margin(double[] lambda) {
    double size = Arrays.stream(lambda).map(Math::abs).sum();
    return size == 0 && whole
        ? 0
        : 2.0 * (2 * n + dimension()) * Math.ulp(n * (largestCost + 8 * size));
  }

  private DoubleStream finite() {
    return Arrays.stream(travel).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }
}
