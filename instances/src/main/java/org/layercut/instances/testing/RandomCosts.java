package org.layercut.instances.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** The awkward kinds of cost that every problem's random instances draw from. */
public final class RandomCosts {
  private RandomCosts() {}

  /** Ties, zeros, huge and real costs; negative ones only where {@code signed}. */
  public static DoubleSupplier kind(SplittableRandom random, boolean signed) {
    List<DoubleSupplier> kinds =
        List.of(
            () -> random.nextInt(100),
            () -> random.nextInt(1000),
            () -> random.nextInt(3),
            () -> 0,
            () -> random.nextInt(4) == 0 ? 1e12 + random.nextInt(5) : random.nextInt(20),
            () -> 2e9 + random.nextInt(50),
            () -> random.nextDouble(10),
            () -> random.nextDouble(1e-4),
            () -> random.nextInt(-20, 50));
    return kinds.get(random.nextInt(kinds.size() - (signed ? 0 : 1)));
  }

  /** Symmetric in half of the cases. */
  public static double[][] matrix(SplittableRandom random, int size, DoubleSupplier cost) {
    boolean symmetric = random.nextBoolean();
    double[][] costs = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        costs[i][j] = symmetric && j < i ? costs[j][i] : cost.getAsDouble();
      }
    }
    return costs;
  }
}
