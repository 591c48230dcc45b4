package org.layercut.instances.geometry;

import java.util.Arrays;
import java.util.List;

/** Costs computed on demand from coordinates, so that large files need no matrix. */
public final class Points implements Costs {
  private final double[][] coordinates;
  private final Metric metric;

  public Points(double[][] coordinates, Metric metric) {
    this.coordinates = Arrays.stream(coordinates).map(double[]::clone).toArray(double[][]::new);
    this.metric = metric;
  }

  public Metric metric() {
    return metric;
  }

  public List<Double> point(int node) {
    return Arrays.stream(coordinates[node]).boxed().toList();
  }

  @Override
  public int size() {
    return coordinates.length;
  }

  @Override
  public double between(int from, int to) {
    return from == to ? 0 : metric.distance(coordinates[from], coordinates[to]);
  }

  @Override
  public boolean integral() {
    return metric.isRounded();
  }

  @Override
  public double magnitude() {
    double reach =
        Arrays.stream(coordinates).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    return metric.largestDistance(reach);
  }

  @Override
  public Costs select(int[] nodes) {
    return new Points(
        Arrays.stream(nodes).mapToObj(node -> coordinates[node]).toArray(double[][]::new), metric);
  }
}
