package org.layercut.instances.testing;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;

/** Seeded small TSPPDL instances. */
public final class RandomLifo {
  private RandomLifo() {}

  /**
   * Up to 4 requests, with any kind of cost, and sometimes a capacity that binds or is too small.
   */
  public static LifoInstance awkward(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(5) == 0 ? random.nextInt(3) : random.nextInt(3, 5);
    long unit = random.nextInt(8) == 0 ? 100_000_000 : 1;
    PdtspBuilder builder =
        builder(random, n, RandomCosts.kind(random, true), () -> unit * random.nextInt(1, 5));
    if (random.nextInt(3) == 0) {
      builder.capacity(unit * random.nextInt(3, 10));
    }
    return LifoInstance.of(builder.name("awkward-" + seed).build());
  }

  /** Uncapacitated, with unit demands and small whole costs. */
  public static LifoInstance plain(long seed, int requests) {
    SplittableRandom random = new SplittableRandom(seed);
    return LifoInstance.of(builder(random, requests, () -> random.nextInt(100), () -> 1).build());
  }

  private static PdtspBuilder builder(
      SplittableRandom random, int n, DoubleSupplier cost, LongSupplier demand) {
    boolean closed = random.nextBoolean();
    PdtspBuilder builder =
        PdtspInstance.builder(RandomCosts.matrix(random, 2 * n + (closed ? 1 : 2), cost))
            .closed(closed);
    for (int k = 1; k <= n; k++) {
      builder.add(new Commodity(2 * k, 2 * k - 1, demand.getAsLong()));
    }
    return builder;
  }
}
