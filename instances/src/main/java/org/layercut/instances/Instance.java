package org.layercut.instances;

/** An immutable instance of one of the {@link Problem}s. */
@Api
public interface Instance {
  /** A label for reports: the file's name without its extension. */
  String name();

  Problem problem();

  /** Whether every solution costs a whole number, so that bounds may be rounded up. */
  boolean hasIntegerCosts();

  /** Recomputes the feasibility and cost of a solution, with no code of any solver. */
  Verdict check(Solution solution);

  /** A hash of the mathematical content, the same under any name and in any file format. */
  String fingerprint();

  /** The choices that the numbers depend on, where the literature has several; else empty. */
  default String variant() {
    return "";
  }
}
