package org.layercut.app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Link;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.pdtsp.FormulationModel;

/** The LP solution of a formulation, as a picture needs it. */
record LpPoint(List<Link> links, String caption) {
  private static final double ZERO = 1e-6;

  static LpPoint of(Instance instance, Options options) {
    List<Link> links = Collections.synchronizedList(new ArrayList<>());
    Result bound;
    if (Layercut.method(instance.type(), options, true) instanceof MilpMethod method) {
      bound = Layercut.bound(instance, method.showing(links::addAll), options);
    } else {
      try (FormulationModel model = FormulationModel.of(instance, options)) {
        bound = model.bound();
        model
            .fractionalArcs()
            .forEach(arc -> links.add(new Link(arc.from(), arc.to(), arc.value())));
      }
    }
    if (links.isEmpty()) {
      throw new InputException(
          "there is no LP solution to plot: the status is " + bound.status().id());
    }
    return new LpPoint(
        links.stream().filter(link -> link.value() > ZERO).toList(),
        bound.method()
            + " LP "
            + Decimals.fixed(bound.lowerBound().orElse(0), 2)
            + (bound.converged().orElseThrow() ? "" : ", not converged"));
  }
}
