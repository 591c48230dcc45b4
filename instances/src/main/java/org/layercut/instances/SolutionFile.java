package org.layercut.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.KeywordFile;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tolerance;

/**
 * A stored solution: a JSON result of {@code solve}, or a TSPLIB tour.
 *
 * @param solution not yet checked
 * @param claimedCost the objective that the file states, if any
 */
@Api
public record SolutionFile(Solution solution, OptionalDouble claimedCost) {
  /** Costs of both signs can cancel, and a share of 0 would allow for no round-off. */
  private static final double ZERO = 1e-12;

  /**
   * Reads a solution without checking it.
   *
   * @param instance decides the kind of solution; among several JSON results, its name picks one
   * @throws InputException if the file does not hold exactly one solution for the instance
   */
  public static SolutionFile read(Path file, Instance instance) {
    TextFile text = TextFile.read(file);
    return Json.looksLike(text) ? result(text, instance) : tour(text, instance);
  }

  /**
   * The checker's verdict. A stated objective that differs from the cost is a violation too: by
   * anything with integer costs, else by more than 1e-6 of it.
   */
  public Verdict check(Instance instance) {
    Verdict verdict = instance.check(solution);
    if (verdict.feasible() && claimedCost.isPresent()) {
      double claim = claimedCost.getAsDouble();
      double tolerance =
          instance.hasIntegerCosts() ? 0 : Tolerance.GAP * Math.abs(verdict.cost()) + ZERO;
      if (Math.abs(claim - verdict.cost()) > tolerance) {
        return Verdict.reject(
            "the stated objective is "
                + Decimals.exact(claim)
                + ", but the cost is "
                + Decimals.exact(verdict.cost()));
      }
    }
    return verdict;
  }

  private static SolutionFile result(TextFile text, Instance instance) {
    List<JsonValue> results = Json.parse(text);
    if (results.size() > 1) {
      results =
          results.stream()
              .filter(
                  r -> r.find("instance").map(JsonValue::text).equals(Optional.of(instance.name())))
              .toList();
    }
    if (results.size() != 1) {
      throw text.error(
          1, "holds " + results.size() + " results for " + instance.name() + "; expected one");
    }
    JsonValue result = results.get(0);
    result.find("version").ifPresent(Json::requireVersion);
    JsonValue solution =
        result.find("status").isPresent()
            ? result.get("solution")
            : result.find("solution").orElse(result);
    return new SolutionFile(
        Providers.load().of(instance.type()).solution(instance, solution),
        result
            .find("objective")
            .map(v -> OptionalDouble.of(v.number()))
            .orElse(OptionalDouble.empty()));
  }

  private static SolutionFile tour(TextFile text, Instance instance) {
    Numbers ids =
        KeywordFile.parse(text, List.of("NAME", "TYPE", "DIMENSION"), List.of("TOUR_SECTION"))
            .section("TOUR_SECTION");
    List<Integer> nodes = new ArrayList<>();
    for (int k = 0; k < ids.size(); k++) {
      if (ids.get(k) != -1) {
        if (nodes.size() < k) {
          throw ids.error(k, "a second tour starts here; expected one");
        }
        nodes.add(ids.id(k));
      }
    }
    return new SolutionFile(
        Providers.load().of(instance.type()).tour(instance, List.copyOf(nodes)),
        OptionalDouble.empty());
  }
}
