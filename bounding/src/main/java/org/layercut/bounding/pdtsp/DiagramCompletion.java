package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.layercut.bounding.diagram.Diagram;
import org.layercut.bounding.diagram.Layer;
import org.layercut.bounding.diagram.PathValues;
import org.layercut.bounding.diagram.SequenceCosts;
import org.layercut.bounding.route.Expansion;
import org.layercut.bounding.route.Multipliers;
import org.layercut.bounding.route.NodeLabels;
import org.layercut.bounding.route.Refinement;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;

/**
 * A completion bound from a diagram that is refined by load alone and has the multipliers beta: the
 * shortest way on from (position, load, location), less the multipliers of the locations still to
 * visit.
 */
public final class DiagramCompletion implements CompletionBound {
  private final double[] beta;
  private final double constant;
  private final boolean byLoad;

  /** By position, the load on arrival and location. */
  private final double[][][] rest;

  private double[] row = new double[0];
  private double visitedBeta;

  /** With {@code loads} of 1 the load is ignored; else it is the capacity plus 1. */
  public DiagramCompletion(
      Network network, double[][] costs, double[] beta, int loads, Deadline deadline) {
    this.beta = beta;
    byLoad = loads > 1;
    int n = network.size();
    SequenceCosts sequenceCosts =
        new Multipliers(network, costs, Set.of(Multipliers.Kind.BETA)).costs(beta);
    constant = sequenceCosts.constant();
    Refinement refinement = refinement(network, loads, deadline);
    Diagram diagram =
        refinement.refine(refinement.start(), sequenceCosts, Double.POSITIVE_INFINITY);
    double[][] up = new PathValues(sequenceCosts, deadline).up(diagram);
    rest = new double[n][loads][n];
    NodeLabels labels = NodeLabels.end(network);
    for (int t = 0; t < n; t++) {
      Arrays.stream(rest[t]).forEach(values -> Arrays.fill(values, Double.POSITIVE_INFINITY));
      Layer layer = diagram.layer(t);
      for (int arc = 0; arc < layer.arcs(); arc++) {
        int tail = layer.tail()[arc];
        for (long load = byLoad ? Math.max(0, labels.least()[tail]) : 0;
            load <= (byLoad ? Math.min(loads - 1, labels.most()[tail]) : 0);
            load++) {
          double[] values = rest[t][(int) load];
          values[layer.label()[arc]] = Math.min(values[layer.label()[arc]], up[t][arc]);
        }
      }
      labels = labels.down(layer, network);
    }
  }

  /** The refinement that this bound's multipliers should be optimised for. */
  public static Refinement refinement(Network network, int loads, Deadline deadline) {
    return new Refinement(network, List.of(Expansion.CAPACITY), loads, deadline);
  }

  @Override
  public void enter(long[] visited, int count, long load) {
    row = rest[count][byLoad ? (int) load : 0];
    visitedBeta = constant;
    for (int w = 0; w < visited.length; w++) {
      for (long word = visited[w]; word != 0; word &= word - 1) {
        visitedBeta += beta[(w << 6) + Long.numberOfTrailingZeros(word)];
      }
    }
  }

  @Override
  public double from(int next) {
    return visitedBeta + beta[next] + row[next];
  }
}
