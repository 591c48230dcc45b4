package org.layercut.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.Api;
import org.layercut.instances.io.Json;

/**
 * What ran in one run, and who found its solution and its bound. A finder is the method itself, one
 * of its parts, {@code start} for a given solution, or another method that lent its help.
 *
 * @param asPublished whether the paper's parts and parameters ran alone
 * @param models the formulations or diagrams that were built, in their order
 * @param cuts the families that were separated
 * @param heuristics those that ran, in their order
 * @param finisher another method that took over to close the gap
 * @param solutionBy who found the reported solution
 * @param boundBy who proved the reported bound
 * @param suppliedBy those of these two that are no part of the method
 */
@Api
public record Recipe(
    boolean asPublished,
    List<String> models,
    List<String> cuts,
    List<String> heuristics,
    Optional<String> finisher,
    Optional<String> solutionBy,
    Optional<String> boundBy,
    List<String> suppliedBy) {
  static final Recipe UNKNOWN =
      new Recipe(
          false,
          List.of(),
          List.of(),
          List.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of());

  public Recipe {
    models = List.copyOf(models);
    cuts = List.copyOf(cuts);
    heuristics = List.copyOf(heuristics);
    suppliedBy = List.copyOf(suppliedBy);
  }

  /**
   * What came from other methods, as in "solution by heuristic, bound by auto"; empty if nothing
   * did.
   */
  public String help() {
    return Stream.of(
            solutionBy.filter(suppliedBy::contains).map(name -> "solution by " + name),
            boundBy.filter(suppliedBy::contains).map(name -> "bound by " + name))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(", "));
  }

  /** The content of the {@code recipe} object of a JSON result. */
  public Map<String, Object> fields() {
    return Json.object(
        "asPublished",
        asPublished,
        "models",
        models,
        "cuts",
        cuts,
        "heuristics",
        heuristics,
        "finisher",
        finisher,
        "solutionBy",
        solutionBy,
        "boundBy",
        boundBy,
        "suppliedBy",
        suppliedBy);
  }
}
