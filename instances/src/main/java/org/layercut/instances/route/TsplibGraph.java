package org.layercut.instances.route;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.MatrixLayout;
import org.layercut.instances.geometry.Metric;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.io.KeywordFile;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Names;

/** The nodes and costs of a TSPLIB file, in every weight type and layout. */
final class TsplibGraph {
  private static final String EDGES = "EDGE_DATA_SECTION";

  private final TextFile text;
  private final KeywordFile file;
  private final int n;
  private final boolean shortened;
  private final String dimension;

  /**
   * With {@code shortened}, coordinates past the DIMENSION are ignored: LIFO graphs circulate like
   * that.
   */
  TsplibGraph(TextFile text, KeywordFile file, boolean shortened) {
    this.shortened = shortened;
    this.text = text;
    this.file = file;
    n = (int) file.whole("DIMENSION", 1, PdtspInstance.MAX_NODES);
    dimension = "DIMENSION " + n;
  }

  boolean hasPrecedenceMarks() {
    return isFullMatrix() && SopMatrix.hasMarks(weights(), firstWeight(), n);
  }

  /** Takes -1 in a full matrix as a precedence. */
  RouteBuilder withPrecedences() {
    if (isFullMatrix() && file.has(EDGES)) {
      throw file.section(EDGES)
          .error(0, "an " + EDGES + " cannot be combined with a matrix of precedences");
    }
    return isFullMatrix()
        ? SopMatrix.read(text, weights(), firstWeight(), IntStream.rangeClosed(1, n).toArray())
        : withPlainCosts();
  }

  RouteBuilder withPlainCosts() {
    RouteBuilder complete = completeGraph();
    return file.has(EDGES) ? onListedEdges(complete) : complete;
  }

  void warnOfAsymmetry(String type) {
    if (type.equals("TSP") && isFullMatrix()) {
      int first = firstWeight();
      Numbers weights = weights();
      if (IntStream.range(0, n * n)
          .anyMatch(k -> weights.get(first + k) != weights.get(first + k % n * n + k / n))) {
        file.warn(
            "TYPE", "the matrix is not symmetric, and is read as it stands; TYPE ATSP says so");
      }
    }
  }

  /**
   * An edge that the file does not list is forbidden. An adjacency list is a node, its neighbours
   * and -1.
   */
  private RouteBuilder onListedEdges(RouteBuilder complete) {
    String format = file.word("EDGE_DATA_FORMAT");
    if (!format.matches("(EDGE|ADJ)_LIST")) {
      throw file.error(
          "EDGE_DATA_FORMAT",
          Names.unknown("EDGE_DATA_FORMAT", format, List.of("EDGE_LIST", "ADJ_LIST")));
    }
    boolean directed = file.has("TYPE") && file.word("TYPE").startsWith("ATSP");
    Numbers list = file.section(EDGES);
    double[][] costs = complete.costs.matrix();
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    int tail = -1;
    for (int k = 0; k < list.size(); k++) {
      int site = list.get(k) == -1 ? -1 : Arrays.binarySearch(complete.ids, list.id(k));
      if (site < 0 && list.get(k) != -1) {
        throw list.error(k, "there is no node " + list.id(k));
      }
      if (site >= 0 && tail >= 0) {
        costs[tail][site] = complete.costs.between(tail, site);
        costs[site][tail] = directed ? costs[site][tail] : complete.costs.between(site, tail);
        tail = format.equals("EDGE_LIST") ? -1 : tail;
      } else if (site < 0 && tail >= 0 && format.equals("EDGE_LIST")) {
        throw list.error(k, "the " + EDGES + " ends in the middle of an edge");
      } else {
        tail = site;
      }
    }
    return new RouteBuilder(new CostMatrix(costs)).from(text).ids(complete.ids);
  }

  private RouteBuilder completeGraph() {
    return isExplicit()
        ? new RouteBuilder(new CostMatrix(layout().read(weights(), firstWeight(), n)))
            .from(text)
            .at(weights().line(0))
        : points();
  }

  private boolean isExplicit() {
    return file.word("EDGE_WEIGHT_TYPE").equals("EXPLICIT");
  }

  private boolean isFullMatrix() {
    return isExplicit() && layout() == MatrixLayout.FULL_MATRIX;
  }

  private MatrixLayout layout() {
    return file.choice("EDGE_WEIGHT_FORMAT", MatrixLayout.values());
  }

  private Numbers weights() {
    return file.section("EDGE_WEIGHT_SECTION");
  }

  /** Checks the size of the matrix. SOP files may repeat the dimension in front of it. */
  private int firstWeight() {
    Numbers weights = weights();
    long entries = layout().entries(n);
    boolean leads = isFullMatrix() && n > 1 && weights.size() > 1 && weights.get(0) == n;
    // Alone on its line it is the dimension even when the count fits without it: an entry is
    // missing.
    boolean alone =
        leads
            && weights.size() > 2
            && weights.line(0) < weights.line(1)
            && weights.line(1) == weights.line(2);
    int first = alone || (leads && weights.size() == entries + 1) ? 1 : 0;
    weights.requireSize(entries + first, dimension + " as " + layout());
    return first;
  }

  private RouteBuilder points() {
    if (file.word("EDGE_WEIGHT_TYPE").equals("SPECIAL")) {
      throw file.error(
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_TYPE SPECIAL leaves the distances undefined; give an EXPLICIT matrix");
    }
    Metric metric = file.choice("EDGE_WEIGHT_TYPE", Metric.values());
    if (file.has("EDGE_WEIGHT_SECTION")) {
      throw file.error(
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_TYPE " + metric + " contradicts the EDGE_WEIGHT_SECTION; expected EXPLICIT");
    }
    Numbers rows = file.section("NODE_COORD_SECTION");
    int width = 1 + metric.dimensions();
    if (!shortened || rows.size() < n * width || rows.size() % width != 0) {
      rows.requireSize((long) n * width, dimension);
    }
    boolean labelled = file.has("PRECEDENCE_SECTION");
    int[] ids =
        IntStream.range(0, n).map(row -> labelled ? row + 1 : rows.id(row * width)).toArray();
    Set<Integer> seen = new HashSet<>();
    for (int row = 0; row < n; row++) {
      if (!seen.add(ids[row])) {
        throw rows.error(row * width, "node id " + ids[row] + " is used twice");
      }
    }
    // Rows may come in any order; the depots are the nodes with the least and the greatest id.
    double[][] coordinates =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingInt(row -> ids[row]))
            .map(
                row ->
                    IntStream.range(1, width).mapToDouble(k -> rows.get(row * width + k)).toArray())
            .toArray(double[][]::new);
    return new RouteBuilder(new Points(coordinates, metric))
        .from(text)
        .at(rows.line(0))
        .ids(Arrays.stream(ids).sorted().toArray());
  }
}
