package org.layercut.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.NamedSolution;
import org.layercut.instances.ProblemType;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.Recipe;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

/** The results of {@code solve} and {@code bound} as JSON fields, as text and as a table. */
public final class Results {

  private Results() {}

  /** The fields that every JSON line about an instance starts with. */
  public static Map<String, Object> head(String instance, ProblemType problem) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("version", Json.VERSION);
    fields.put("instance", instance);
    fields.put("problem", problem.id());
    return fields;
  }

  /** Whether optimality or infeasibility is proved. */
  public static boolean isSettled(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
  }

  public static Map<String, Object> fields(Result result) {
    Map<String, Object> fields = head(result.instance(), result.type());
    result.variant().ifPresent(variant -> fields.put("variant", variant));
    fields.put("warnings", result.warnings());
    fields.put("method", result.method());
    fields.put("status", result.status().id());
    fields.put("objective", result.objective());
    fields.put("lowerBound", result.lowerBound());
    fields.put("gap", result.gap());
    result.converged().ifPresent(converged -> fields.put("converged", converged));
    fields.put("seconds", Math.rint(result.seconds() * 1e4) / 1e4);
    fields.put(
        "solution",
        result.solution().map(solution -> NamedSolution.fields(solution, result.names())));
    fields.put("statistics", result.statistics());
    fields.put("recipe", result.recipe().fields());
    return fields;
  }

  public static String text(Labelled labelled) {
    Result result = labelled.result();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("instance", result.instance() + " (" + result.type().id() + ")");
    Recipe recipe = result.recipe();
    lines.put("method", result.method() + (recipe.asPublished() ? ", as published" : ""));
    if (!labelled.label().equals(result.method())) {
      lines.put("label", labelled.label());
    }
    if (!recipe.help().isEmpty()) {
      lines.put("helped", recipe.help());
    }
    lines.put(
        "status",
        result.status().id() + (result.converged().orElse(true) ? "" : ", not converged"));
    result.objective().ifPresent(value -> lines.put("objective", Cell.brief(value)));
    result.lowerBound().ifPresent(value -> lines.put("lower bound", Cell.brief(value)));
    result.gap().ifPresent(value -> lines.put("gap", Decimals.fixed(value, 2) + " %"));
    lines.put("seconds", Decimals.fixed(result.seconds(), 2));
    result
        .solution()
        .ifPresent(solution -> lines.put("solution", NamedSolution.text(solution, result.names())));
    lines.put("recipe", describe(recipe));
    result
        .statistics()
        .forEach(
            (key, value) -> {
              if (value instanceof Map<?, ?> parts) {
                parts.forEach(
                    (part, figures) -> lines.put("  " + key + " " + part, describe(figures)));
              } else {
                lines.put("  " + key, describe(value));
              }
            });
    int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    return lines.entrySet().stream()
        .map(
            line ->
                line.getKey()
                    + " ".repeat(width - line.getKey().length())
                    + Table.printable(line.getValue())
                    + "\n")
        .collect(Collectors.joining());
  }

  /**
   * With {@code exact}, for programs: all digits, the solution or the sizes, and the label in a
   * column of its own.
   */
  public static Table table(List<Labelled> labelled, boolean exact) {
    List<Result> results =
        labelled.stream()
            .map(each -> exact ? each.result() : Labelled.under(each.label(), each.result()))
            .toList();
    List<String> header =
        new ArrayList<>(
            List.of(
                "instance",
                "problem",
                "method",
                "status",
                "objective",
                "lowerBound",
                "gap",
                "seconds"));
    boolean bounds = results.get(0).converged().isPresent();
    if (bounds || exact) {
      header.add(bounds ? "converged" : "solution");
    }
    int plain = header.size();

    Map<String, Function<Result, String>> more = new LinkedHashMap<>();
    more.put("variant", result -> result.variant().orElse(""));
    more.put("warnings", result -> String.join(" | ", result.warnings()));
    more.put("asPublished", result -> result.recipe().asPublished() ? "yes" : "");
    more.put("helped", result -> result.recipe().help());
    more.values().removeIf(column -> results.stream().map(column).allMatch(String::isEmpty));
    header.addAll(more.keySet());
    Optional<Effort> effort =
        exact && bounds ? Optional.of(new Effort(results.stream())) : Optional.empty();
    if (exact) {
      header.add("label");
    }
    effort.ifPresent(columns -> columns.header().forEach(header::add));
    List<List<Cell>> rows = new ArrayList<>();
    for (int k = 0; k < results.size(); k++) {
      Result result = results.get(k);
      List<Cell> row = new ArrayList<>(cells(result, exact).limit(plain).toList());
      more.values().forEach(column -> row.add(Cell.text(column.apply(result))));
      if (exact) {
        row.add(Cell.text(labelled.get(k).label()));
      }
      effort.ifPresent(columns -> columns.cells(List.of(result)).forEach(row::add));
      rows.add(row);
    }
    return new Table("", header, rows, List.of());
  }

  private static Stream<Cell> cells(Result r, boolean exact) {
    DoubleFunction<String> digits = exact ? Decimals::exact : Cell::brief;
    return Stream.of(
        Cell.text(r.instance()),
        Cell.text(r.type().id()),
        Cell.text(r.method()),
        Cell.text(r.status().id()),
        Cell.number(r.objective(), digits),
        Cell.number(r.lowerBound(), digits),
        Cell.number(r.gap(), exact ? digits : gap -> Decimals.fixed(gap, 2)),
        Cell.number(Decimals.fixed(r.seconds(), exact ? 4 : 2)),
        Cell.text(
            r.converged()
                .map(String::valueOf)
                .or(() -> r.solution().map(solution -> NamedSolution.text(solution, r.names())))
                .orElse("")));
  }

  /** The cuts have lines of their own among the statistics. */
  private static String describe(Recipe recipe) {
    Map<String, List<String>> parts = new LinkedHashMap<>();
    parts.put("model", recipe.models());
    parts.put("heuristics", recipe.heuristics());
    parts.put("finished by", recipe.finisher().stream().toList());
    parts.put("solution by", recipe.solutionBy().stream().toList());
    parts.put("bound by", recipe.boundBy().stream().toList());
    return parts.entrySet().stream()
        .filter(part -> !part.getValue().isEmpty())
        .map(part -> part.getKey() + " " + String.join(", ", part.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static String describe(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> describe(entry.getValue()) + " " + entry.getKey())
          .collect(Collectors.joining(", "));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(String::valueOf).collect(Collectors.joining(" | "));
    }
    return value instanceof Double number && Double.isFinite(number)
        ? Cell.brief(number)
        : value.toString();
  }
}
