package org.layercut.instances.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.timedependent.TimeDependentInstance;
import org.layercut.instances.timedependent.Weights;
import org.layercut.instances.timedependent.Window;

/**
 * Seeded small time-dependent instances, with weights or arbitrary tables, and windows that may be
 * impossible.
 */
public final class RandomSequencing {
  private RandomSequencing() {}

  @SuppressWarnings("EnumOrdinal") // It only makes related problems draw differently.
  public static TimeDependentInstance awkward(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed * 3 + problem.ordinal());
    int n = random.nextInt(5) == 0 ? random.nextInt(2, 5) : random.nextInt(5, 9);
    boolean closed = random.nextBoolean();
    int places = closed ? n - 1 : n;
    DoubleSupplier cost = RandomCosts.kind(random, problem != Problem.TDTSPTW);
    PdtspBuilder builder =
        PdtspInstance.builder(RandomCosts.matrix(random, places, cost))
            .closed(closed)
            .name("awkward-" + seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order.subList(1, n - 1), Seeds.forGenerator(seed));
    for (int links = problem == Problem.TDSOP ? random.nextInt(1, n) : 0; links > 0; links--) {
      int a = random.nextInt(n - 1);
      builder.add(new Precedence(order.get(a), order.get(random.nextInt(a + 1, n))));
    }
    int kind = random.nextInt(4);
    TimeDependentInstance plain =
        kind < 2
            ? TimeDependentInstance.of(builder.build(), Weights.values()[kind])
            : TimeDependentInstance.of(
                builder.build(),
                IntStream.range(1, n)
                    .mapToObj(t -> RandomCosts.matrix(random, places, cost))
                    .toArray(double[][][]::new));
    return problem == Problem.TDTSPTW
        ? plain.withWindows(windows(plain, order, random).subList(0, places))
        : plain;
  }

  /** Around the arrival times of a route, often exactly at them, and now and then too early. */
  private static List<Window> windows(
      TimeDependentInstance plain, List<Integer> order, SplittableRandom random) {
    int n = order.size();
    double[] arrival = new double[n];
    for (int p = 1; p < n; p++) {
      arrival[p] = arrival[p - 1] + plain.cost(p - 1, order.get(p - 1), order.get(p));
    }
    Window[] windows = new Window[n];
    for (int p = 0; p < n; p++) {
      double latest =
          arrival[p == 0 ? n - 1 : random.nextInt(15) == 0 ? p - 1 : random.nextInt(p, n)];
      windows[order.get(p)] = new Window(Math.min(latest, arrival[random.nextInt(p + 1)]), latest);
    }
    return List.of(windows);
  }
}
