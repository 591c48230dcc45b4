package org.layercut.instances.hub;

import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/**
 * Random freight networks with the economics of Tang 2021, 2.4.3, in dollars, miles and cubic feet.
 * The thesis gives no geography; docs/hubs.md explains ours.
 */
final class HubGenerator {
  static final Setting<Long> NODES =
      Setting.whole(
          "nodes", 1, HubInstance.MAX_SITES, "Sites, customers or vertices (default 30).");
  static final Setting<Double> SIDE =
      Setting.number("side", 1, 1e6, "The side of the square, in miles (default 150).");
  static final long DEFAULT_NODES = 30;
  static final double HUB_COST = 1000;
  private static final double SPOKE_PRICE = 0.0048;
  private static final double TRUCK_PRICE = 1.5;
  private static final double TRUCK_VOLUME = 1800;

  /** 560,000 cubic feet among 100 sites; fewer sites are a sample of those. */
  private static final double VOLUME_PER_PAIR = 560_000.0 / (100 * 99);

  private HubGenerator() {}

  static Sites sites(int n, Settings settings, Random random) {
    double side = settings.get(SIDE).orElse(150.0);
    return Sites.of(
        Tables.of(n, 2, (v, axis) -> Math.rint(100 * side * random.nextDouble()) / 100));
  }

  /**
   * A gravity model: log-normal sizes of sites, times log-normal noise for each direction of a
   * pair.
   */
  static HubInstance generate(Problem problem, Settings settings, long seed) {
    Random random = Seeds.forGenerator(seed);
    int n = settings.get(NODES).orElse(DEFAULT_NODES).intValue();
    Sites sites = sites(n, settings, random);
    double[] sizes =
        DoubleStream.generate(() -> StrictMath.exp(random.nextGaussian())).limit(n).toArray();
    double[][] shares =
        Tables.of(
            n,
            n,
            (i, j) ->
                i == j ? 0 : sizes[i] * sizes[j] * StrictMath.exp(0.5 * random.nextGaussian()));
    double factor =
        VOLUME_PER_PAIR * n * (n - 1) / Math.max(Double.MIN_NORMAL, Tables.entries(shares).sum());
    HubData data =
        new HubData(
            sites,
            sites::distance,
            Tables.of(n, n, (i, j) -> Math.rint(100 * factor * shares[i][j]) / 100));
    data.scale = SPOKE_PRICE;
    data.discount = Optional.of(TRUCK_PRICE / TRUCK_VOLUME / SPOKE_PRICE);
    data.truckCapacity = Optional.of(TRUCK_VOLUME);
    data.hubCosts = Optional.of(DoubleStream.generate(() -> HUB_COST).limit(n).toArray());
    return data.build(problem.id() + "-s" + seed, Optional.of(problem), Optional.empty(), settings);
  }
}
