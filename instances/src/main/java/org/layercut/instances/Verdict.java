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
  public static Verdict accept(double cost) {
    return new Verdict(cost, Optional.empty());
  }

  public static Verdict reject(String violation) {
    return new Verdict(Double.NaN, Optional.of(violation));
  }

  public boolean feasible() {
    return violation.isEmpty();
  }
}
