package org.layercut.model;

import java.util.function.IntFunction;
import org.layercut.instances.Api;
import org.layercut.separation.graph.LayeredGraph;

/**
 * One variable per arc of a graph, in consecutive columns. Arcs and nodes have the graph's numbers.
 *
 * @param graph the original or a layered graph
 * @param first the column of arc 0
 * @param nodeNames each node as part of a name
 */
@Api
public record ArcVariables(LayeredGraph graph, int first, IntFunction<String> nodeNames) {
  /** The column of an arc. */
  public int of(int arc) {
    return first + arc;
  }

  /** The variable of an arc; 0 for arc -1. */
  public Expression at(int arc) {
    return Expression.column(arc < 0 ? -1 : of(arc));
  }

  /** The variable of the arc between two nodes; 0 if there is no such arc. */
  public Expression at(int tail, int head) {
    return at(graph.arc(tail, head));
  }

  /** The sum over the arcs that leave a node. */
  public Expression leaving(int node) {
    return Expression.sum(graph.out(node), this::at);
  }

  /** The sum over the arcs that enter a node. */
  public Expression entering(int node) {
    return Expression.sum(graph.in(node), this::at);
  }

  /** All arcs, labelled by their ends. */
  public Index arcs() {
    return Index.range(graph.arcs()).labelled(this::arcName);
  }

  /** All nodes, labelled by their names. */
  public Index nodes() {
    return Index.range(graph.nodes()).labelled(nodeNames);
  }

  public String nodeName(int node) {
    return nodeNames.apply(node);
  }

  /** The names of an arc's ends, with an underscore between them. */
  public String arcName(int arc) {
    return nodeName(graph.tail(arc)) + "_" + nodeName(graph.head(arc));
  }
}
