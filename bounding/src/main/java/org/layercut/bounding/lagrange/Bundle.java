package org.layercut.bounding.lagrange;

import java.util.ArrayList;
import java.util.List;

/**
 * The cutting planes of {@link ProximalBundle}, and the dual of its quadratic program: the weights
 * that minimise t/2 |sum of weighted vectors|^2 plus the weighted errors. The planes' weights add
 * up to 1; each sign constraint is one more vector with a free weight. An active-set method goes on
 * from the last weights.
 */
final class Bundle {
  private static final int LONGEST_IDLE = 30;

  private static final class Item {
    final double[] vector;

    /** 1 for a cutting plane, 0 for a sign constraint. */
    final int plane;

    /** How far the plane is above the function at the centre, or the multiplier above 0. */
    double error;

    double weight;
    boolean active;
    int idle;

    Item(double[] vector, int plane, double error) {
      this.vector = vector;
      this.plane = plane;
      this.error = error;
    }
  }

  private final List<Item> items = new ArrayList<>();
  private final List<Item> active = new ArrayList<>();
  private final Cholesky factor = new Cholesky();
  private final int dimension;

  Bundle(Dual dual, double[] centre, double[] subgradient) {
    dimension = centre.length;
    add(subgradient, 0);
    activate(items.get(0));
    items.get(0).weight = 1;
    for (int k = 0; k < dimension; k++) {
      if (dual.isSigned(k)) {
        double[] unit = new double[dimension];
        unit[k] = 1;
        items.add(new Item(unit, 0, centre[k]));
      }
    }
  }

  void add(double[] subgradient, double error) {
    items.removeIf(item -> item.plane == 1 && !item.active && ++item.idle > LONGEST_IDLE);
    items.add(new Item(subgradient, 1, Math.max(0, error)));
  }

  void moveCentre(double[] move, double gain) {
    items.forEach(
        item ->
            item.error =
                Math.max(0, item.error + Vectors.dot(item.vector, move) - item.plane * gain));
  }

  /** The weighted error of the last direction. */
  double error() {
    return active.stream().mapToDouble(item -> item.weight * item.error).sum();
  }

  /** The aggregate subgradient; the step is t times this. */
  double[] direction(double t) {
    for (int pivots = 0; ; pivots++) {
      settle(t);
      double[] sum = new double[dimension];
      active.forEach(item -> Vectors.addTo(sum, item.weight, item.vector));
      double level = Vectors.dot(sum, sum) + error() / t;
      Item entering = null;
      double steepest = -1e-6 * level - 1e-12;
      for (Item item : items) {
        double slope =
            item.active ? 0 : Vectors.dot(item.vector, sum) + item.error / t - item.plane * level;
        if (slope < steepest) {
          steepest = slope;
          entering = item;
        }
      }
      if (entering == null || pivots > items.size()) {
        return sum;
      }
      activate(entering);
    }
  }

  /**
   * Moves to the best weights on the active items, dropping those whose weight reaches 0 on the
   * way.
   */
  private void settle(double t) {
    while (true) {
      double[] planes = active.stream().mapToDouble(item -> item.plane).toArray();
      double[] target =
          factor.solve(active.stream().mapToDouble(item -> -item.error / t).toArray());
      double[] correction = factor.solve(planes);
      Vectors.addTo(
          target, (1 - Vectors.dot(planes, target)) / Vectors.dot(planes, correction), correction);
      double share = 1;
      int leaving = -1;
      for (int k = 0; k < target.length; k++) {
        double weight = active.get(k).weight;
        if (target[k] < 0 && weight / (weight - target[k]) < share) {
          share = weight / (weight - target[k]);
          leaving = k;
        }
      }
      for (int k = 0; k < target.length; k++) {
        Item item = active.get(k);
        item.weight = Math.max(0, item.weight + share * (target[k] - item.weight));
      }
      if (leaving < 0 || active.size() == 1) {
        return;
      }
      Item item = active.remove(leaving);
      item.active = false;
      item.weight = 0;
      factor.remove(leaving);
    }
  }

  /**
   * The square of the planes' sum is constant, and makes the matrix definite for affinely
   * independent planes.
   */
  private void activate(Item item) {
    item.active = true;
    item.idle = 0;
    active.add(item);
    factor.append(
        active.stream()
            .mapToDouble(other -> Vectors.dot(item.vector, other.vector) + item.plane * other.plane)
            .toArray());
  }
}
