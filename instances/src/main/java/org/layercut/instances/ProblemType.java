package org.layercut.instances;

/**
 * A kind of optimisation problem, all of which minimise. The {@link Problem}s are layercut's own; a
 * jar of one's own adds more, for example as an enum. Equal types must have equal ids.
 */
@Api
public interface ProblemType {
  /** The name on the command line and in JSON: lower-case letters, digits and hyphens. */
  String id();

  /** One line for {@code layercut list}. */
  String description();

  /** Where the problem is defined, as author, year and section; may be empty. */
  String source();
}
