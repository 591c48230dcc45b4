package org.layercut.bounding.pdtsp;

import java.util.Arrays;

/** The states offered for the next layer of a {@link BeamSearch}, of which the best are kept. */
final class Candidates {
  private static final int FIRST_ROOM = 256;

  private final int width;
  private int[] sets = new int[FIRST_ROOM];
  private int[] parents = new int[FIRST_ROOM];
  private int[] nodes = new int[FIRST_ROOM];
  private double[] estimates = new double[FIRST_ROOM];
  private int size;
  private double dropped = Double.POSITIVE_INFINITY;

  Candidates(int width) {
    this.width = width;
  }

  int size() {
    return size;
  }

  /** The set that the candidate extends, and below the state within it and the node it goes to. */
  int set(int k) {
    return sets[k];
  }

  int parent(int k) {
    return parents[k];
  }

  int node(int k) {
    return nodes[k];
  }

  /** The least estimate that found no room. */
  double dropped() {
    return dropped;
  }

  void add(int set, int parent, int node, double estimate) {
    if (estimate >= dropped) {
      return;
    }
    if (size == sets.length) {
      makeRoom();
    }
    sets[size] = set;
    parents[size] = parent;
    nodes[size] = node;
    estimates[size++] = estimate;
  }

  /** Keeps the best {@code width}, in their order. */
  void trim() {
    if (size <= width) {
      return;
    }
    double threshold = select(Arrays.copyOf(estimates, size), width);
    int ties = width;
    for (int k = 0; k < size; k++) {
      ties -= estimates[k] < threshold ? 1 : 0;
    }
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (estimates[k] < threshold || (estimates[k] == threshold && ties-- > 0)) {
        sets[kept] = sets[k];
        parents[kept] = parents[k];
        nodes[kept] = nodes[k];
        estimates[kept++] = estimates[k];
      }
    }
    size = kept;
    dropped = Math.min(dropped, threshold);
  }

  private void makeRoom() {
    int most = width + width / 2 + 1;
    if (size >= most) {
      trim();
    } else {
      int room = (int) Math.min(most, 2L * size);
      sets = Arrays.copyOf(sets, room);
      parents = Arrays.copyOf(parents, room);
      nodes = Arrays.copyOf(nodes, room);
      estimates = Arrays.copyOf(estimates, room);
    }
  }

  /** Hoare's selection of the value with this rank; it reorders the array. */
  private static double select(double[] values, int rank) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      double pivot = values[(low + high) >>> 1];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double value = values[i];
          values[i++] = values[j];
          values[j--] = value;
        }
      }
      low = rank > j ? i : low;
      high = rank < i ? j : high;
    }
    return values[rank];
  }
}
