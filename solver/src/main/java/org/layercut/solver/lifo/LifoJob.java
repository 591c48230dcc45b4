package org.layercut.solver.lifo;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.layercut.heuristics.lifo.TreeSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.lifo.Requests;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.lifo.ClusterVisits;
import org.layercut.model.lifo.LifoFormulation;
import org.layercut.model.lifo.StackTree;
import org.layercut.model.lifo.Tsppd;
import org.layercut.model.pdtsp.HamiltonianPath;
import org.layercut.separation.lifo.Arcs;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.pdtsp.Job;
import org.layercut.solver.pdtsp.RouteColumns;

/** A preprocessed TSPPDL instance in a run. */
record LifoJob(Requests requests, Job routes) {
  private static final int FIRST_STEPS_PER_REQUEST = 40;
  private static final int WARM_UP_ROUNDS = 8;

  static LifoJob start(Instance instance, Run run) {
    LifoInstance lifo = (LifoInstance) instance;
    Requests requests = Requests.of(lifo, run.deadline());
    return new LifoJob(requests, Job.on(lifo.stops(), requests.network(), run));
  }

  Run run() {
    return routes.run();
  }

  /**
   * For exact methods: reports what preprocessing proves, which ends the run if it is
   * infeasibility.
   */
  LifoJob bounded() {
    if (requests.infeasible()) {
      run().raiseBound(Double.POSITIVE_INFINITY);
    }
    routes.boundByCheapestArcs();
    return this;
  }

  Annealer<int[]> annealer(SplittableRandom random) {
    return annealer(new TreeSearch(requests, random, run().deadline()), random);
  }

  Annealer<int[]> annealer(TreeSearch moves, SplittableRandom random) {
    Annealer<int[]> annealer =
        new Annealer<>(
            moves,
            (long) FIRST_STEPS_PER_REQUEST * requests.count(),
            routes.best()::offer,
            random,
            run().deadline());
    routes.best().path().ifPresent(annealer::offer);
    return annealer;
  }

  private void warmUp() {
    bounded();
    annealer(run().random(0)).rounds(WARM_UP_ROUNDS);
  }

  /** Refuses a capacity that could bind, for a method without loads. */
  void requireUncapacitated(String method) {
    if (requests.network().capacitated()) {
      throw new InputException(
          "method "
              + method
              + " has no loads, but the capacity "
              + requests.network().capacity()
              + " is less than the total demand; use auto, tsppdl1 or tsppdl2, or raise it with --set capacity");
    }
  }

  MilpMethod.Preparation prepare(LifoFormulation formulation) {
    return new MilpMethod.Preparation(
        requests.infeasible(), this::warmUp, model -> formulate(model, formulation));
  }

  private Encoding formulate(Model model, LifoFormulation formulation) {
    ArcVariables x = HamiltonianPath.addTo(model, requests.network());
    Arcs arcs = new Arcs(requests, x.graph());
    Tsppd.require(model, x, arcs);

    Function<int[], IntStream> more = formulation.addTo(model, x, arcs);
    Tsppd.offerInequalities(model, x, arcs);
    int counters = model.size();
    Function<int[], IntStream> visits =
        formulation instanceof StackTree
            ? ClusterVisits.addTo(model, x, requests.network())
            : path -> IntStream.empty();
    return new LifoEncoding(
        this,
        new RouteColumns(routes.instance(), x),
        path -> IntStream.concat(more.apply(path), visits.apply(path)),
        counters);
  }
}
