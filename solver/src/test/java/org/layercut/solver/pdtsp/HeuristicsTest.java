package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layercut.bounding.pdtsp.Assignment;
import org.layercut.bounding.pdtsp.AssignmentBound;
import org.layercut.bounding.pdtsp.BeamSearch;
import org.layercut.heuristics.pdtsp.Annealing;
import org.layercut.heuristics.pdtsp.OverloadRepair;
import org.layercut.heuristics.pdtsp.RouteDescent;
import org.layercut.heuristics.route.BestPath;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;

/** With assertions on, every move of these runs also checks its predicted change. */
class HeuristicsTest {
  @Test
  void annealingKeepsRoutesFeasibleAndReachesSmallOptima() {
    for (int seed = 0; seed < 200; seed++) {
      PdtspInstance instance = RandomInstances.awkward(seed);
      List<int[]> paths = BruteForce.feasiblePaths(instance);
      if (!paths.isEmpty()) {
        BestPath best = checked(instance);
        new Annealing(best, new SplittableRandom(seed), Deadline.none())
            .cool(paths.get(0), 3000, 1, Deadline.none());
        double optimum = BruteForce.optimum(instance);
        assertThat(best.cost())
            .as(instance.name())
            .isCloseTo(optimum, within(1e-9 * Math.abs(optimum)));
      }
    }
  }

  @Test
  void noShiftOrSwapImprovesOnTheDescent() {
    for (int seed = 0; seed < 100; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 9);
      Network network = Network.of(instance, Deadline.none());
      List<int[]> paths = BruteForce.feasiblePaths(instance);
      if (!paths.isEmpty()) {
        int[] end =
            RouteDescent.improve(
                network, paths.get(0), new SplittableRandom(seed), Deadline.none());
        assertThat(paths).contains(end);
        assertThat(paths.stream().filter(path -> oneMoveApart(path, end)))
            .allMatch(path -> network.cost(path) >= network.cost(end));
      }
    }
  }

  @Test
  void repairFindsARouteExactlyWhereThereIsOne() {
    for (int seed = 0; seed < 200; seed++) {
      PdtspInstance instance = RandomInstances.awkward(seed);
      Optional<int[]> path =
          OverloadRepair.search(
              Network.of(instance, Deadline.none()),
              20_000,
              new SplittableRandom(seed),
              Deadline.none());
      assertThat(path.isPresent()).isEqualTo(Double.isFinite(BruteForce.optimum(instance)));
      path.ifPresent(checked(instance)::offer);
    }
  }

  @Test
  void aBeamBoundsWhatItDrops() {
    for (int seed = 0; seed < 200; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 9);
      Network network = Network.of(instance, Deadline.none());
      BeamSearch beam =
          new BeamSearch(
              network,
              new AssignmentBound(Assignment.solve(network, network.costs(), Deadline.none())));
      double optimum = BruteForce.optimum(instance);
      for (int width : new int[] {1, 5, 10_000}) {
        BeamSearch.Outcome outcome =
            beam.run(width, () -> Double.POSITIVE_INFINITY, 1L << 30, Deadline.none());
        double found = outcome.path().map(network::cost).orElse(Double.POSITIVE_INFINITY);
        assertThat(optimum)
            .isBetween(width == 10_000 ? found : Math.min(found, outcome.dropped()), found);
      }
    }
  }

  private static boolean oneMoveApart(int[] a, int[] b) {
    return IntStream.range(0, a.length).filter(p -> a[p] != b[p]).count() == 2
        || Arrays.stream(a)
            .anyMatch(
                v ->
                    Arrays.equals(
                        Arrays.stream(a).filter(w -> w != v).toArray(),
                        Arrays.stream(b).filter(w -> w != v).toArray()));
  }

  private static BestPath checked(PdtspInstance instance) {
    return new BestPath(
        Network.of(instance, Deadline.none()),
        path -> assertThat(instance.check(instance.route(path)).violation()).isEmpty());
  }
}
