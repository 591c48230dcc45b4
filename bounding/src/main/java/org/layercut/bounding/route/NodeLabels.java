package org.layercut.bounding.route;

import java.util.Arrays;
import org.layercut.bounding.diagram.Layer;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;

/**
 * What the paths between a layer's nodes and the root, or the terminal, have in common (Castro,
 * Cire and Beck, (12), (13), (16), (18) and (19)).
 *
 * @param all the locations on every such path: the paper's L
 * @param some the locations on at least one
 * @param least the least sum of net demands, Q-min; {@code most} is Q-max
 */
public record NodeLabels(long[][] all, long[][] some, long[] least, long[] most) {
  /** For the root or the terminal. */
  public static NodeLabels end(Network network) {
    return new NodeLabels(
        new long[1][Bits.words(network.size())],
        new long[1][Bits.words(network.size())],
        new long[1],
        new long[1]);
  }

  /** The labels of a layer's heads, if these are those of its tails. */
  public NodeLabels down(Layer layer, Network network) {
    return across(layer.in(), layer.tail(), layer.label(), network);
  }

  /** The labels of a layer's tails, if these are those of its heads. */
  public NodeLabels up(Layer layer, Network network) {
    return across(layer.out(), layer.head(), layer.label(), network);
  }

  /** A node without any path keeps an empty range of loads. */
  public boolean isReached(int node) {
    return least[node] <= most[node];
  }

  private NodeLabels across(int[][] arcsOf, int[] far, int[] label, Network network) {
    int words = Bits.words(network.size());
    NodeLabels next =
        new NodeLabels(
            new long[arcsOf.length][words],
            new long[arcsOf.length][words],
            new long[arcsOf.length],
            new long[arcsOf.length]);
    for (int node = 0; node < arcsOf.length; node++) {
      Arrays.fill(next.all[node], -1);
      next.least[node] = Long.MAX_VALUE;
      next.most[node] = Long.MIN_VALUE;
      for (int arc : arcsOf[node]) {
        int other = far[arc];
        int j = label[arc];
        if (isReached(other)) {
          for (int w = 0; w < words; w++) {
            long own = w == j >>> 6 ? 1L << j : 0;
            next.all[node][w] &= all[other][w] | own;
            next.some[node][w] |= some[other][w] | own;
          }
          next.least[node] = Math.min(next.least[node], least[other] + network.netDemands()[j]);
          next.most[node] = Math.max(next.most[node], most[other] + network.netDemands()[j]);
        }
      }
    }
    return next;
  }
}
