package org.layercut.bounding.paths;

/**
 * A graph that holds every path still of interest, with a bound on the rest of the way. Its root is
 * node 0.
 */
public interface Guide {
  /** Lists the heads of a node's arcs, and returns how many. */
  int heads(int step, int node, int[] into);

  int site(int node);

  /** What visiting an item takes off a path's cost. */
  double prize(int item);

  /** Added to a path's cost less the prizes before this node, it bounds the whole path's cost. */
  double rest(int node);

  /**
   * The same for a path that arrives with this much of the resource, and has visited these items
   * before.
   */
  default double rest(int node, double resource, long[] visited) {
    return rest(node);
  }

  /** A word of the set of items on some path after the node. */
  long future(int node, int word);

  /**
   * The model itself, whose nodes are its sites. Nothing costs less than {@code rest} from any of
   * them.
   */
  record Open(StateModel model, double least) implements Guide {
    @Override
    public int heads(int step, int node, int[] into) {
      return model.successors(step, node, into);
    }

    @Override
    public int site(int node) {
      return node;
    }

    @Override
    public double prize(int item) {
      return 0;
    }

    @Override
    public double rest(int node) {
      return least;
    }

    @Override
    public long future(int node, int word) {
      return -1;
    }
  }
}
