package org.layercut.instances.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.CostFields;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;

/** Internal. The JSON fields of the m-PDTSP, SOP and TSP, which other route problems build on. */
public final class JsonFormat {
  public static final List<String> FIELDS =
      List.of(
          "closed",
          "ids",
          "names",
          "costs",
          "coordinates",
          "metric",
          "capacity",
          "commodities",
          "precedences");

  private JsonFormat() {}

  public static PdtspInstance read(JsonInstance document) {
    document.allowOnly(FIELDS);
    return read(
        document,
        Problem.of(document.stated()),
        CostFields.read(document.root(), "costs"),
        document.options().problem());
  }

  /** Reads all but the costs, as if the file stated this problem. */
  public static PdtspInstance read(
      JsonInstance document, Problem stated, Costs costs, Optional<Problem> problem) {
    JsonValue root = document.root();
    TextFile text = document.text();
    for (String field : List.of("capacity", "commodities", "precedences")) {
      boolean allowed =
          stated == Problem.MPDTSP || (stated == Problem.SOP && field.equals("precedences"));
      if (!allowed && root.find(field).isPresent()) {
        throw root.get(field).error("problem " + document.stated().id() + " has no " + field);
      }
    }
    RouteBuilder builder = new RouteBuilder(costs).from(text).problem(stated);
    builder.closed(root.find("closed").map(JsonValue::flag).orElse(stated == Problem.TSP));
    root.find("ids")
        .ifPresent(
            ids -> builder.ids(ids.items(costs.size()).stream().mapToInt(JsonValue::id).toArray()));
    root.find("names")
        .ifPresent(
            names ->
                builder.names(names.items(costs.size()).stream().map(JsonValue::text).toList()));
    root.find("capacity").ifPresent(capacity -> builder.capacity(capacity.whole(0, 1L << 53)));
    for (JsonValue k : root.itemsOf("commodities")) {
      k.allowOnly(List.of("from", "to", "quantity"));
      builder
          .at(k.line())
          .commodity(
              k.get("from").id(),
              k.get("to").id(),
              k.get("quantity").whole(1, PdtspInstance.MAX_QUANTITY));
    }
    for (JsonValue pair : root.itemsOf("precedences")) {
      builder.at(pair.line()).precedence(pair.items(2).get(0).id(), pair.items().get(1).id());
    }
    return Variants.build(builder.at(root.line()), problem, document.settings());
  }

  public static Map<String, Object> fields(PdtspInstance instance) {
    Costs costs = instance.costs();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("closed", instance.closed());
    fields.put("ids", IntStream.range(0, costs.size()).mapToObj(instance::id).toList());
    if (!instance.names().isEmpty()) {
      fields.put(
          "names",
          IntStream.range(0, costs.size())
              .mapToObj(v -> instance.names().getOrDefault(instance.id(v), ""))
              .toList());
    }
    CostFields.write(costs, "costs", fields);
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
    return fields;
  }
}
