package org.layercut.bounding.lagrange;

import java.util.Arrays;

/** Dense vectors. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  static void addTo(double[] target, double factor, double[] vector) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * vector[k];
    }
  }

  /** The multipliers after a step, with the signed ones kept from going negative. */
  static double[] step(Dual dual, double[] from, double length, double[] direction) {
    double[] to = new double[from.length];
    Arrays.setAll(
        to,
        k ->
            Math.max(
                from[k] + length * direction[k], dual.isSigned(k) ? 0 : Double.NEGATIVE_INFINITY));
    return to;
  }
}
