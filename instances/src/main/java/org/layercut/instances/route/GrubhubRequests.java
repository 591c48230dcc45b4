package org.layercut.instances.route;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.layercut.instances.Problem;
import org.layercut.instances.io.KeywordFile;
import org.layercut.instances.io.Numbers;

/**
 * The requests of Grubhub's files. Nodes are labelled +i and -i and get their positions as ids; the
 * route runs from +0 to -0. Boxed doubles tell those two apart.
 */
final class GrubhubRequests {
  private GrubhubRequests() {}

  static RouteBuilder addTo(RouteBuilder builder, KeywordFile file) {
    int n = builder.ids.length;
    Numbers nodes = file.section("NODE_COORD_SECTION");
    nodes.requireSize(3L * n, "DIMENSION " + n);
    Map<Double, Integer> siteOf = new HashMap<>();
    for (int site = 0; site < n; site++) {
      if (siteOf.put(nodes.get(3 * site), site) != null) {
        throw nodes.error(3 * site, "this label is used twice");
      }
    }
    Integer end = siteOf.get(-0.0);
    if (end == null || !Objects.equals(siteOf.get(0.0), 0)) {
      throw nodes.error(0, "the first node must be labelled +0, and another -0");
    }
    Numbers pairs = file.section("PRECEDENCE_SECTION");
    if (pairs.size() % 2 != 0) {
      throw pairs.error(pairs.size(), "PRECEDENCE_SECTION ends in the middle of a pair");
    }
    Set<Integer> paired = new HashSet<>(List.of(0, end));
    for (int k = 0; k < pairs.size(); k += 2) {
      Integer from = siteOf.get(pairs.get(k));
      Integer to = siteOf.get(pairs.get(k + 1));
      if (from == null || to == null) {
        throw pairs.error(k, "this pair has a label that no node has");
      }
      Collections.addAll(paired, from, to);
      if (from != 0 || !to.equals(end)) {
        builder.at(pairs.line(k)).commodity(from + 1, to + 1, 1);
      }
    }
    if (paired.size() < n) {
      throw pairs.error(
          pairs.size(),
          "PRECEDENCE_SECTION leaves " + (n - paired.size()) + " nodes without a partner");
    }
    return builder.endAt(end).problem(Problem.MPDTSP);
  }
}
