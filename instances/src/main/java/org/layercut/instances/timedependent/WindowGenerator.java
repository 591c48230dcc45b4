package org.layercut.instances.timedependent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.route.RouteGenerator;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/**
 * The random TD-TSPTW instances of Kinable, Cire and van Hoeve 2017, 6.2: windows around the
 * arrival times of a hidden tour.
 */
final class WindowGenerator {
  static final Setting<Long> WIDTH =
      Setting.whole(
          "width",
          0,
          1_000_000,
          "A window reaches up to so many positions from the hidden tour's (default 10).");
  private static final int SHORTEST = 5;
  private static final int LONGEST = 100;

  private WindowGenerator() {}

  static TimeDependentInstance generate(Settings settings, Weights weights, long seed) {
    int n = settings.get(RouteGenerator.NODES).orElse(30L).intValue();
    int width = settings.get(WIDTH).orElse(10L).intValue();
    Random random = Seeds.forGenerator(seed);
    TimeDependentInstance plain =
        TimeDependentInstance.of(
            PdtspInstance.builder(
                    Tables.of(n, n, (i, j) -> SHORTEST + random.nextInt(LONGEST - SHORTEST + 1)))
                .closed(true)
                .name("tdtsptw-s" + seed)
                .build(),
            weights);
    List<Integer> tour = new ArrayList<>(IntStream.rangeClosed(0, n).boxed().toList());
    Collections.shuffle(tour.subList(1, n), random);
    double[] arrival = new double[n + 1];
    for (int p = 1; p <= n; p++) {
      arrival[p] = arrival[p - 1] + plain.cost(p - 1, tour.get(p - 1), tour.get(p));
    }
    Window[] windows = new Window[n];
    for (int p = 1; p < n; p++) {
      windows[tour.get(p)] =
          new Window(
              draw(arrival[Math.max(0, p - width)], arrival[p], random),
              draw(arrival[p], arrival[Math.min(n, p + width)], random));
    }
    // The paper leaves the depot open; this window never binds.
    windows[0] = new Window(0, arrival[n] + LONGEST);
    return plain.withWindows(List.of(windows));
  }

  private static double draw(double from, double to, Random random) {
    return from + random.nextInt((int) (to - from) + 1);
  }
}
