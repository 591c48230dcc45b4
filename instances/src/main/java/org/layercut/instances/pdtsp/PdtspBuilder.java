package org.layercut.instances.pdtsp;

import java.util.List;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.route.RouteBuilder;

/**
 * Collects and validates the parts of a {@link PdtspInstance}. By default the route is a path from
 * the first node to the last. The parts decide the problem: goods or a capacity make an m-PDTSP, a
 * closed tour without precedences a TSP, and anything else an SOP.
 *
 * <p>The {@code add} methods number the nodes from 0, as the cost matrix and the instance do.
 * Solutions and messages name them by their {@linkplain PdtspInstance#id ids}.
 */
@Api
public final class PdtspBuilder {
  private final RouteBuilder parts;
  private final int[] ids;
  private boolean namesReturn;

  PdtspBuilder(RouteBuilder parts) {
    this.parts = parts;
    ids = parts.ids();
  }

  /** Sets the label for reports; the default is {@code instance}. */
  public PdtspBuilder name(String value) {
    parts.name(value);
    return this;
  }

  /**
   * Names the nodes, for results and pictures.
   *
   * @param values one for each row of the cost matrix
   * @throws InputException if there are more or fewer
   */
  public PdtspBuilder names(List<String> values) {
    parts.names(values);
    return this;
  }

  /**
   * Makes the route a tour that returns to node 0. The instance then has one more node than the
   * cost matrix, which stands for the return. Goods for either node arrive at the end.
   */
  public PdtspBuilder closed(boolean value) {
    changed().closed(value);
    return this;
  }

  /**
   * Limits the load, in the unit of the quantities; by default there is no limit.
   *
   * @throws InputException if the value is negative
   */
  public PdtspBuilder capacity(long value) {
    changed().capacity(value);
    return this;
  }

  /**
   * Adds goods to carry.
   *
   * @param commodity between nodes numbered from 0, as {@link PdtspInstance#commodities} gives it
   * @throws InputException for an unknown node, or a quantity that is not from 1 to {@link
   *     PdtspInstance#MAX_QUANTITY}
   */
  public PdtspBuilder add(Commodity commodity) {
    changed()
        .commodity(id(commodity.source()), laterId(commodity.destination()), commodity.quantity());
    return this;
  }

  /**
   * Adds an order between two nodes.
   *
   * @param precedence between nodes numbered from 0, as {@link PdtspInstance#precedences} gives it
   * @throws InputException for an unknown node
   */
  public PdtspBuilder add(Precedence precedence) {
    changed().precedence(id(precedence.before()), laterId(precedence.after()));
    return this;
  }

  /**
   * Adds goods between two ids, which count from 1.
   *
   * @deprecated The numbers of a {@link Commodity} count from 0, and silently name other nodes
   *     here. Use {@link #add(Commodity)}.
   */
  @Deprecated
  public PdtspBuilder commodity(int source, int destination, long quantity) {
    changed().commodity(source, destination, quantity);
    return this;
  }

  /**
   * Adds an order between two ids, which count from 1.
   *
   * @deprecated The numbers of a {@link Precedence} count from 0, and silently name other nodes
   *     here. Use {@link #add(Precedence)}.
   */
  @Deprecated
  public PdtspBuilder precedence(int before, int after) {
    changed().precedence(before, after);
    return this;
  }

  /**
   * The instance. The builder can be used further.
   *
   * @throws InputException if the precedences and goods form a cycle, lead to the start or leave
   *     the end, or if the number of nodes times the largest cost passes 2^53
   */
  public PdtspInstance build() {
    if (namesReturn && !parts.isClosed()) {
      throw noNode(ids.length);
    }
    return parts.build();
  }

  /**
   * A copy keeps the problem and the remarks of its original only as long as it is the same
   * instance.
   */
  private RouteBuilder changed() {
    return parts.copyOf(null);
  }

  private int id(int node) {
    if (node < 0 || node >= ids.length) {
      throw noNode(node);
    }
    return ids[node];
  }

  /** Whether the node for the return exists is known only once the route is closed or built. */
  private int laterId(int node) {
    namesReturn |= node == ids.length;
    return id(node == ids.length ? 0 : node);
  }

  private InputException noNode(int node) {
    return new InputException(
        "there is no node " + node + "; here the nodes are numbered from 0 to " + (ids.length - 1));
  }
}
