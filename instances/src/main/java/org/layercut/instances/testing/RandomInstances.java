package org.layercut.instances.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;

/**
 * Seeded small instances with the awkward traits: ties, zero, huge, negative and real costs,
 * infeasibility.
 */
public final class RandomInstances {
  private RandomInstances() {}

  /** From 2 to 9 nodes, with any kind of cost. */
  public static PdtspInstance awkward(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(5) == 0 ? random.nextInt(2, 6) : random.nextInt(6, 10);

    return build(
            random, n, RandomCosts.kind(random, true), random.nextInt(8) == 0 ? 100_000_000 : 1)
        .name("awkward-" + seed)
        .build();
  }

  /** Of the given size, with small whole costs. */
  public static PdtspInstance plain(long seed, int n) {
    SplittableRandom random = new SplittableRandom(seed);
    return build(random, n, () -> random.nextInt(100), 1).name("plain-" + seed).build();
  }

  private static PdtspBuilder build(
      SplittableRandom random, int n, DoubleSupplier cost, long unit) {
    boolean closed = random.nextInt(4) == 0;
    PdtspBuilder builder =
        PdtspInstance.builder(RandomCosts.matrix(random, closed ? n - 1 : n, cost)).closed(closed);
    List<Integer> order = new ArrayList<>(IntStream.range(1, n - 1).boxed().toList());
    Collections.shuffle(order, new Random(random.nextLong()));
    order.add(0, 0);
    order.add(n - 1);
    boolean loaded = random.nextInt(4) != 0;
    for (int links = random.nextInt(n + 1); links > 0; links--) {
      int a = random.nextInt(n - 1);
      int b = random.nextInt(a + 1, n);
      if (loaded && random.nextInt(6) != 0) {
        builder.add(new Commodity(order.get(a), order.get(b), unit * random.nextInt(1, 5)));
      } else {
        builder.add(new Precedence(order.get(a), order.get(b)));
      }
    }
    return loaded && random.nextInt(8) != 0
        ? builder.capacity(unit * random.nextInt(3, 4 + n))
        : builder;
  }
}
