package org.layercut.instances.geometry;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.layercut.instances.io.JsonValue;

/** Costs in JSON: a square matrix, or coordinates with a metric. */
public final class CostFields {
  private CostFields() {}

  /** {@code matrix} is the name of the matrix's field. */
  public static Costs read(JsonValue root, String matrix) {
    if (root.find(matrix).isPresent() == root.find("coordinates").isPresent()) {
      throw root.error("give either \"" + matrix + "\" or \"coordinates\"");
    }
    if (root.find(matrix).isPresent()) {
      if (root.find("metric").isPresent()) {
        throw root.get("metric").error("a metric needs \"coordinates\"");
      }
      return new CostMatrix(root.get(matrix).costs(root.get(matrix).items().size()));
    }
    Metric metric = root.get("metric").choice(List.of(Metric.values()), Metric::name);
    return new Points(root.get("coordinates").table(metric.dimensions()), metric);
  }

  public static void write(Costs costs, String matrix, Map<String, Object> fields) {
    if (costs instanceof Points points) {
      fields.put("metric", points.metric().name());
      fields.put("coordinates", IntStream.range(0, costs.size()).mapToObj(points::point).toList());
    } else {
      fields.put(matrix, costs.matrix());
    }
  }
}
