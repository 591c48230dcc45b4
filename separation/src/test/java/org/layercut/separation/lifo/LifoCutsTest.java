package org.layercut.separation.lifo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.lifo.Requests;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomLifo;
import org.layercut.separation.CollectingRound;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;
import org.layercut.separation.route.Layers;

class LifoCutsTest {
  private static final int N = 4;
  private static final int SIZE = 2 * N + 2;
  private final LifoInstance instance = RandomLifo.plain(1, N);
  private final Requests requests = Requests.of(instance, Deadline.none());
  private final Arcs arcs = new Arcs(requests, Layers.original(requests.network()));
  private final List<double[]> routes =
      BruteForce.feasiblePaths(instance).stream().map(this::point).toList();

  @Test
  void noRouteViolatesAnyCutAndEveryFamilyFindsSome() {
    for (Separator separator :
        List.of(
            new PrecedenceCuts(arcs),
            new LifoCuts(arcs),
            new ReturnCuts(arcs),
            new NeighbourCuts(arcs),
            new PairCuts(arcs),
            new SmallSetCuts(arcs),
            new CycleCuts(arcs),
            new OrderCuts(arcs),
            new HamburgerCuts(arcs),
            new SuccessorCuts(arcs),
            new PathCuts(arcs))) {
      Set<Row> cuts = new HashSet<>();
      for (int seed = 0; seed < 300; seed++) {
        double[] point = mixture(seed);
        List<Row> found = cuts(separator, point);
        assertThat(found).allMatch(cut -> cut.violation(point) > 0);
        cuts.addAll(found);
      }
      assertThat(cuts)
          .as(separator.family().name())
          .isNotEmpty()
          .allMatch(cut -> routes.stream().allMatch(route -> cut.violation(route) < 1e-9));
    }
  }

  /** The tabu searches might never visit an invalid one. */
  @Test
  void everyInequalityOfASequenceIsValid() {
    CycleCuts cycles = new CycleCuts(arcs);
    HamburgerCuts hamburgers = new HamburgerCuts(arcs);
    for (double[] route : routes) {
      ArcPoint x = ArcPoint.of(arcs, route, new CollectingRound(false));
      assertThat(
              sequences(2 * N)
                  .mapToDouble(
                      nodes ->
                          Math.max(x.excess(cycles::plus, nodes), x.excess(cycles::minus, nodes)))
                  .max()
                  .orElseThrow())
          .isZero();
      assertThat(
              sequences(N)
                  .mapToDouble(
                      chosen ->
                          Math.max(
                              x.excess(hamburgers::pickups, chosen),
                              x.excess(hamburgers::deliveries, chosen)))
                  .max()
                  .orElseThrow())
          .isNotPositive();
    }
  }

  @Test
  void exactSeparatorsFindAViolationWheneverEnumerationDoes() {
    for (int seed = 0; seed < 300; seed++) {
      double[] point = mixture(seed);
      ArcPoint x = ArcPoint.of(arcs, point, new CollectingRound(false));
      boolean[] violated = new boolean[3];
      for (long set = 2; set < 1 << (SIZE - 1); set += 2) {
        for (int i = 1; i <= N; i++) {
          long[] members = {set};
          boolean lacksBoth = !Bits.has(members, i) && !Bits.has(members, N + i);
          boolean splits =
              IntStream.rangeClosed(1, N)
                  .anyMatch(j -> Bits.has(members, j) != Bits.has(members, N + j));
          violated[0] |=
              !Bits.has(members, i)
                  && Bits.has(members, N + i)
                  && flow(x, set | 1, set | 1) > Long.bitCount(set) - 1 + 1e-6;
          violated[1] |= lacksBoth && splits && passes(x, i, set, N + i);
          violated[2] |= lacksBoth && passes(x, N + i, set, i);
        }
      }
      assertThat(cuts(new PrecedenceCuts(arcs), point).isEmpty()).isNotEqualTo(violated[0]);
      assertThat(cuts(new LifoCuts(arcs), point).isEmpty()).isNotEqualTo(violated[1]);
      assertThat(cuts(new ReturnCuts(arcs), point).isEmpty()).isNotEqualTo(violated[2]);
    }
  }

  private static boolean passes(ArcPoint x, int from, long set, int to) {
    return flow(x, 1L << from, set) + flow(x, set, set | 1L << to) > Long.bitCount(set) + 1e-6;
  }

  private static double flow(ArcPoint x, long from, long to) {
    double sum = 0;
    for (int i : Bits.members(new long[] {from})) {
      for (int j : Bits.members(new long[] {to})) {
        sum += x.x(i, j);
      }
    }
    return sum;
  }

  private static Stream<int[]> sequences(int items) {
    return IntStream.range(0, items * items * items * (items + 1))
        .mapToObj(
            code ->
                IntStream.of(
                        code % items + 1,
                        code / items % items + 1,
                        code / items / items % items + 1,
                        code / items / items / items)
                    .filter(item -> item > 0)
                    .toArray())
        .filter(sequence -> Bits.count(Bits.of(items + 1, sequence)) == sequence.length);
  }

  private static List<Row> cuts(Separator separator, double[] point) {
    CollectingRound round = new CollectingRound(false);
    separator.separate(point, round);
    return round.cuts;
  }

  /** Of routes, and of assignments that keep the degrees but nothing else. */
  private double[] mixture(int seed) {
    Random random = Seeds.forGenerator(seed);
    double[] point = new double[arcs.graph().arcs()];
    int parts = 1 + seed % 4;
    for (int part = 0; part < parts; part++) {
      double[] other =
          random.nextBoolean() ? routes.get(random.nextInt(routes.size())) : assignment(random);
      Arrays.setAll(point, arc -> point[arc] + other[arc] / parts);
    }
    return point;
  }

  private double[] assignment(Random random) {
    List<Integer> heads = new ArrayList<>(IntStream.range(1, SIZE).boxed().toList());
    do {
      Collections.shuffle(heads, random);
    } while (IntStream.range(0, SIZE - 1).anyMatch(i -> arcs.of(i, heads.get(i)) < 0));
    double[] point = new double[arcs.graph().arcs()];
    IntStream.range(0, SIZE - 1).forEach(i -> point[arcs.of(i, heads.get(i))] = 1);
    return point;
  }

  private double[] point(int[] path) {
    double[] point = new double[arcs.graph().arcs()];
    IntStream.range(1, path.length).forEach(p -> point[arcs.of(path[p - 1], path[p])] = 1);
    return point;
  }
}
