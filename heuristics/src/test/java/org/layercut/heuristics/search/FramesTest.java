package org.layercut.heuristics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;

class FramesTest {
  /** Every move has the same loss, at temperature 2. */
  private static final class Counter implements Walk {
    private final double loss;
    private final int enough;
    private int accepted;
    private int rejected;

    Counter(double loss, int enough) {
      this.loss = loss;
      this.enough = enough;
    }

    @Override
    public boolean propose() {
      return true;
    }

    @Override
    public double loss() {
      return loss;
    }

    @Override
    public double temperature(double progress) {
      return 2;
    }

    @Override
    public void accept() {
      accepted++;
    }

    @Override
    public void reject() {
      rejected++;
    }

    @Override
    public boolean finished() {
      return accepted == enough;
    }
  }

  /** Counts upwards, and only 5 is feasible. */
  private static final class Plateau implements Landscape<Integer> {
    @Override
    public Integer construct() {
      return 0;
    }

    @Override
    public double cost(Integer solution) {
      return solution == 5 ? -1 : Double.POSITIVE_INFINITY;
    }

    @Override
    public Integer shake(Integer solution) {
      return solution + 1;
    }

    @Override
    public double temperature(Integer solution) {
      return 1;
    }
  }

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void theDescentReturnsToTheFirstNeighbourhoodAfterEachGain() {
    List<String> calls = new ArrayList<>();
    List<Vnd.Neighbourhood<Integer>> moves =
        List.of(
            k -> {
              calls.add("halve " + k);
              return k % 2 == 0 ? Optional.of(k / 2) : Optional.empty();
            },
            k -> {
              calls.add("lower " + k);
              return k > 1 ? Optional.of(k - 1) : Optional.empty();
            });
    assertThat(Vnd.descend(6, moves, Deadline.in(0))).isEqualTo(6);
    assertThat(Vnd.descend(6, moves, Deadline.none())).isEqualTo(1);
    assertThat(calls)
        .containsExactly("halve 6", "halve 3", "lower 3", "halve 2", "halve 1", "lower 1");
  }

  @Test
  void graspStartsGreedilyAndWidensAfterRepeatsAndDeadEnds() {
    Grasp<Integer> grasp = new Grasp<>(3, k -> k);
    Grasp.Construction<Integer> build =
        choices -> choices == 3 ? Optional.empty() : Optional.of(choices);
    assertThat(grasp.construct(build)).contains(1);
    assertThat(grasp.construct(build)).contains(4);
    assertThat(grasp.construct(build)).isEmpty();
  }

  @Test
  void graspKeepsTheBestDescent() {
    Iterator<Integer> starts = List.of(5, 9, 7, 20).iterator();
    Grasp<Integer> grasp = new Grasp<>(2, k -> k);
    Grasp.Construction<Integer> build = choices -> Optional.of(starts.next());
    assertThat(grasp.search(build, k -> -k, k -> k, 3, Deadline.in(0))).isEmpty();
    assertThat(grasp.search(build, k -> -k, k -> k, 3, Deadline.none())).contains(-9);
  }

  @ParameterizedTest
  @EnumSource(Draws.class)
  void aLossIsAcceptedWithBoltzmannsProbability(Draws draws) {
    for (double loss : new double[] {-1, 0, 1, 4}) {
      Counter walk = new Counter(loss, -1);
      Cooling.run(walk, 50_000, draws, random, Deadline.none());
      assertThat(walk.accepted + walk.rejected).isEqualTo(50_000);
      assertThat(walk.accepted / 50_000.0)
          .isCloseTo(Math.min(1, Math.exp(-loss / 2)), within(0.01));
    }
  }

  @Test
  void aCoolingEndsWithItsWalkOrItsDeadline() {
    Counter walk = new Counter(0, 7);
    Cooling.run(walk, 100, random, Deadline.in(0));
    assertThat(walk.accepted).isZero();
    Cooling.run(walk, 100, random, Deadline.none());
    assertThat(walk.accepted).isEqualTo(7);
  }

  @Test
  void theAnnealerCrossesInfiniteCosts() {
    List<Integer> heard = new ArrayList<>();
    new Annealer<>(new Plateau(), 10, heard::add, random, Deadline.none()).nextRound();
    assertThat(heard).containsExactly(0, 5);
  }

  @Test
  void badSettingsAreRefused() {
    Annealer<Integer> annealer = new Annealer<>(new Plateau(), 1, k -> {}, random, Deadline.none());
    refused(() -> annealer.cool(0, -1, 1), "steps is negative");
    refused(() -> annealer.cool(0, 1, Double.NaN), "heat");
    refused(() -> new Grasp<Integer>(0, k -> k), "at least 1 choice");
    refused(() -> new Cheapest(0), "capacity of at least 1");
    refused(() -> Deadline.in(Double.NaN), "NaN");
  }

  private static void refused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }
}
