package org.layercut.instances;

/** An instance of a problem that is none of the built-in {@link Problem}s. */
@Api
public interface CustomInstance extends Instance {
  @Override
  ProblemType type();

  /**
   * Always fails; use {@link #type}.
   *
   * @throws IllegalStateException since no constant of {@link Problem} names this problem
   */
  @Override
  default Problem problem() {
    return Problem.of(type());
  }
}
