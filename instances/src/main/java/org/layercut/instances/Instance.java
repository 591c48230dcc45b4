package org.layercut.instances;

/** An immutable instance of a problem. One of a new problem implements {@link CustomInstance}. */
@Api
public interface Instance {
  /** A label for reports: the file's name without its extension. */
  String name();

  /** The built-in problem. Code that also serves the problems of other jars calls {@link #type}. */
  Problem problem();

  /** The problem, built in or not. */
  default ProblemType type() {
    return problem();
  }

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
