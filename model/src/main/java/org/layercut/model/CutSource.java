package org.layercut.model;

import org.layercut.separation.Separator;

/**
 * A separator and the consecutive columns that it works on.
 *
 * @param required whether the formulation is wrong without the family
 */
public record CutSource(Separator separator, int first, int count, boolean required) {
  public CutSource fork() {
    return new CutSource(separator.fork(), first, count, required);
  }
}
