package org.layercut.separation;

import org.layercut.instances.Api;

/** Finds the violated inequalities of one family. */
@Api
public interface Separator {
  CutFamily family();

  /** Adds to the round cuts that the point violates. Columns are indices into the point. */
  void separate(double[] point, Round round);

  /** A separator for another thread. One that keeps state between calls returns a fresh copy. */
  default Separator fork() {
    return this;
  }
}
