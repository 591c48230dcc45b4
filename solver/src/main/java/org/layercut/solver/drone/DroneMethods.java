package org.layercut.solver.drone;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.bounding.drone.DiagramDual;
import org.layercut.bounding.drone.SortieModel;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.paths.NgPaths;
import org.layercut.heuristics.search.Nearest;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Setting;
import org.layercut.model.drone.ArrivalModel;
import org.layercut.model.drone.RingStar;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.engine.ColumnGeneration;
import org.layercut.solver.engine.CpSat;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.SimpleMethod;

/** The catalogue's entries for the TSP-D. */
public final class DroneMethods implements MethodProvider {
  private static final String THESIS = "Tang 2021, ";
  private static final Setting<Long> NG_SIZE =
      Setting.whole(
          "ng-size", 1, Long.SIZE - 1, "Customers in each neighbourhood of ng-route (default 5).");
  private static final int ROUNDS_WITHOUT_LIMIT = 12;

  @Override
  public List<Method> methods() {
    return Stream.of(solvers(), relaxations()).flatMap(List::stream).toList();
  }

  private static List<Method> solvers() {
    return List.of(
        SimpleMethod.of(
            info("auto", Method.Kind.EXACT, "dp for a few nodes, and else operations", ""),
            (instance, run) -> DroneAuto.solve(DroneJob.start(instance, run))),
        SimpleMethod.of(
            info(
                "heuristic",
                Method.Kind.HEURISTIC,
                "Optimal split of a tour, under perturbation and descent",
                ""),
            DroneMethods::search,
            Rounds.ITERATIONS),
        new MilpMethod(
            info(
                "mip",
                Method.Kind.FORMULATION,
                "Truck and drone arcs with arrival times",
                THESIS + "B"),
            List.of(ArrivalModel.SUBTOURS),
            "xT_i_j and xD_i_j are 1 if the truck or the drone goes from node i to j.",
            (instance, run) -> {
              DroneJob job = DroneJob.start(instance, run).without("mip", true, true);
              return new MilpMethod.Preparation(
                  false,
                  job::warmUp,
                  model ->
                      new ArrivalEncoding(ArrivalModel.addTo(model, job.times(), job.horizon())));
            }),
        SimpleMethod.of(
            info(
                "dp",
                Method.Kind.EXACT,
                "Dynamic programming over sets, with dominance",
                THESIS + "5.4.1"),
            (instance, run) -> DroneAuto.byProgram(DroneJob.start(instance, run))),
        SimpleMethod.of(
                info(
                    "operations",
                    Method.Kind.DIAGRAM,
                    "Partitioning into operations with service cuts, by generating columns",
                    ""),
                (instance, run) -> DroneAuto.byOperations(DroneJob.start(instance, run)))
            .withBound(
                (instance, run) -> {
                  run.raiseBound(0);
                  new OperationSearch(DroneJob.start(instance, run));
                  run.converge();
                }),
        SimpleMethod.of(
            info(
                "cpsat",
                Method.Kind.EXACT,
                "CP-SAT on the scheduling model: the baseline",
                THESIS + "4.5"),
            (instance, run) -> {
              DroneJob job = DroneJob.start(instance, run);
              if (new Schedule(job).solve()) {
                CpSat.finish(run, () -> DroneAuto.solve(job));
              }
            }));
  }

  private static List<Method> relaxations() {
    return List.of(
        new MilpMethod(
            info(
                "benders",
                Method.Kind.FORMULATION,
                "Logic-based decomposition; its bound is the ring-star master's LP",
                THESIS + "4.6"),
            List.of(RingStar.FAMILY, Benders.FAMILY),
            "Only the master: x_i is 1 if the truck visits node i.",
            (instance, run) -> {
              DroneJob job = DroneJob.start(instance, run);
              return new MilpMethod.Preparation(
                  false, job::warmUp, model -> Benders.addTo(model, job));
            }),
        SimpleMethod.of(
            info("ring-star", Method.Kind.HEURISTIC, "Rounds the ring-star LP", THESIS + "4.4.2"),
            RingStars::approximate),
        SimpleMethod.of(
            info(
                "ng-route",
                Method.Kind.RELAXATION,
                "Column generation over ng-routes",
                THESIS + "5.5.1"),
            DroneMethods::ngRoute,
            NG_SIZE),
        new RefinementMethod(
            info(
                "dd-flow",
                Method.Kind.DIAGRAM,
                "Flow LP on the relaxed diagram, with refinement",
                THESIS + "Algorithm 9"),
            DiagramFlow::refine,
            5e5),
        new RefinementMethod(
            info(
                "dd-lag-adapt",
                Method.Kind.DIAGRAM,
                "Subgradient steps that refine each path",
                THESIS + "Algorithm 12"),
            (diagram, iterations, observer) -> new DiagramDual(diagram, observer).adapt(iterations),
            1e9),
        new RefinementMethod(
            info(
                "dd-lag-restart",
                Method.Kind.DIAGRAM,
                "Subgradient epochs, each followed by refinement",
                THESIS + "Algorithm 13"),
            (diagram, iterations, observer) ->
                new DiagramDual(diagram, observer)
                    .restart(
                        iterations,
                        observer.run().setting(RefinementMethod.BUFFER).orElse(20L).intValue()),
            1e9));
  }

  private static void search(Instance instance, Run run) {
    DroneJob job = DroneJob.start(instance, run);
    Rounds.onAllThreads(run, ROUNDS_WITHOUT_LIMIT, random -> job.annealer(random)::nextRound);
  }

  private static void ngRoute(Instance instance, Run run) {
    Times times = Times.of((DroneInstance) instance);
    int n = times.size();
    if (n > Long.SIZE) {
      throw new InputException("method ng-route takes at most " + Long.SIZE + " nodes");
    }
    DroneJob job = new DroneJob(times, run).warmUp();
    int size = run.setting(NG_SIZE).orElse(5L).intValue();
    long[] neighbourhoods =
        IntStream.range(0, n)
            .mapToLong(
                i ->
                    Bits.of(
                        n,
                        Nearest.of(
                            IntStream.range(1, n), j -> i == j ? -1 : times.truck()[i][j], size))[
                        0])
            .toArray();
    NgPaths paths =
        new NgPaths(
            new SortieModel(times), neighbourhoods, job.horizon(), run::raiseBound, run.deadline());
    Optimiser.Optimum optimum =
        new ColumnGeneration(Formulations.lpBackend(run))
            .maximise(
                paths,
                new double[n],
                new Optimiser.Limits(Integer.MAX_VALUE, 1e-7, run::cutoff, run.deadline()));
    run.statistics().put("columns", optimum.iterations());
    if (optimum.converged()) {
      run.converge();
    }
  }

  private static Method.Info info(
      String name, Method.Kind kind, String description, String source) {
    return new Method.Info(name, kind, Set.of(Problem.TSPD), description, source);
  }
}
