package org.layercut.heuristics.steiner;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Heap;
import org.layercut.instances.support.Ints;

/**
 * Goemans and Williamson's primal-dual algorithm with strong pruning: within twice the optimum of a
 * rooted problem without vertex weights. Moats grow round the active clusters until an edge is paid
 * for or a cluster's prizes are spent.
 */
public final class GoemansWilliamson {
  private final TreeProblem problem;
  private final int edges;

  /** Edge e is event e, and the cluster named v running out is event edges + v. */
  private final Heap events;

  private final int[] cluster;
  private final Ints[] members;

  /** By cluster, the edges that were scheduled while it stood still. */
  private final Ints[] waiting;

  /** A vertex's moats add up to its offset, and if its cluster is active, the time. */
  private final double[] offset;

  /** By cluster, when its prizes are spent; not after now if it is inactive. */
  private final double[] spentAt;

  private final boolean[] active;
  private final int root;
  private double now;
  private int activeCount;

  private GoemansWilliamson(TreeProblem problem) {
    this.problem = problem;
    int n = problem.size();
    edges = problem.edgeCosts().length;
    events = new Heap(edges + n);
    cluster = IntStream.range(0, n).toArray();
    members = Stream.generate(Ints::new).limit(n).toArray(Ints[]::new);
    waiting = Stream.generate(Ints::new).limit(n).toArray(Ints[]::new);
    offset = new double[n];
    spentAt = problem.prizes().clone();
    active = new boolean[n];
    root = Arrays.stream(problem.terminals()).findFirst().orElse(-1);
  }

  public static TreeProblem.Tree solve(TreeProblem problem) {
    return solve(problem, true);
  }

  /** With {@code polished}, the tree's vertices are spanned afresh and pruned again. */
  public static TreeProblem.Tree solve(TreeProblem problem, boolean polished) {
    TreeProblem.Tree tree = Pruning.prune(problem, new GoemansWilliamson(problem).grow());
    return polished && Double.isFinite(tree.cost())
        ? Pruning.improve(problem, tree.vertices())
        : tree;
  }

  private int[] grow() {
    for (int v = 0; v < cluster.length; v++) {
      members[v].add(v);
      if (v != root && spentAt[v] > 0) {
        setActive(v, true);
      }
    }
    // In the order of their costs, edges go into the heap only when their time can have come.
    int next = 0;
    Ints forest = new Ints();
    while (activeCount > 0) {
      while (next < edges && problem.edgeCosts()[problem.byCost()[next]] / 2 <= events.leastKey()) {
        schedule(problem.byCost()[next++]);
      }
      if (events.leastKey() == Double.POSITIVE_INFINITY) {
        break;
      }
      now = Math.max(now, events.leastKey());
      int event = events.poll();
      if (event >= edges) {
        setActive(event - edges, false);
      } else if (schedule(event)) {
        merge(event);
        forest.add(event);
      }
    }
    return forest.toArray();
  }

  /**
   * Sets the time at which an edge will be paid for, at the present rates, and says whether that is
   * now.
   */
  private boolean schedule(int edge) {
    int a = problem.arcs().tail(2 * edge);
    int b = problem.arcs().head(2 * edge);
    if (cluster[a] == cluster[b]) {
      return false;
    }
    int rate = (active[cluster[a]] ? 1 : 0) + (active[cluster[b]] ? 1 : 0);
    double time =
        rate == 0
            ? Double.POSITIVE_INFINITY
            : (problem.edgeCosts()[edge] - offset[a] - offset[b]) / rate;
    if (!active[cluster[a]]) {
      waiting[cluster[a]].add(edge);
    }
    if (!active[cluster[b]]) {
      waiting[cluster[b]].add(edge);
    }
    if (rate > 0) {
      events.put(edge, time);
    }
    return time <= now;
  }

  private void merge(int edge) {
    int a = cluster[problem.arcs().tail(2 * edge)];
    int b = cluster[problem.arcs().head(2 * edge)];
    int kept = members[a].size() >= members[b].size() ? a : b;
    int gone = a + b - kept;
    double left = (active[a] ? spentAt[a] - now : 0) + (active[b] ? spentAt[b] - now : 0);
    boolean grows = root < 0 || (cluster[root] != a && cluster[root] != b);
    spentAt[kept] = now + left;
    setActive(gone, grows);
    setActive(kept, grows);
    active[gone] = false;
    activeCount -= grows ? 1 : 0;
    for (int v : members[gone].toArray()) {
      cluster[v] = kept;
      members[kept].add(v);
    }
    if (grows) {

      for (Ints list : List.of(waiting[a], waiting[b])) {
        int[] delayed = list.toArray();
        list.clear();
        Arrays.stream(delayed).forEach(this::schedule);
      }
    }
  }

  private void setActive(int name, boolean value) {
    if (active[name] != value) {
      active[name] = value;
      activeCount += value ? 1 : -1;
      for (int k = 0; k < members[name].size(); k++) {
        offset[members[name].get(k)] += value ? -now : now;
      }
    }
    if (value) {
      events.put(edges + name, spentAt[name]);
    }
  }
}
