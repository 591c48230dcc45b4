package org.layercut.solver;

import java.util.Locale;
import org.layercut.instances.Api;

/** What a run established. */
@Api
public enum Status {
  /** A checked solution, and a bound that meets it. */
  OPTIMAL,
  /** A checked solution that is not proved optimal. */
  FEASIBLE,
  /** It is proved that there is no solution. */
  INFEASIBLE,
  /** A lower bound, from a run that looked for nothing else. */
  BOUND,
  /** No solution, and no proof that there is none. */
  UNKNOWN;

  /** The name used in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
