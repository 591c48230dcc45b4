package org.layercut.bounding.paths;

/** What a partial path has used. Mutable, so that a search needs only one. */
public final class Label {
  public double cost;

  /**
   * Less of it never makes a later move dearer or impossible, so a relaxation may round it down.
   */
  public double resource;

  /** A second resource, which relaxations take as 0. */
  public double spare;

  public Label set(double newCost, double newResource, double newSpare) {
    cost = newCost;
    resource = newResource;
    spare = newSpare;
    return this;
  }
}
