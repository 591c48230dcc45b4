package org.layercut.model.lifo;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.lifo.Arcs;

/**
 * A formulation of the TSPPDL: what it adds to the model (6)-(11) of the problem without a stack.
 */
public interface LifoFormulation {
  /** Returns the further binary columns that are 1 for a path. */
  Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs);

  /** Whether it has loads, and so can keep a capacity. */
  default boolean hasLoads() {
    return true;
  }
}
