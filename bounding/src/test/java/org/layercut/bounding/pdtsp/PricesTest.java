package org.layercut.bounding.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.PathDemands;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.route.Layers;
import org.layercut.separation.route.SopCuts;

class PricesTest {
  /** Sets and prices are random: the bounds must not rely on an LP having chosen them. */
  @Test
  void noBoundExceedsWhatARouteCosts() {
    int chains = 0;
    for (int seed = 0; seed < 300; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 8);
      Network network = Network.of(instance, Deadline.none());
      List<PricedCut> cuts =
          CutCompletion.usable(network, randomCuts(new SplittableRandom(seed), 8));
      chains += (int) cuts.stream().filter(cut -> cut.cut().crossings() > 1).count();
      Prices prices = randomPrices(network, cuts, seed, Double.POSITIVE_INFINITY);
      double[][] arcBounds = prices.arcBounds();
      Network reversed = network.reversed();
      CompletionBound forward = prices.completion(network, false);
      CompletionBound backward = prices.completion(reversed, true);
      for (int[] path : BruteForce.feasiblePaths(instance)) {
        assertThat(
                Math.max(
                    prices.bound(),
                    IntStream.range(1, 8)
                        .mapToDouble(p -> arcBounds[path[p - 1]][path[p]])
                        .max()
                        .orElseThrow()))
            .isLessThanOrEqualTo(network.cost(path));
        int[] mirrored = IntStream.range(0, 8).map(p -> 7 - path[7 - p]).toArray();
        double[][] there = checkCompletions(network, forward, path);
        double[][] back = checkCompletions(reversed, backward, mirrored);
        for (int p = 1; p < 7; p++) {
          assertThat(there[p])
              .containsExactly(new double[] {back[7 - p][1], back[7 - p][0]}, within(1e-7));
        }
      }
    }
    assertThat(chains).isGreaterThan(100);
  }

  @Test
  void aCutIsChargedForExactlyTheCrossingsThatAChainStillForces() {
    PdtspInstance instance =
        PdtspInstance.builder(new double[6][6])
            .add(new Precedence(1, 2))
            .add(new Precedence(2, 3))
            .add(new Precedence(3, 4))
            .build();
    Network network = Network.of(instance, Deadline.none());
    CompletionBound nothing = new AssignmentBound(new Assignment(new double[6], new double[6], 0));
    CompletionBound bound =
        new CutCompletion(
            network, List.of(new PricedCut(SetCut.leaving(Bits.of(6, 0, 2, 4), 6, 3), 1)), nothing);

    assertThat(
            IntStream.range(1, 6)
                .mapToLong(
                    next -> {
                      bound.enter(Bits.of(6, IntStream.range(0, next).toArray()), next, 0);
                      return Math.round(bound.from(next));
                    })
                .toArray())
        .containsExactly(2, 2, 1, 1, 0);
  }

  @Test
  void searchIsExactOnSeveralShardsAndWithTwins() {
    for (int seed = 0; seed < 300; seed++) {
      PdtspInstance instance =
          seed % 2 == 0
              ? RandomInstances.awkward(seed)
              : withTwins(RandomInstances.plain(seed, 8), seed);
      Network network =
          seed % 4 < 2
              ? Network.of(instance, Deadline.none())
              : Network.of(instance, Deadline.none()).reversed();
      Prices prices = Prices.of(network, List.of(), Deadline.none());
      BeamSearch search =
          new BeamSearch(
              network,
              Stream.generate(() -> prices.completion(network, false)).limit(1 + seed % 3).toList(),
              jobs -> jobs.forEach(Runnable::run));

      double found =
          search
              .run(100_000, () -> Double.POSITIVE_INFINITY, 1L << 30, Deadline.none())
              .path()
              .map(network::cost)
              .orElse(Double.POSITIVE_INFINITY);

      assertThat(found).as(instance.name()).isCloseTo(BruteForce.optimum(instance), within(1e-9));
    }
  }

  /**
   * However narrow the two passes are, a route under the cutoff is found or bounded by what is
   * dropped.
   */
  @Test
  void aPerimeterHidesNoRoute() {
    int gains = 0;
    for (int seed = 0; seed < 1200; seed++) {
      PdtspInstance instance =
          switch (seed % 5) {
            case 0 -> RandomInstances.awkward(seed);
            case 1, 2 -> withTwins(RandomInstances.plain(seed, 9), seed);
            default -> RandomInstances.plain(seed, 9);
          };
      Network network = Network.of(instance, Deadline.none());
      double optimum = BruteForce.optimum(instance);
      double cutoff =
          seed % 7 == 0 ? Double.POSITIVE_INFINITY : optimum + 1 + Math.abs(optimum) / 4;
      List<PricedCut> cuts =
          seed % 4 == 0 ? randomCuts(new SplittableRandom(seed), network.size()) : List.of();
      Prices prices = randomPrices(network, cuts, seed, cutoff);
      int width = 1 + seed % 11;
      Perimeter perimeter =
          new Perimeter(
              network,
              Stream.generate(() -> prices.completion(network.reversed(), true))
                  .limit(1 + seed % 2)
                  .toList(),
              jobs -> jobs.forEach(Runnable::run),
              width,
              () -> cutoff,
              1L << 30,
              Deadline.none());
      CompletionBound plain = prices.completion(network, false);
      double sharpened = reach(network, perimeter.sharpen(plain), width, cutoff);
      assertThat(sharpened).as(instance.name()).isLessThanOrEqualTo(optimum + 1e-9);
      assertThat(reach(network, perimeter.sharpen(plain), 100_000, cutoff))
          .as(instance.name())
          .isCloseTo(optimum, within(1e-9));
      gains += sharpened > reach(network, plain, width, cutoff) + 0.1 ? 1 : 0;
    }
    assertThat(gains).isGreaterThan(50);
  }

  /** The lower bound of one pass. */
  private static double reach(Network network, Ranking ranking, int width, double cutoff) {
    BeamSearch.Outcome outcome =
        new BeamSearch(network, List.of(ranking), jobs -> jobs.forEach(Runnable::run))
            .run(width, () -> cutoff, 1L << 30, Deadline.none());
    return Math.min(
        outcome.dropped(), outcome.path().map(network::cost).orElse(Double.POSITIVE_INFINITY));
  }

  /** The same goods and order, with the nodes at only three places. */
  private static PdtspInstance withTwins(PdtspInstance base, long seed) {
    int[] place = new SplittableRandom(seed).ints(base.size(), 1, 4).toArray();
    double[][] costs =
        Arrays.stream(place)
            .mapToObj(i -> Arrays.stream(place).mapToDouble(j -> base.cost(i, j)).toArray())
            .toArray(double[][]::new);
    PdtspBuilder builder = PdtspInstance.builder(costs).name(base.name());
    base.capacity().ifPresent(builder::capacity);
    base.commodities().forEach(builder::add);
    base.precedences().forEach(builder::add);
    return builder.build();
  }

  /** Both bounds must be valid and consistent. Returns them by position. */
  private static double[][] checkCompletions(Network network, CompletionBound bound, int[] path) {
    double[][] values = new double[path.length][];
    for (int p = 1; p < path.length; p++) {
      int[] visited = Arrays.copyOf(path, p);
      bound.enter(
          Bits.of(path.length, visited),
          p,
          Arrays.stream(visited).mapToLong(v -> network.netDemands()[v]).sum());
      values[p] = new double[] {bound.from(path[p]), bound.upTo(path[p])};
      assertThat(values[p][0])
          .isLessThanOrEqualTo(network.cost(Arrays.copyOfRange(path, p, path.length)));
      assertThat(values[p][1]).isLessThanOrEqualTo(network.cost(Arrays.copyOf(path, p + 1)));
      if (p > 1) {
        assertThat(Math.max(values[p - 1][0] - values[p][0], values[p][1] - values[p - 1][1]))
            .isLessThanOrEqualTo(network.costs()[path[p - 1]][path[p]] + bound.margin());
      }
    }
    return values;
  }

  /** By the seed: the assignment alone, with layers, or with flows under random potentials. */
  private static Prices randomPrices(
      Network network, List<PricedCut> cuts, int seed, double cutoff) {
    Prices plain = Prices.of(network, cuts, Deadline.none());
    if (seed % 3 < 2 || network.infeasible()) {
      return seed % 3 == 0 ? plain : plain.withLayers(cutoff, Deadline.none());
    }
    Layers layers =
        seed % 2 == 0 && Double.isFinite(Prices.layeredArcs(network, true))
            ? Layers.byPositionAndLoad(network)
            : Layers.byPosition(network);
    LayeredGraph graph = layers.expand(Layers.original(network), Deadline.none());
    List<PathDemands.Demand> demands = new SopCuts(graph, network.precedences()).demands();
    SplittableRandom random = new SplittableRandom(seed);
    double[][] potentials =
        Tables.of(graph.nodes(), demands.size(), (v, p) -> random.nextDouble(-1, 4));
    return plain.withFlows(
        new FlowPrices(layers, graph, demands, potentials),
        new double[network.size()],
        cutoff,
        Deadline.none());
  }

  private static List<PricedCut> randomCuts(SplittableRandom random, int n) {
    return Stream.generate(
            () -> {
              long[] excluded = Bits.of(n, random.ints(random.nextInt(3), 0, n).toArray());
              return new PricedCut(
                  SetCut.leaving(new long[] {random.nextInt(1 << n)}, n, random.nextInt(1, 4))
                      .without(excluded),
                  random.nextDouble(40));
            })
        .limit(random.nextInt(4) == 0 ? 300 : 12)
        .toList();
  }
}
