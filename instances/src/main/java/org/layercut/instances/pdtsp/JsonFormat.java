package org.layercut.instances.pdtsp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.geometry.Metric;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.io.InstanceFormat;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Settings;

/** layercut's own format for the m-PDTSP, SOP and TSP; docs/pdtsp.md describes it. */
public final class JsonFormat implements InstanceFormat {
  private static final List<String> FIELDS =
      List.of(
          "version",
          "problem",
          "name",
          "comment",
          "closed",
          "ids",
          "costs",
          "coordinates",
          "metric",
          "capacity",
          "commodities",
          "precedences");

  @Override
  public String name() {
    return "json";
  }

  @Override
  public String description() {
    return "layercut's own format";
  }

  @Override
  public boolean recognises(TextFile text) {
    return Json.looksLike(text);
  }

  @Override
  public Instance read(TextFile text, Optional<Problem> problem, Settings settings) {
    List<JsonValue> documents = Json.parse(text);
    if (documents.size() > 1) {
      throw documents.get(1).error("more JSON follows the instance");
    }
    JsonValue root = documents.get(0);
    Json.requireVersion(root.get("version"));
    Problem stated = root.get("problem").choice(List.of(Problem.values()), Problem::id);
    root.allowOnly(FIELDS);
    for (String field : List.of("capacity", "commodities", "precedences")) {
      boolean allowed =
          stated == Problem.MPDTSP || (stated == Problem.SOP && field.equals("precedences"));
      if (!allowed && root.find(field).isPresent()) {
        throw root.get(field).error("problem " + stated.id() + " has no " + field);
      }
    }
    Costs costs = costs(root);
    PdtspBuilder builder = new PdtspBuilder(costs).from(text).problem(stated);
    builder.closed(root.find("closed").map(JsonValue::flag).orElse(stated == Problem.TSP));
    root.find("ids")
        .ifPresent(
            ids -> builder.ids(ids.items(costs.size()).stream().mapToInt(JsonValue::id).toArray()));
    root.find("capacity").ifPresent(capacity -> builder.capacity(capacity.whole(0, 1L << 53)));
    for (JsonValue k : root.find("commodities").map(JsonValue::items).orElse(List.of())) {
      k.allowOnly(List.of("from", "to", "quantity"));
      builder
          .at(k.line())
          .commodity(
              k.get("from").id(),
              k.get("to").id(),
              k.get("quantity").whole(1, PdtspInstance.MAX_QUANTITY));
    }
    for (JsonValue pair : root.find("precedences").map(JsonValue::items).orElse(List.of())) {
      builder.at(pair.line()).precedence(pair.items(2).get(0).id(), pair.items().get(1).id());
    }
    return Variants.build(builder.at(root.line()), problem, settings);
  }

  public static String write(PdtspInstance instance) {
    int[] nodes = IntStream.range(0, instance.costs().size()).toArray();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("version", Json.VERSION);
    fields.put("problem", instance.problem().id());
    fields.put("closed", instance.closed());
    fields.put("ids", Arrays.stream(nodes).mapToObj(instance::id).toList());
    if (instance.costs() instanceof Points points) {
      fields.put("metric", points.metric().name());
      fields.put(
          "coordinates",
          Arrays.stream(nodes).mapToObj(i -> points.point(instance.site(i))).toList());
    } else {
      fields.put(
          "costs",
          Arrays.stream(nodes)
              .mapToObj(i -> Arrays.stream(nodes).mapToObj(j -> instance.cost(i, j)).toList())
              .toList());
    }
    instance.capacity().ifPresent(capacity -> fields.put("capacity", capacity));
    if (!instance.commodities().isEmpty()) {
      fields.put(
          "commodities",
          instance.commodities().stream()
              .map(
                  k ->
                      new TreeMap<>(
                          Map.<String, Object>of(
                              "from",
                              instance.id(k.source()),
                              "to",
                              instance.id(k.destination()),
                              "quantity",
                              k.quantity())))
              .toList());
    }
    if (!instance.precedences().isEmpty() && instance.problem() != Problem.TSP) {
      fields.put(
          "precedences",
          instance.precedences().stream()
              .map(p -> List.of(instance.id(p.before()), instance.id(p.after())))
              .toList());
    }
    return fields.entrySet().stream()
        .map(field -> "  \"" + field.getKey() + "\": " + Json.write(field.getValue()))
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  private static Costs costs(JsonValue root) {
    if (root.find("costs").isPresent() == root.find("coordinates").isPresent()) {
      throw root.error("give either \"costs\" or \"coordinates\"");
    }
    if (root.find("costs").isPresent()) {
      if (root.find("metric").isPresent()) {
        throw root.get("metric").error("a metric needs \"coordinates\"");
      }
      return new CostMatrix(table(root.get("costs"), root.get("costs").items().size()));
    }
    Metric metric = root.get("metric").choice(List.of(Metric.values()), Metric::name);
    return new Points(table(root.get("coordinates"), metric.dimensions()), metric);
  }

  private static double[][] table(JsonValue rows, int width) {
    return rows.items().stream()
        .map(row -> row.items(width).stream().mapToDouble(JsonValue::number).toArray())
        .toArray(double[][]::new);
  }
}
