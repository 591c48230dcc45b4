package org.layercut.bounding.timedependent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.bounding.paths.Label;
import org.layercut.bounding.paths.StateModel;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.Tables;
import org.layercut.instances.timedependent.Sequencing;

/** Sequencing as paths whose sites are the nodes, with the time as the resource. */
public final class PositionModel implements StateModel.Relaxable {
  final TightWindows windows;

  private final Sequencing sequencing;
  private final double[][][] table;
  private final long[][] excluded;
  private final long[][] required;
  private final int[] byDeadline;
  private final int end;
  private final boolean timed;
  private final double largestCost;

  /** Of the unvisited nodes, so many of the most urgent are tested for being still in reach. */
  private static final int URGENT = 4;

  public PositionModel(Sequencing sequencing, Deadline deadline) {
    this.sequencing = sequencing;
    table = sequencing.table(deadline);
    windows = new TightWindows(sequencing, table, deadline);
    end = sequencing.size() - 1;
    timed = sequencing.hasWindows();
    largestCost = Arrays.stream(table).mapToDouble(Tables::magnitude).max().orElseThrow();
    required = new long[end][];
    excluded = new long[end][];
    for (int v = 0; v < end; v++) {
      required[v] =
          Bits.of(
              end,
              Arrays.stream(Bits.members(windows.predecessors[v])).filter(u -> u > 0).toArray());
      excluded[v] = Bits.union(required[v], Bits.of(end, v));
    }
    byDeadline = Ints.sortedBy(IntStream.range(1, end), v -> windows.latest[v]);
  }

  @Override
  public int items() {
    return end - 1;
  }

  @Override
  public int sites() {
    return end + 1;
  }

  @Override
  public int item(int site) {
    return site == end ? 0 : site;
  }

  @Override
  public int place(int site) {
    return item(site);
  }

  @Override
  public int successors(int step, int site, int[] into) {
    int count = 0;
    for (int j = 1; j <= end; j++) {
      if (table[step][site][j] < Double.POSITIVE_INFINITY
          && windows.travel[site][j] < Double.POSITIVE_INFINITY) {
        into[count++] = j;
      }
    }
    return count;
  }

  @Override
  public double start() {
    return sequencing.earliest(0);
  }

  @Override
  public boolean move(int step, int tail, int head, Label label) {
    double cost = table[step][tail][head];
    label.cost += cost;
    if (timed) {
      label.resource = Math.max(windows.earliest[head], label.resource + cost);
    }
    return !timed || label.resource <= windows.latest[head];
  }

  @Override
  public long[] excluded(int item) {
    return excluded[item];
  }

  @Override
  public boolean admits(int site, long[] visited, Label label) {
    long[] before = required[item(site)];
    for (int w = 0; w < before.length; w++) {
      if ((before[w] & ~visited[w]) != 0) {
        return false;
      }
    }
    for (int k = 0, tested = 0; timed && k < byDeadline.length && tested < URGENT; k++) {
      if (!Bits.has(visited, byDeadline[k])) {
        tested++;
        if (windows.misses(site, label.resource, byDeadline[k])) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean dominates(Label first, Label second) {
    return first.cost <= second.cost && first.resource <= second.resource;
  }

  @Override
  public double least(int site) {
    return windows.earliest[site];
  }

  @Override
  public double largestCost() {
    return largestCost;
  }
}
