package org.layercut.instances.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instances;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.instances.testing.TestFiles;

class NetworkTest {
  @Test
  void preprocessingKeepsEveryFeasibleRoute() {
    int removedByLoad = 0;
    for (int seed = 0; seed < 1500; seed++) {
      PdtspInstance instance = RandomInstances.awkward(seed);
      Network network = Network.of(instance, Deadline.none());
      BruteForce.feasiblePaths(instance).forEach(path -> assertKept(network, path));
      int n = network.size();
      removedByLoad +=
          (int)
              IntStream.range(0, n * n)
                  .filter(
                      k ->
                          network.precedences().allowsArc(k / n, k % n)
                              && !network.hasArc(k / n, k % n))
                  .count();
    }
    assertThat(removedByLoad).isPositive();
  }

  private static void assertKept(Network network, int[] path) {
    List<Commodity> reduced = network.commodities().reduced();
    Set<Integer> visited = new HashSet<>();
    long load = 0;
    for (int p = 0; p + 1 < path.length; p++) {
      int i = path[p];
      int j = path[p + 1];
      visited.add(i);
      load += network.netDemands()[i];
      assertThat(network.hasArc(i, j)).isTrue();
      assertThat(load).isBetween(network.minLoad(i, j), network.maxLoad(i, j));
      assertThat(p).isBetween(network.precedences().earliest(i), network.precedences().latest(i));
      long carried = 0;
      for (Commodity k : reduced) {
        boolean onBoard = visited.contains(k.source()) && !visited.contains(k.destination());
        assertThat(
                onBoard
                    ? network.commodities().neverOn(k, i, j)
                    : network.commodities().alwaysOn(k, i, j))
            .isFalse();
        carried += onBoard ? k.quantity() : 0;
      }
      assertThat(carried).isEqualTo(load);
    }
  }

  @Test
  void aTransitiveCommodityJoinsItsChain() {
    PdtspInstance instance =
        PdtspInstance.builder(new double[5][5])
            .add(new Commodity(1, 2, 1))
            .add(new Commodity(2, 3, 2))
            .add(new Commodity(1, 3, 4))
            .build();
    assertThat(Network.of(instance, Deadline.none()).commodities().reduced())
        .containsExactly(new Commodity(1, 2, 5), new Commodity(2, 3, 6));
  }

  @Test
  void aCommodityAboveTheCapacityIsFoundInfeasible() {
    assertThat(
            Network.of(
                    PdtspInstance.builder(new double[5][5])
                        .add(new Commodity(1, 2, 4))
                        .capacity(3)
                        .build(),
                    Deadline.none())
                .infeasible())
        .isTrue();
  }

  @Test
  void sopFilesKeepThePublishedNumberOfArcs() {
    Network network =
        Network.of(
            (PdtspInstance) Instances.read(TestFiles.benchmark("sop/tsplib/rbg109a.sop")),
            Deadline.none());
    assertThat(network.arcCount()).isEqualTo(1748);
    assertThat(network.precedences().customerPairs()).hasSize(622);
  }
}
