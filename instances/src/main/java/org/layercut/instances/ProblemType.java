package org.layercut.instances;

/**
 * A kind of optimisation problem, all of which minimise. The {@link Problem}s are layercut's own; a
 * {@link ProblemProvider} adds more, from {@link #of} or as an enum. Equal types must have equal
 * ids.
 */
@Api
public interface ProblemType {
  /** A type with this {@link #id}, {@link #description} and {@link #source}. */
  static ProblemType of(String id, String description, String source) {
    return new NamedProblem(id, description, source);
  }

  /** The name on the command line and in JSON: lower-case letters, digits and hyphens. */
  String id();

  /** One line for {@code layercut list}. */
  String description();

  /** Where the problem is defined, as author, year and section; may be empty. */
  String source();
}
