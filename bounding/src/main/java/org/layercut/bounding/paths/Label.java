package org.layercut.bounding.paths;

/** What a partial path has used. Mutable, so that a search needs only one. */
public final class Label {
  public double cost;

  /** What else decides the later moves, such as the time. */
  public double resource;

  /** A second resource. */
  public double spare;

  public Label set(double newCost, double newResource, double newSpare) {
    cost = newCost;
    resource = newResource;
    spare = newSpare;
    return this;
  }
}
