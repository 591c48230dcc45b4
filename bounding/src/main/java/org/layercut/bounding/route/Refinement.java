package org.layercut.bounding.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.layercut.bounding.diagram.Diagram;
import org.layercut.bounding.diagram.Layer;
import org.layercut.bounding.diagram.PathValues;
import org.layercut.bounding.diagram.Refiner;
import org.layercut.bounding.diagram.SequenceCosts;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.MemoryBudget;

/**
 * One pass of incremental refinement (Castro, Cire and Beck, Algorithm 1; Kinable, Cire and van
 * Hoeve 2017, 4.1): from the root down, filters each layer's arcs and splits their heads up to the
 * width. The arcs with the shortest path through them split off first.
 *
 * @param printedLoads whether loads are treated to the letter of Castro et al.: the least load
 *     splits off first, (15), and (20) tests against the capacity
 */
public record Refinement(
    Network network, List<Expansion> expansions, int width, boolean printedLoads, Deadline deadline)
    implements Refiner {
  private static final int BYTES_PER_ARC = 200;

  public Refinement(Network network, List<Expansion> expansions, int width, Deadline deadline) {
    this(network, expansions, width, false, deadline);
  }

  /** The arcs of a node that would go to a new one. */
  private static final class Part {
    final Ints arcs = new Ints();
    double rank = Double.POSITIVE_INFINITY;
  }

  /** The diagram of width one, on the positions that the precedences leave to each location. */
  public Diagram start() {
    Precedences order = network.precedences();
    int n = network.size();
    MemoryBudget.require("a diagram on " + n + " nodes", (double) n * n * BYTES_PER_ARC);
    int[] earliest = IntStream.range(0, n).map(order::earliest).toArray();
    int[] latest = IntStream.range(0, n).map(order::latest).toArray();
    return Diagram.widthOne(
        n, t -> IntStream.range(0, n).filter(v -> earliest[v] <= t && t <= latest[v]).toArray());
  }

  @Override
  public Diagram refine(Diagram diagram, SequenceCosts costs, double cutoff) {
    return new Pass(diagram, costs, cutoff).run();
  }

  /**
   * A new node is a copy of an old one, whose outgoing arcs it gets once its own labels are known.
   */
  private final class Pass {
    private final Diagram old;
    private final PathValues values;
    private final double cutoff;
    private final double[][] up;
    private final NodeLabels[] below;
    private final List<Layer> layers = new ArrayList<>();
    private NodeLabels above = NodeLabels.end(network);
    private int[] originals = {0};
    private double[] down = new double[0];
    private double[] estimates = new double[0];

    Pass(Diagram old, SequenceCosts costs, double cutoff) {
      this.old = old;
      this.cutoff = cutoff;
      values = new PathValues(costs, deadline);
      up = values.up(old);
      below = new NodeLabels[old.positions()];
      below[below.length - 1] = NodeLabels.end(network);
      for (int t = below.length - 1; t > 0; t--) {
        deadline.check();
        below[t - 1] = below[t].up(old.layer(t), network);
      }
    }

    Diagram run() {
      for (int t = 0; t < old.positions(); t++) {
        Layer layer = copyArcs(t);
        originals = IntStream.range(0, layer.in().length).toArray();
        for (Expansion expansion : expansions) {
          layer = split(layer, t, expansion);
        }
        layers.add(layer);
        above = above.down(layer, network);
      }
      return new Diagram(layers).trimmed();
    }

    /** The arcs that pass the filter, still with their old heads. */
    private Layer copyArcs(int t) {
      Layer source = old.layer(t);
      Filter filter =
          new Filter(network, t, above, below[t], printedLoads ? network.capacity() : 0);
      Ints tails = new Ints();
      Ints labels = new Ints();
      Ints heads = new Ints();
      Doubles costs = new Doubles();
      Doubles through = new Doubles();
      for (int node = 0; node < originals.length; node++) {
        if (node % 256 == 0) {
          deadline.check();
        }
        if (t > 0) {
          values.enter(layers.get(t - 1), node, down);
        }
        for (int arc : source.out()[originals[node]]) {
          int label = source.label()[arc];
          if (above.isReached(node) && filter.allows(node, label, source.head()[arc])) {
            double cost = t == 0 ? values.atRoot(label) : values.leave(t, label);
            if (cost + up[t][arc] < cutoff) {
              tails.add(node);
              labels.add(label);
              heads.add(source.head()[arc]);
              costs.add(cost);
              through.add(cost + up[t][arc]);
            }
          }
        }
      }
      down = costs.toArray();
      estimates = through.toArray();
      return Layer.of(
          originals.length, source.in().length, tails.toArray(), labels.toArray(), heads.toArray());
    }

    private Layer split(Layer layer, int t, Expansion expansion) {
      long room = width - Arrays.stream(layer.in()).filter(arcs -> arcs.length > 0).count();
      List<Part> parts = new ArrayList<>();
      for (int node = 0; node < layer.in().length && room > 0; node++) {
        int[] arcs = layer.in()[node];
        if (arcs.length > 1
            && Arrays.stream(arcs)
                .allMatch(arc -> expansion.splitsUnder(above, layer.tail()[arc], t))) {
          parts.addAll(movable(layer, arcs, expansion));
        }
      }
      if (parts.isEmpty()) {
        return layer;
      }
      parts.sort(Comparator.comparingDouble(part -> part.rank));
      int[] head = layer.head().clone();
      int first = originals.length;
      originals = Arrays.copyOf(originals, first + (int) Math.min(room, parts.size()));
      for (int node = first; node < originals.length; node++) {
        for (int arc : parts.get(node - first).arcs.toArray()) {
          originals[node] = originals[layer.head()[arc]];
          head[arc] = node;
        }
      }
      return Layer.of(layer.out().length, originals.length, layer.tail(), layer.label(), head);
    }

    /** All of a node's parts but the worst, which stays. */
    private List<Part> movable(Layer layer, int[] arcs, Expansion expansion) {
      Map<Object, Part> byKey = new LinkedHashMap<>();
      for (int arc : arcs) {
        if (arc % 4096 == 0) {
          deadline.check();
        }
        Object key = expansion.key(above, layer.tail()[arc], layer.label()[arc], network);
        Part part = byKey.computeIfAbsent(key, unused -> new Part());
        part.arcs.add(arc);
        part.rank =
            printedLoads && key instanceof Long load
                ? load.doubleValue()
                : Math.min(part.rank, estimates[arc]);
      }
      List<Part> parts = new ArrayList<>(byKey.values());
      parts.remove(Collections.max(parts, Comparator.comparingDouble(part -> part.rank)));
      return parts;
    }
  }
}
