package org.layercut.instances;

/** The type of {@link ProblemType#of}. */
record NamedProblem(String id, String description, String source) implements ProblemType {
  @Override
  public String toString() {
    return id;
  }
}
