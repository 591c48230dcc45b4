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
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.separation.graph.SetCut;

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
      Prices plain = Prices.of(network, cuts, Deadline.none());
      Prices prices =
          seed % 2 == 0 ? plain : plain.withDiagram(Double.POSITIVE_INFINITY, Deadline.none());
      double[][] arcBounds = prices.arcBounds(Deadline.none());
      Network reversed = network.reversed();
      CompletionBound forward = prices.completion(network, false, Deadline.none());
      CompletionBound backward = prices.completion(reversed, true, Deadline.none());
      for (int[] path : BruteForce.feasiblePaths(instance)) {
        assertThat(
                Math.max(
                    prices.bound(),
                    IntStream.range(1, 8)
                        .mapToDouble(p -> arcBounds[path[p - 1]][path[p]])
                        .max()
                        .orElseThrow()))
            .isLessThanOrEqualTo(network.cost(path));
        checkCompletions(network, forward, path);
        checkCompletions(
            reversed, backward, IntStream.range(0, 8).map(p -> 7 - path[7 - p]).toArray());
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
              Stream.generate(() -> prices.completion(network, false, Deadline.none()))
                  .limit(1 + seed % 3)
                  .toList(),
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

  private static void checkCompletions(Network network, CompletionBound bound, int[] path) {
    for (int p = 1; p < path.length; p++) {
      int[] visited = Arrays.copyOf(path, p);
      bound.enter(
          Bits.of(path.length, visited),
          p,
          Arrays.stream(visited).mapToLong(v -> network.netDemands()[v]).sum());
      assertThat(bound.from(path[p]))
          .isLessThanOrEqualTo(network.cost(Arrays.copyOfRange(path, p, path.length)));
    }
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
