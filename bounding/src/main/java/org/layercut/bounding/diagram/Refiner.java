package org.layercut.bounding.diagram;

/** A problem's way to tighten a relaxed diagram. */
public interface Refiner {
  /**
   * A diagram with no new sequence, and with every feasible one of the old that costs less than the
   * cutoff.
   */
  Diagram refine(Diagram diagram, SequenceCosts costs, double cutoff);
}
