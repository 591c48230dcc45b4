package org.layercut.app.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.app.report.Effort;
import org.layercut.app.report.Labelled;
import org.layercut.app.report.Reference;
import org.layercut.app.report.Results;
import org.layercut.instances.InputException;
import org.layercut.instances.ProblemType;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.solver.Recipe;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

/**
 * What a report needs of one stored result. Those of {@code solve}, {@code bound} and {@code gaps}
 * lack some fields of {@code run}'s.
 *
 * @param result with the label as its method, without its solution, and with only the statistics
 *     that were asked for or that the gap report shows
 * @param settings everything that it was run with apart from the cuts and the instance's settings,
 *     as text
 * @param help what other methods supplied; empty if nothing, or if the result has no recipe
 * @param reference what a line of {@code gaps} measured its gap against
 * @param trace seconds, objective and bound in turn; NaN for what was not known
 */
record StoredRun(
    Result result,
    String hash,
    boolean integerCosts,
    long seed,
    String settings,
    Map<String, Boolean> cuts,
    double timeLimit,
    OptionalDouble nodes,
    String failure,
    String help,
    Optional<Reference> reference,
    double[] trace) {
  /** Repeated texts are shared, which keeps large studies small. */
  static StoredRun of(JsonNode row, String label, Set<String> statistics) {
    if (row.path("version").asInt() != Json.VERSION
        || !row.path("instance").isTextual()
        || !row.path("method").isTextual()
        || !row.path("seconds").isNumber()) {
      throw new InputException(
          "not a result of version " + Json.VERSION + " with instance, method and seconds");
    }
    JsonNode settings = row.path("settings");
    boolean boundOnly = row.has("converged") || settings.path("command").asText().equals("bound");
    // The objective in a line of gaps is its reference value, and counts here as a known solution.

    Result result =
        new Result(
            row.path("instance").asText().intern(),
            // By its id alone, since the jar of the problem may be absent.
            ProblemType.of(row.path("problem").asText("").intern(), "", ""),
            label.intern(),
            Names.choose(
                "status", row.path("status").asText(), List.of(Status.values()), Status::id),
            number(row.path("objective")),
            number(row.path("lowerBound")),
            Optional.empty(),
            boundOnly ? Optional.of(row.path("converged").asBoolean()) : Optional.empty(),
            row.path("seconds").asDouble(),
            kept(row, statistics));
    Map<String, Boolean> cuts = new HashMap<>();
    settings
        .path("cuts")
        .properties()
        .forEach(entry -> cuts.put(entry.getKey(), entry.getValue().asBoolean()));
    JsonNode trace = row.path("trace");
    return new StoredRun(
        result,
        row.path("instanceHash").asText("").intern(),
        row.path("integerCosts").asBoolean(seemsWhole(row, result)),
        row.path("seed").asLong(1),
        settings.properties().stream()
            .filter(entry -> !Set.of("cuts", "instance").contains(entry.getKey()))
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .sorted()
            .collect(Collectors.joining(" "))
            .intern(),
        Map.copyOf(cuts),
        settings.path("time-limit").asDouble(0),
        number(row.at("/statistics/nodes")),
        row.path("failure").asText(""),
        help(row.path("recipe")).intern(),
        Reference.of(row.path("reference"), result.objective()),
        IntStream.range(0, 3 * trace.size())
            .mapToDouble(k -> number(trace.path(k / 3).path(k % 3)).orElse(Double.NaN))
            .toArray());
  }

  String label() {
    return result.method();
  }

  boolean boundOnly() {
    return result.converged().isPresent();
  }

  /** Whether it did what it was asked to: converged, or closed the gap. */
  boolean solved() {
    return result.converged().orElse(Results.isSettled(result));
  }

  /** An unsolved run counts with at least its time limit, so that crashing early is not fast. */
  double chargedSeconds() {
    return solved() ? result.seconds() : Math.max(result.seconds(), timeLimit);
  }

  /** Infinite for a proof of infeasibility, and minus that without a bound. */
  double bound() {
    return result.status() == Status.INFEASIBLE
        ? Double.POSITIVE_INFINITY
        : result.lowerBound().orElse(Double.NEGATIVE_INFINITY);
  }

  StoredRun labelled(String label) {
    return new StoredRun(
        Labelled.under(label, result),
        hash,
        integerCosts,
        seed,
        settings,
        cuts,
        timeLimit,
        nodes,
        failure,
        help,
        reference,
        trace);
  }

  private static Map<String, Object> kept(JsonNode row, Set<String> asked) {
    JsonNode statistics = row.path("statistics");
    Map<String, Object> kept = Effort.kept(statistics);
    asked.stream()
        .filter(key -> statistics.path(key).isNumber())
        .forEach(key -> kept.put(key, statistics.path(key).asDouble()));
    if (statistics.path("variant").isTextual()) {
      kept.put("variant", statistics.path("variant").asText().intern());
    }
    if (!row.path("warnings").isEmpty()) {
      kept.put(
          "warnings",
          row.path("warnings").valueStream().map(line -> line.asText().intern()).toList());
    }
    return Map.copyOf(kept);
  }

  /** For a line that does not say. One of {@code gaps} shows by its gap whether it was rounded. */
  private static boolean seemsWhole(JsonNode row, Result result) {
    return row.has("reference")
        ? result.gap().stream().anyMatch(gap -> gap - row.path("gap").asDouble(gap) > 1e-12)
        : result.objective().stream().anyMatch(Decimals::isWhole);
  }

  private static String help(JsonNode recipe) {
    return new Recipe(
            false,
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.ofNullable(recipe.path("solutionBy").textValue()),
            Optional.ofNullable(recipe.path("boundBy").textValue()),
            recipe.path("suppliedBy").valueStream().map(JsonNode::asText).toList())
        .help();
  }

  private static OptionalDouble number(JsonNode value) {
    return value.isNumber() && Double.isFinite(value.asDouble())
        ? OptionalDouble.of(value.asDouble())
        : OptionalDouble.empty();
  }
}
