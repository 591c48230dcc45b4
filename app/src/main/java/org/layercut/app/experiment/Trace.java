package org.layercut.app.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** A run's objective and bound over time, thinned so that a result stays one short line. */
final class Trace {
  private static final int MOST_POINTS = 100;

  private final List<JsonNode> points = new ArrayList<>();
  private double spacing = 1.01;

  /**
   * A point is [seconds, objective, bound]. Kept points are a factor in time apart, and the last
   * one is always kept.
   */
  void add(JsonNode point) {
    int size = points.size();
    if (size >= 2 && seconds(size - 1) < spacing * seconds(size - 2)) {
      points.remove(size - 1);
    }
    points.add(point);
    if (points.size() > MOST_POINTS) {
      spacing *= spacing;
      List<JsonNode> all = List.copyOf(points);
      points.clear();
      all.forEach(this::add);
    }
  }

  List<JsonNode> points() {
    return points;
  }

  private double seconds(int index) {
    return points.get(index).path(0).asDouble() + 1e-3;
  }
}
