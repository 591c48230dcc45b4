package org.layercut.instances.lifo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.Commodity;

/**
 * Carrabs, Cordeau and Laporte's .mtc files: rows of a node's place from 0, its kind and its
 * partner.
 */
final class Pairing {
  private static final int WIDTH = 3;
  private static final int PICKUP = 1;
  private static final int DEPOT = 3;

  private Pairing() {}

  /** The requests among the first nodes of a graph that has this many. */
  static List<Commodity> read(TextFile file, int nodes) {
    Numbers rows = Numbers.of(file, "the pairing");
    int size = rows.size() / WIDTH;
    if (size == 0 || rows.size() % WIDTH != 0) {
      throw rows.error(
          rows.size(),
          "a pairing has rows of node, kind and partner; found " + rows.size() + " numbers");
    }
    if (size > nodes) {
      throw rows.error(
          nodes * WIDTH, "the pairing has " + size + " nodes, but the graph has only " + nodes);
    }
    int[] rowOf = new int[size];
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < rows.size(); row += WIDTH) {
      int node = (int) rows.whole(row, "a node", 0, size - 1L);
      if (rowOf[node] >= 0) {
        throw rows.error(row, "node " + node + " is listed twice");
      }
      rowOf[node] = row;
    }
    rows.whole(rowOf[0] + 1, "the kind of node 0, the depot,", DEPOT, DEPOT);
    List<Commodity> requests = new ArrayList<>();
    for (int node = 1; node < size; node++) {
      long kind = rows.whole(rowOf[node] + 1, "the kind (1 pickup, 0 delivery)", 0, PICKUP);
      int partner = (int) rows.whole(rowOf[node] + 2, "a partner", 1, size - 1L);
      if (rows.get(rowOf[partner] + 2) != node || rows.get(rowOf[partner] + 1) == (double) kind) {
        throw rows.error(
            rowOf[node],
            "node "
                + node
                + " and its partner "
                + partner
                + " are not each other's pickup and delivery");
      }
      if (kind == PICKUP) {
        requests.add(new Commodity(node, partner, 1));
      }
    }
    return requests;
  }
}
