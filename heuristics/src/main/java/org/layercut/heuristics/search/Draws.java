package org.layercut.heuristics.search;

import java.util.SplittableRandom;

/**
 * How a {@link Cooling} takes its uniform numbers from the random stream. All accept a move with
 * the same probability, but a seed reproduces a search's published results only under its own.
 */
public enum Draws {
  /** One for each move that loses. */
  FOR_LOSSES,
  /** One for each move. */
  ALWAYS,
  /** One for each move, taken from 1. */
  ALWAYS_MIRRORED;

  double next(double loss, SplittableRandom random) {
    if (this == FOR_LOSSES && loss <= 0) {
      return 1;
    }
    return this == ALWAYS_MIRRORED ? 1 - random.nextDouble() : random.nextDouble();
  }
}
