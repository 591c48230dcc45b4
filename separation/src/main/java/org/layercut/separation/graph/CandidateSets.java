package org.layercut.separation.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Ints;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;

/**
 * Node sets of the original graph worth testing against the families that have no exact separation:
 * the sides of minimum cuts, and a restricted enumeration (Gouveia and Ruthmair 2015, 7.2). The
 * enumeration grows connected sets of the support node by node, and keeps for each size those with
 * the least flow across their border.
 */
public final class CandidateSets {
  public static final CutFamily ENUMERATION =
      new CutFamily(
          "enumeration",
          "Tests enumerated node sets against pi, sigma, pi-sigma, sequence and capacity",
          "Gouveia and Ruthmair 2015, 7.2");

  private static final int THOROUGH_SETS = 12_000;
  private static final int QUICK_SETS = 200;

  /** The flow at any node, if the route is thought of as closed. */
  private static final double DEGREE = 2;

  /** A set's border counts the flow in both directions; the key is a hash of the members. */
  private record Grown(long[] set, long key, double border) {}

  private record Growth(Grown parent, int node, double border) {}

  private final Support support;
  private final List<long[]> sets = new ArrayList<>();
  private boolean enumerated;

  private CandidateSets(Support support) {
    this.support = support;
  }

  public static CandidateSets of(Support support, Round round) {
    return round.shared(support, CandidateSets.class, () -> new CandidateSets(support));
  }

  public void add(SetCut cut) {
    sets.add(cut.from());
    sets.add(cut.to());
  }

  public List<long[]> sets(Round round) {
    if (!enumerated && round.enabled(ENUMERATION)) {
      enumerated = true;
      enumerate(round.thorough() ? THOROUGH_SETS : QUICK_SETS);
    }
    return sets;
  }

  private void enumerate(int budget) {
    int n = support.nodes();
    int width = Math.max(n, budget / n);
    long[] keys = new SplittableRandom(1).longs(n).toArray();
    List<Grown> level = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      level.add(new Grown(Bits.of(n, v), keys[v], DEGREE));
    }
    for (int size = 2; size < n - 1 && sets.size() < budget; size++) {
      List<Growth> growths = growths(level);
      Set<Long> seen = new HashSet<>();
      level = new ArrayList<>();
      for (int k = 0; k < growths.size() && level.size() < width; k++) {
        Growth growth = growths.get(k);
        long key = growth.parent.key ^ keys[growth.node];
        if (seen.add(key)) {
          long[] set = growth.parent.set.clone();
          Bits.add(set, growth.node);
          level.add(new Grown(set, key, growth.border));
          sets.add(set);
          // With a depot the set is a start or an end of the route, and so is the rest.
          if (Bits.has(set, 0) != Bits.has(set, n - 1)) {
            sets.add(Bits.complement(set, n));
          }
        }
      }
    }
  }

  private List<Growth> growths(List<Grown> level) {
    List<Growth> growths = new ArrayList<>();
    double[] link = new double[support.nodes()];
    Ints neighbours = new Ints();
    for (Grown grown : level) {
      neighbours.clear();
      for (int v : Bits.members(grown.set)) {
        for (int arc : support.out(v)) {
          touch(grown, support.head(arc), support.value(arc), link, neighbours);
        }
        for (int arc : support.in(v)) {
          touch(grown, support.tail(arc), support.value(arc), link, neighbours);
        }
      }
      for (int k = 0; k < neighbours.size(); k++) {
        int w = neighbours.get(k);
        growths.add(new Growth(grown, w, grown.border + DEGREE - 2 * link[w]));
        link[w] = 0;
      }
    }
    // Sorting primitive keys, the border above the index, is several times faster than sorting
    // objects.
    long[] order = new long[growths.size()];
    Arrays.setAll(order, k -> (Math.round(1e6 * growths.get(k).border) << Integer.SIZE) | k);
    Arrays.sort(order);
    return Arrays.stream(order).mapToObj(key -> growths.get((int) key)).toList();
  }

  private static void touch(Grown grown, int node, double value, double[] link, Ints neighbours) {
    if (!Bits.has(grown.set, node)) {
      if (link[node] == 0) {
        neighbours.add(node);
      }
      link[node] += value;
    }
  }
}
