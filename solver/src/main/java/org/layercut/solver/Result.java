package org.layercut.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.layercut.instances.Api;
import org.layercut.instances.Instance;
import org.layercut.instances.NamedSolution;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemType;
import org.layercut.instances.Solution;
import org.layercut.instances.support.Decimals;

/**
 * The outcome of one run.
 *
 * @param objective the solution's cost, as the checker computed it
 * @param lowerBound from {@code solve} it is rounded up where costs are integers; from {@code
 *     bound} never
 * @param converged from {@code bound}, whether the method's bound was reached before the limit
 * @param statistics counts and times, for people: the keys depend on the method
 */
@Api
public record Result(
    String instance,
    ProblemType type,
    String method,
    Status status,
    OptionalDouble objective,
    OptionalDouble lowerBound,
    Optional<Solution> solution,
    Optional<Boolean> converged,
    double seconds,
    Map<String, Object> statistics) {

  static final String VARIANT = "variant";
  static final String WARNINGS = "warnings";

  /** For a built-in problem. */
  public Result(
      String instance,
      Problem problem,
      String method,
      Status status,
      OptionalDouble objective,
      OptionalDouble lowerBound,
      Optional<Solution> solution,
      Optional<Boolean> converged,
      double seconds,
      Map<String, Object> statistics) {
    this(
        instance,
        (ProblemType) problem,
        method,
        status,
        objective,
        lowerBound,
        solution,
        converged,
        seconds,
        statistics);
  }

  /**
   * The built-in problem.
   *
   * @throws IllegalStateException if the {@link #type} comes from another jar
   */
  public Problem problem() {
    return Problem.of(type);
  }

  /**
   * What ran, and who found the solution and the bound. It is blank in a result that no run has
   * made.
   */
  public Recipe recipe() {
    return statistics instanceof Statistics.Snapshot own ? own.recipe() : Recipe.UNKNOWN;
  }

  /** The instance's {@link Instance#variant}, if it has one. */
  public Optional<String> variant() {
    return Optional.ofNullable(statistics.get(VARIANT)).map(String::valueOf);
  }

  /** The instance's {@link Instance#warnings}. */
  public List<String> warnings() {
    return statistics.get(WARNINGS) instanceof List<?> lines
        ? lines.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** The instance's {@link Instance#names}, by the ids that the solution uses. */
  public Map<Integer, String> names() {
    return statistics instanceof Statistics.Snapshot own ? own.names : Map.of();
  }

  /** The distance from the bound to the objective, in percent of the objective. */
  public OptionalDouble gap() {
    return objective.isPresent() && lowerBound.isPresent()
        ? gap(objective.getAsDouble(), lowerBound.getAsDouble())
        : OptionalDouble.empty();
  }

  /** The gap in percent; there is none between an objective of 0 and another bound. */
  public static OptionalDouble gap(double objective, double bound) {
    double gap = objective == bound ? 0 : 100 * (objective - bound) / Math.abs(objective);
    return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    StringJoiner text =
        new StringJoiner(", ", instance + " by " + method + ": ", "").add(status.id());
    objective.ifPresent(value -> text.add("objective " + Decimals.exact(value)));
    lowerBound.ifPresent(value -> text.add("lower bound " + Decimals.exact(value)));
    solution.ifPresent(value -> text.add("solution " + NamedSolution.text(value, names())));
    return text + (recipe().help().isEmpty() ? "" : " (" + recipe().help() + ")");
  }
}
