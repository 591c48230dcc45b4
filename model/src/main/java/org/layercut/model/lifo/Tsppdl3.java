package org.layercut.model.lifo;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.lifo.Arcs;
import org.layercut.separation.lifo.LifoCuts;
import org.layercut.separation.route.LoadFlowCuts;

/** TSPPDL3: the arcs alone, with the LIFO constraints (26). */
public final class Tsppdl3 implements LifoFormulation {
  @Override
  public Function<int[], IntStream> addTo(Model model, ArcVariables x, Arcs arcs) {
    model.require(new LifoCuts(arcs), x); // (26)
    // Only auto brings a capacity here: the paper's method refuses one.
    if (arcs.requests().network().capacitated()) {
      model.require(new LoadFlowCuts(x.graph(), arcs.requests().network()), x);
    }
    return path -> IntStream.empty();
  }

  @Override
  public boolean hasLoads() {
    return false;
  }
}
