package org.layercut.solver.lifo;

import java.util.SplittableRandom;
import org.layercut.heuristics.lifo.TreeSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.lifo.Requests;
import org.layercut.solver.Run;
import org.layercut.solver.route.Routing;

/** A preprocessed TSPPDL instance, with the best path of its run. */
record Stacking(Requests requests, Routing routes) {
  private static final int FIRST_STEPS_PER_REQUEST = 40;

  static Stacking of(LifoInstance instance, Run run) {
    Requests requests = Requests.of(instance, run.deadline());
    return new Stacking(requests, Routing.of(instance.stops(), requests.network(), run));
  }

  double firstBound() {
    return requests.infeasible() ? Double.POSITIVE_INFINITY : routes.cheapestArcs();
  }

  Annealer<int[]> annealer(SplittableRandom random) {
    return annealer(new TreeSearch(requests, random, routes.run().deadline()), random);
  }

  Annealer<int[]> annealer(TreeSearch moves, SplittableRandom random) {
    Annealer<int[]> annealer =
        new Annealer<>(
            moves,
            (long) FIRST_STEPS_PER_REQUEST * requests.count(),
            routes.best()::offer,
            random,
            routes.run().deadline());
    routes.best().path().ifPresent(annealer::offer);
    return annealer;
  }
}
