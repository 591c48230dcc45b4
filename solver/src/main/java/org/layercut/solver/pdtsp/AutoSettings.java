package org.layercut.solver.pdtsp;

import java.util.List;
import org.layercut.instances.support.Setting;
import org.layercut.solver.Run;

/**
 * The sizes at which {@code auto} changes its method. Each is a count in the instance, never a
 * time, so the choice is the same on every machine and under any numbering of the nodes.
 */
record AutoSettings(long searchNodes, long edgeNodes, long thoroughNodes, long flowSize) {
  /** Beyond this even the assignment duals take too long. */
  private static final long SEARCH_NODES = 1500;

  /** Up to here the first LP of a symmetric tour can have all edges. */
  static final long EDGE_NODES = 500;

  private static final long THOROUGH_NODES = 80;
  private static final long FLOW_SIZE = 40_000_000;

  private static final Setting<Long> SEARCH =
      Setting.whole(
          "search-nodes",
          0,
          2048,
          "The most nodes for the state search and the tree; beyond them only heuristics run (default "
              + SEARCH_NODES
              + ").");
  private static final Setting<Long> EDGES =
      Setting.whole(
          "edge-nodes",
          0,
          2048,
          "The most nodes of a symmetric tour that is solved on edges (default "
              + EDGE_NODES
              + ").");
  private static final Setting<Long> THOROUGH =
      Setting.whole(
          "thorough-nodes",
          0,
          2048,
          "The most nodes for a second LP with a thorough search for cuts (default "
              + THOROUGH_NODES
              + ").");
  private static final Setting<Long> FLOWS =
      Setting.whole(
          "flow-size",
          0,
          Integer.MAX_VALUE,
          "The most layered arcs times precedences for which layered multipliers price the search (default "
              + FLOW_SIZE
              + ").");

  static final List<Setting<?>> ALL = List.of(SEARCH, EDGES, THOROUGH, FLOWS);

  static AutoSettings of(Run run) {
    return new AutoSettings(
        run.setting(SEARCH).orElse(SEARCH_NODES),
        run.setting(EDGES).orElse(EDGE_NODES),
        run.setting(THOROUGH).orElse(THOROUGH_NODES),
        run.setting(FLOWS).orElse(FLOW_SIZE));
  }
}
