package org.layercut.instances.pdtsp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.TunedFormat;
import org.layercut.instances.geometry.Metric;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.route.RouteBuilder;
import org.layercut.instances.route.Variants;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Tables;

/**
 * Dumitrescu et al.'s pickup-and-delivery files: a closed tour with unit requests and no capacity.
 */
public final class DumitrescuFormat implements TunedFormat {
  public static final Setting<String> PARTNERS =
      Setting.choice(
          "partners",
          List.of("labels", "rows"),
          "What the partners of a dumitrescu file refer to (default: whichever pairs the nodes).");

  private static final int END_MARK = -999;
  private static final int ROW = 5;

  @Override
  public String name() {
    return "dumitrescu";
  }

  @Override
  public String description() {
    return "Node count, depot, then rows of id, x, y, type and partner";
  }

  @Override
  public boolean recognises(TextFile text) {
    List<String[]> start = text.lines().limit(3).map(TextFile.Line::words).toList();
    boolean shaped =
        start.size() == 3
            && start.get(0).length == 1
            && start.get(1).length == 3
            && start.get(2).length != 3;
    boolean ended = text.lines().anyMatch(line -> line.text().endsWith(Integer.toString(END_MARK)));
    return !Double.isNaN(Decimals.parse(start.get(0)[0])) && (shaped || ended);
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Numbers numbers = Numbers.of(text, "the node list");
    if (numbers.size() == 0) {
      throw text.error(1, "the node count is missing");
    }
    int n = (int) numbers.whole(0, "the node count", 1, PdtspInstance.MAX_NODES);
    boolean ended = numbers.get(numbers.size() - 1) == END_MARK;
    numbers.requireSize(4L + (long) ROW * (n - 1) + (ended ? 1 : 0), n + " nodes");
    double[][] points = Tables.of(n, 2, (node, axis) -> numbers.get(start(node) + 1 + axis));
    int[] ids = ids(text, numbers, n, options.settings().get(PARTNERS));
    RouteBuilder builder =
        new RouteBuilder(new Points(points, Metric.EUC_2D))
            .from(text)
            .ids(ids)
            .closed(true)
            .problem(Problem.MPDTSP);
    for (int node = 1; node < n; node++) {
      if (numbers.get(start(node) + 3) == 0) {
        builder.at(numbers.line(start(node))).commodity(ids[node], numbers.id(start(node) + 4), 1);
      }
    }
    return Variants.build(builder, options.problem(), options.settings());
  }

  @Override
  public List<Setting<?>> ownSettings() {
    return List.of(PARTNERS);
  }

  /**
   * In most of Renaud's files the first column is an old label, and a partner is a row's number.
   */
  private static int[] ids(TextFile text, Numbers numbers, int n, Optional<String> chosen) {
    int[] labels = IntStream.range(0, n).map(node -> numbers.id(start(node))).toArray();
    int[] rows = IntStream.rangeClosed(1, n).toArray();
    Optional<InputException> fault = fault(numbers, labels);
    boolean rowsFit = !Arrays.equals(labels, rows) && fault(numbers, rows).isEmpty();
    if (chosen.map("rows"::equals).orElse(fault.isPresent() && rowsFit)) {
      FileMessages.convention(text, PARTNERS.key(), "rows");
      labels = rows;
      fault = fault(numbers, rows);
    } else if (chosen.isEmpty()
        && rowsFit
        && IntStream.range(1, n)
            .map(node -> numbers.id(start(node) + 4))
            .anyMatch(id -> numbers.id(start(id - 1)) != id)) {
      text.warn(
          1,
          "a partner may be a label or a row's number, and is read as a label; --set partners=rows decides otherwise");
    }
    if (fault.isPresent()) {
      throw fault.get();
    }
    return labels;
  }

  /** Why the partners do not pair the nodes under these ids. */
  private static Optional<InputException> fault(Numbers numbers, int[] ids) {
    Map<Integer, Integer> rowOf = new HashMap<>();
    for (int node = 1; node < ids.length; node++) {
      if (ids[node] == ids[0] || rowOf.put(ids[node], start(node)) != null) {
        return Optional.of(numbers.error(start(node), "node id " + ids[node] + " is used twice"));
      }
    }
    for (int node = 1; node < ids.length; node++) {
      int at = start(node);
      long type = numbers.whole(at + 3, "the type (0 pickup, 1 delivery)", 0, 1);
      int partner = numbers.id(at + 4);
      Integer other = rowOf.get(partner);
      if (other == null
          || numbers.get(other + 4) != ids[node]
          || numbers.get(other + 3) == (double) type) {
        return Optional.of(
            numbers.error(
                at,
                "node "
                    + ids[node]
                    + " and its partner "
                    + partner
                    + " are not each other's pickup and delivery"));
      }
    }
    return Optional.empty();
  }

  /** The index of a node's first number. The depot has three. */
  private static int start(int node) {
    return node == 0 ? 1 : ROW * node - 1;
  }
}
