package org.layercut.instances;

import java.util.Optional;

/**
 * A checker's finding.
 *
 * @param cost the cost of a feasible solution, else NaN
 * @param violation the first rule that the solution breaks
 */
@Api
public record Verdict(double cost, Optional<String> violation) {
  /**
   * The solution is feasible.
   *
   * @param cost finite, and of any sign
   */
  public static Verdict accept(double cost) {
    return new Verdict(cost, Optional.empty());
  }

  /**
   * The solution is infeasible.
   *
   * @param violation one line that names the rule and the ids concerned
   */
  public static Verdict reject(String violation) {
    return new Verdict(Double.NaN, Optional.of(violation));
  }

  /** Whether no rule is broken. */
  public boolean feasible() {
    return violation.isEmpty();
  }
}
