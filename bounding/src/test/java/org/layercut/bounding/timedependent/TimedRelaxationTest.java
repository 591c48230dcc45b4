package org.layercut.bounding.timedependent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.instances.Problem;
import org.layercut.instances.Verdict;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.BruteForce;
import org.layercut.instances.testing.RandomSequencing;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.instances.timedependent.TimeDependentInstance;
import org.layercut.instances.timedependent.Weights;
import org.layercut.instances.timedependent.Window;

class TimedRelaxationTest {
  /** Wide and narrow windows on whole, real and zero times, early and late on the clock. */
  private static TimeDependentInstance random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double unit = List.of(1.0, 1.0, 0.37, 1e5).get(seed % 4);
    double offset = seed % 3 == 0 ? 1e6 * unit : 0;
    int longest = seed % 5 == 0 ? 3 : 30;
    PdtspBuilder stops =
        PdtspInstance.builder(Tables.of(8, 8, (i, j) -> unit * random.nextInt(longest)))
            .closed(true)
            .name("timed-" + seed);
    if (seed % 7 == 0) {
      stops.add(new Precedence(2, 1));
    }
    List<Window> windows =
        new ArrayList<>(List.of(new Window(offset, offset + unit * 6 * longest)));
    while (windows.size() < 8) {
      double opens = offset + unit * random.nextInt(3 * longest);
      windows.add(new Window(opens, opens + unit * random.nextInt(3 * longest)));
    }
    return TimeDependentInstance.of(stops.build(), Weights.CONSTANT).withWindows(windows);
  }

  @Test
  void everyFeasibleRouteKeepsTheTightenedWindowsOrderAndArcs() {
    int derived = 0;
    for (int seed = 0; seed < 200; seed++) {
      TimeDependentInstance instance =
          seed % 2 == 0 ? random(seed / 2) : RandomSequencing.awkward(Problem.TDTSPTW, seed);
      Sequencing sequencing = new Sequencing(instance, Deadline.none());
      TightWindows tight = new PositionModel(sequencing, Deadline.none()).windows;
      for (int[] path : BruteForce.feasiblePaths(instance)) {
        double time = instance.earliest(0);
        for (int p = 1; p < path.length; p++) {
          time =
              Math.max(
                  instance.earliest(path[p]), time + instance.cost(p - 1, path[p - 1], path[p]));
          assertThat(time)
              .as(instance.name())
              .isBetween(tight.earliest[path[p]], tight.latest[path[p]]);
          assertThat(tight.travel[path[p - 1]][path[p]]).as(instance.name()).isFinite();
          assertThat(Arrays.copyOf(path, p))
              .as(instance.name())
              .contains(Bits.members(tight.predecessors[path[p]]));
        }
      }
      derived +=
          IntStream.range(0, sequencing.size())
              .map(
                  v ->
                      Bits.count(tight.predecessors[v])
                          - sequencing.network().precedences().earliest(v))
              .sum();
    }
    assertThat(derived).isPositive();
  }

  /**
   * Under a cutoff just above the optimum, a wrong bound or a wrongly removed arc loses the route.
   */
  @Test
  void findsTheOptimumAndNoBoundPassesIt() {
    int infeasible = 0;
    for (int seed = 0; seed < 200; seed++) {
      TimeDependentInstance instance = random(seed);
      double optimum = BruteForce.optimum(instance);
      Sequencing sequencing = new Sequencing(instance, Deadline.none());
      Watch watch = new Watch(instance, seed % 2 == 0 ? optimum + 1e-3 : Double.POSITIVE_INFINITY);
      try {
        TimedRelaxation.of(
                sequencing, new PositionModel(sequencing, watch.deadline), watch, watch.deadline)
            .orElseThrow()
            .run(line -> {});
      } catch (Deadline.Expired closed) {
        assertThat(watch.best).as(instance.name()).isCloseTo(optimum, within(1e-6));
      }
      assertThat(watch.deadline.expired()).isTrue();
      infeasible += Double.isInfinite(optimum) ? 1 : 0;
    }
    assertThat(infeasible).isBetween(5, 100);
  }

  private static final class Watch implements DiagramSearch.Observer {
    final Deadline deadline = Deadline.none();
    double best = Double.POSITIVE_INFINITY;
    private final TimeDependentInstance instance;
    private final double aim;

    Watch(TimeDependentInstance instance, double aim) {
      this.instance = instance;
      this.aim = aim;
    }

    @Override
    public double cutoff() {
      return Math.min(aim, best - 1e-7);
    }

    @Override
    public void candidate(int[] path) {
      Verdict verdict = instance.check(instance.stops().route(path));
      assertThat(verdict.feasible()).isTrue();
      best = Math.min(best, verdict.cost());
    }

    @Override
    public void bound(double value) {
      if (value >= cutoff()) {
        deadline.cancel();
      }
    }
  }
}
