package org.layercut.model;

import java.util.function.IntFunction;
import org.layercut.instances.Api;
import org.layercut.separation.graph.LayeredGraph;

/**
 * One variable per arc of a graph, in consecutive columns.
 *
 * @param nodeNames each node as part of a name
 */
@Api
public record ArcVariables(LayeredGraph graph, int first, IntFunction<String> nodeNames) {
  public int of(int arc) {
    return first + arc;
  }

  public String nodeName(int node) {
    return nodeNames.apply(node);
  }

  public String arcName(int arc) {
    return nodeName(graph.tail(arc)) + "_" + nodeName(graph.head(arc));
  }
}
