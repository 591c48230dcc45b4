package org.layercut.bounding.diagram;

import java.util.Arrays;
import org.layercut.instances.support.Deadline;

/**
 * Shortest paths in a {@link Diagram}, (10) and (11). Values belong to arcs, since travel depends
 * on the label before.
 */
public final class PathValues {
  /** A shortest sequence; without any, its cost is infinite and it has no labels. */
  public record Shortest(double cost, int[] labels) {}

  private final SequenceCosts costs;
  private final Deadline deadline;

  /** The least value per label among one node's arcs, and the labels that have one. */
  private final double[] least;

  private final int[] labels;
  private int count;

  public PathValues(SequenceCosts costs, Deadline deadline) {
    this.costs = costs;
    this.deadline = deadline;
    least = new double[costs.visit().length];
    labels = new int[least.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
  }

  /**
   * By position and arc: the least cost from the root up to and including the arc, with the
   * constant.
   */
  public double[][] down(Diagram diagram) {
    double[][] down = new double[diagram.positions()][];
    down[0] = Arrays.stream(diagram.layer(0).label()).mapToDouble(this::atRoot).toArray();
    for (int t = 1; t < down.length; t++) {
      deadline.check();
      Layer layer = diagram.layer(t);
      down[t] = new double[layer.arcs()];
      for (int node = 0; node < layer.out().length; node++) {
        enter(diagram.layer(t - 1), node, down[t - 1]);
        for (int arc : layer.out()[node]) {
          down[t][arc] = leave(t, layer.label()[arc]);
        }
      }
    }
    return down;
  }

  /** By position and arc: the least cost of what comes after the arc. */
  public double[][] up(Diagram diagram) {
    int last = diagram.positions() - 1;
    double[][] up = new double[last + 1][];
    up[last] = new double[diagram.layer(last).arcs()];
    for (int t = last - 1; t >= 0; t--) {
      deadline.check();
      Layer layer = diagram.layer(t);
      Layer next = diagram.layer(t + 1);
      double[][] travel = costs.travel().apply(t);
      up[t] = new double[layer.arcs()];
      for (int node = 0; node < layer.in().length; node++) {
        clear();
        for (int arc : next.out()[node]) {
          offer(next.label()[arc], costs.visit()[t + 1][next.label()[arc]] + up[t + 1][arc]);
        }
        for (int arc : layer.in()[node]) {
          double[] from = travel[layer.label()[arc]];
          double best = Double.POSITIVE_INFINITY;
          for (int k = 0; k < count; k++) {
            double value = from[labels[k]] + least[labels[k]];
            best = value < best ? value : best;
          }
          up[t][arc] = best;
        }
      }
    }
    return up;
  }

  /** Ties go to the lexicographically first sequence of arcs' labels. */
  public Shortest shortest(Diagram diagram) {
    double[][] up = up(diagram);
    int[] sequence = new int[diagram.positions()];
    double cost = 0;
    int node = 0;
    for (int t = 0; t < sequence.length; t++) {
      Layer layer = diagram.layer(t);
      double best = Double.POSITIVE_INFINITY;
      for (int arc : layer.out()[node]) {
        int label = layer.label()[arc];
        double value =
            up[t][arc]
                + (t == 0
                    ? atRoot(label)
                    : costs.travel().apply(t - 1)[sequence[t - 1]][label]
                        + costs.visit()[t][label]);
        if (value < best || (value == best && label < sequence[t])) {
          best = value;
          sequence[t] = label;
          node = layer.head()[arc];
        }
      }
      if (best == Double.POSITIVE_INFINITY) {
        return new Shortest(best, new int[0]);
      }
      cost = t == 0 ? best : cost;
    }
    return new Shortest(cost, sequence);
  }

  /** The value down to an arc that leaves the root. */
  public double atRoot(int label) {
    return costs.constant() + costs.visit()[0][label];
  }

  /** Prepares {@link #leave} for a head of a layer whose arcs have these values down. */
  public void enter(Layer layer, int node, double[] down) {
    clear();
    for (int arc : layer.in()[node]) {
      offer(layer.label()[arc], down[arc]);
    }
  }

  /** The value down to an arc that leaves the node last entered. */
  public double leave(int position, int label) {
    double[][] travel = costs.travel().apply(position - 1);
    double best = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double value = least[labels[k]] + travel[labels[k]][label];
      best = value < best ? value : best;
    }
    return best + costs.visit()[position][label];
  }

  private void offer(int label, double value) {
    if (value < least[label]) {
      if (least[label] == Double.POSITIVE_INFINITY) {
        labels[count++] = label;
      }
      least[label] = value;
    }
  }

  private void clear() {
    while (count > 0) {
      least[labels[--count]] = Double.POSITIVE_INFINITY;
    }
  }
}
