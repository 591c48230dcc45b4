package org.layercut.bounding.timedependent;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Nearest;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;

/**
 * For each node, the others that an ng-path remembers there (Baldacci, Mingozzi and Roberti 2011).
 * A memory is a mask over a node's list. The lists grow against cycles, as in Roberti and Mingozzi
 * 2014.
 */
final class Neighbourhoods {
  /** A node keeps a table with an entry for each of its masks. */
  static final int LARGEST = 14;

  final int[][] members;

  private Neighbourhoods(int[][] members) {
    this.members = members;
  }

  /**
   * Nothing if too many nodes lie on cycles that take no time: those have to remember each other.
   */
  static Optional<Neighbourhoods> of(TimeGrid grid, int nearest, Deadline deadline) {
    int n = grid.nodes();
    double[][] instant =
        Tables.shortestPaths(
            Tables.of(n, n, (i, j) -> grid.ticks()[i][j] == 0 ? 0 : Double.POSITIVE_INFINITY),
            deadline);
    int[][] members = new int[n][];
    Arrays.setAll(
        members,
        i ->
            IntStream.concat(
                    IntStream.range(0, n)
                        .filter(j -> j != i && instant[i][j] == 0 && instant[j][i] == 0),
                    Arrays.stream(
                        Nearest.of(
                            IntStream.range(0, n)
                                .filter(
                                    j -> Double.isFinite(grid.costs()[i][j] + grid.costs()[j][i])),
                            j -> grid.costs()[i][j] + grid.costs()[j][i],
                            nearest)))
                .distinct()
                .toArray());
    return Optional.of(new Neighbourhoods(members))
        .filter(all -> Arrays.stream(members).allMatch(own -> own.length <= LARGEST));
  }

  /** With the nodes numbered from the other end, and the same masks. */
  Neighbourhoods reversed() {
    int last = members.length - 1;
    int[][] back = new int[members.length][];
    Arrays.setAll(back, v -> Arrays.stream(members[last - v]).map(u -> last - u).toArray());
    return new Neighbourhoods(back);
  }

  /** By member and node, the member's bit in the node's mask; 0 if it is forgotten there. */
  int[][] bits() {
    int[][] bits = new int[members.length][members.length];
    for (int v = 0; v < members.length; v++) {
      for (int k = 0; k < members[v].length; k++) {
        bits[members[v][k]][v] = 1 << k;
      }
    }
    return bits;
  }

  /**
   * Grows so that a path's cycles of at most this many arcs cannot recur. Returns how many it
   * forbids.
   */
  int forbid(int[] path, int longest) {
    int forbidden = 0;
    int[] seen = new int[members.length];
    for (int p = 1; p < path.length - 1; p++) {
      int node = path[p];
      if (seen[node] > 0 && p - seen[node] <= longest) {
        int[] lacking =
            Arrays.stream(path, seen[node] + 1, p)
                .distinct()
                .filter(v -> Arrays.stream(members[v]).noneMatch(u -> u == node))
                .toArray();
        if (lacking.length > 0
            && Arrays.stream(lacking).allMatch(v -> members[v].length < LARGEST)) {
          Arrays.stream(lacking)
              .forEach(
                  v ->
                      members[v] =
                          IntStream.concat(Arrays.stream(members[v]), IntStream.of(node))
                              .toArray());
          forbidden++;
        }
      }
      seen[node] = p;
    }
    return forbidden;
  }
}
