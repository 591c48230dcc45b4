package org.layercut.instances.drone;

import java.util.List;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** How points become travel times. The drone flies straight; the rounding comes last. */
record Terrain(
    double[][] points, boolean manhattan, String rounding, double scale, double speedRatio) {
  static final Setting<String> TRUCK_METRIC =
      Setting.choice(
          "truck-metric",
          List.of("euclidean", "manhattan"),
          "The truck's distances (default: manhattan in Poikonen's files, else euclidean).");
  static final Setting<String> ROUNDING =
      Setting.choice(
          "rounding",
          List.of("none", "floor", "nearest", "ceiling"),
          "Of each travel time (default: floor in Poikonen's files, else none).");
  static final Setting<Double> SCALE =
      Setting.number(
          "scale",
          1e-9,
          1e9,
          "Multiplies distances (default: 100 in Poikonen's files of over 40 nodes, else 1).");
  static final Setting<Double> SPEED_RATIO =
      Setting.number(
          "speed-ratio",
          1e-6,
          1e6,
          "The drone's speed over the truck's (default: the file's, else 2).");
  static final double DEFAULT_RATIO = 2;

  /** This terrain with the user's choices on top. */
  Terrain with(Settings settings) {
    return new Terrain(
        points,
        settings.get(TRUCK_METRIC).map("manhattan"::equals).orElse(manhattan),
        settings.get(ROUNDING).orElse(rounding),
        settings.get(SCALE).orElse(scale),
        settings.get(SPEED_RATIO).orElse(speedRatio));
  }

  String truckMetric() {
    return manhattan ? "manhattan" : "euclidean";
  }

  double truck(int i, int j) {
    return round(manhattan ? side(i, j, 0) + side(i, j, 1) : straight(i, j));
  }

  double drone(int i, int j) {
    return round(straight(i, j) / speedRatio);
  }

  String describe() {
    return "truck-metric="
        + truckMetric()
        + " rounding="
        + rounding
        + " scale="
        + Decimals.exact(scale)
        + " speed-ratio="
        + Decimals.exact(speedRatio);
  }

  private double side(int i, int j, int axis) {
    return Math.abs(scale * points[i][axis] - scale * points[j][axis]);
  }

  private double straight(int i, int j) {
    return Math.sqrt(side(i, j, 0) * side(i, j, 0) + side(i, j, 1) * side(i, j, 1));
  }

  private double round(double time) {
    return switch (rounding) {
      case "floor" -> Math.floor(time);
      case "nearest" -> Math.floor(time + 0.5);
      case "ceiling" -> Math.ceil(time);
      default -> time;
    };
  }
}
