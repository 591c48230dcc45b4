package org.layercut.separation;

import org.layercut.instances.Api;

/**
 * Finds the inequalities of one family that a point violates. Each cut must hold for every feasible
 * solution. If a formulation is wrong without the family, the separator must also find a cut at
 * every integer point that violates one.
 */
@Api
public interface Separator {
  /** The family of the cuts that this separator finds. */
  CutFamily family();

  /**
   * Adds to the round cuts that the point violates.
   *
   * @param point the values of the variables, which must not be changed. A separator that was added
   *     to a model together with arc variables gets one value for each arc of their graph; any
   *     other gets one for each column of the model. The columns of a cut are indices into this
   *     array
   * @param round says which cuts are wanted, and takes them
   */
  void separate(double[] point, Round round);

  /**
   * Provides a separator for another thread.
   *
   * @return this separator, unless it keeps state between calls; then an override must return a
   *     fresh copy
   */
  default Separator fork() {
    return this;
  }
}
