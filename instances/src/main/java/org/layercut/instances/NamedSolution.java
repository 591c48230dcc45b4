package org.layercut.instances;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Internal. Shows a solution that is a route, perhaps with sorties, under its nodes' names. */
public final class NamedSolution {
  private static final Pattern ID = Pattern.compile("\\d++");

  private NamedSolution() {}

  /**
   * Its JSON fields, with {@code routeNames} beside the route and a {@code customerName} in each
   * sortie.
   */
  public static Map<String, Object> fields(Solution solution, Map<Integer, String> names) {
    Map<String, Object> fields = new LinkedHashMap<>(solution.fields());
    if (!names.isEmpty() && fields.get("route") instanceof List<?> route) {
      fields.put("routeNames", route.stream().map(id -> names.getOrDefault(id, "")).toList());
    }
    if (!names.isEmpty() && fields.get("sorties") instanceof List<?> sorties) {
      fields.put(
          "sorties",
          sorties.stream()
              .map(
                  sortie -> {
                    Map<Object, Object> own = new LinkedHashMap<>((Map<?, ?>) sortie);
                    own.put("customerName", names.getOrDefault(own.get("customer"), ""));
                    return own;
                  })
              .toList());
    }
    return fields;
  }

  /** Its text, in which every number is an id, with each name in brackets. */
  public static String text(Solution solution, Map<Integer, String> names) {
    return names.isEmpty()
        ? solution.toString()
        : ID.matcher(solution.toString())
            .replaceAll(
                id ->
                    Matcher.quoteReplacement(
                        id.group()
                            + Optional.ofNullable(names.get(Integer.valueOf(id.group())))
                                .map(name -> " (" + name + ")")
                                .orElse("")));
  }
}
