package org.layercut.solver.drone;

import java.util.List;
import java.util.stream.Stream;
import org.layercut.bounding.drone.DiagramDual;
import org.layercut.model.drone.ArrivalModel;
import org.layercut.model.drone.RingStar;
import org.layercut.separation.drone.PartitionCuts;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;

/** The catalogue's entries for the TSP-D. */
public final class DroneMethods implements MethodProvider {
  private static final String THESIS = "Tang 2021, ";

  @Override
  public List<Method> methods() {
    return Stream.of(solvers(), relaxations()).flatMap(List::stream).toList();
  }

  private static List<Method> solvers() {
    return List.of(
        Drones.FRAME.method(
            "auto",
            Method.Kind.EXACT,
            "dp for a few nodes, and else operations",
            "",
            DroneAuto::solve),
        Drones.FRAME.heuristic("Optimal split of a tour, under perturbation and descent"),
        Drones.withoutRange("mip", false)
            .formulation(
                "mip",
                "Truck and drone arcs with arrival times",
                THESIS + "B",
                (model, job) ->
                    new ArrivalEncoding(
                        ArrivalModel.addTo(
                            model,
                            job.data(),
                            model.isUntouched()
                                ? Drones.horizon(job)
                                : Drones.longestTour(job.data()),
                            !job.run().asPublished())))
            .withOptionalCuts(List.of(ArrivalModel.SUBTOURS))
            .withLegend(
                "xT_i_j and xD_i_j are 1 if the truck or the drone goes from node i to j; a_1 is the time of the return."),
        Drones.FRAME.method(
            "dp",
            Method.Kind.EXACT,
            "Dynamic programming over sets, with dominance",
            THESIS + "5.4.1",
            DroneAuto::byProgram),
        Drones.FRAME
            .method(
                "operations",
                Method.Kind.DIAGRAM,
                "Partitioning into operations with service cuts, by generating columns",
                "",
                DroneAuto::byOperations)
            .withBound(
                job -> {
                  new OperationSearch(job.bounded());
                  job.run().converge();
                })
            .withModel(
                Drones.FRAME
                    .formulation(
                        "operations",
                        "The master over the generated operations",
                        "",
                        OperationSearch::addMaster)
                    .withLegend(
                        "o_i_j_d_... is 1 if the vehicles part at node i and meet at j, the drone serves d, and the truck the rest.")),
        Drones.FRAME.method(
            "cpsat",
            Method.Kind.EXACT,
            "CP-SAT on the scheduling model: the baseline",
            THESIS + "4.5",
            Schedule::solve));
  }

  private static List<Method> relaxations() {
    return List.of(
        Drones.FRAME
            .formulation(
                "benders",
                "Logic-based decomposition; its bound is the ring-star master's LP",
                THESIS + "4.6",
                Benders::new)
            .withCuts(List.of(RingStar.FAMILY, PartitionCuts.FAMILY))
            .withLegend("Only the master: x_i is 1 if the truck visits node i."),
        Drones.FRAME.method(
            "ring-star",
            Method.Kind.HEURISTIC,
            "Rounds the ring-star LP",
            THESIS + "4.4.2",
            RingStars::approximate),
        NgRoute.method(THESIS + "5.5.1"),
        new RefinementMethod(
            Drones.FRAME.info(
                "dd-flow",
                Method.Kind.DIAGRAM,
                "Flow LP on the relaxed diagram, with refinement",
                THESIS + "Algorithm 9"),
            DiagramFlow::refine,
            5e5),
        new RefinementMethod(
            Drones.FRAME.info(
                "dd-lag-adapt",
                Method.Kind.DIAGRAM,
                "Subgradient steps that refine each path",
                THESIS + "Algorithm 12"),
            (diagram, iterations, observer) -> new DiagramDual(diagram, observer).adapt(iterations),
            1e9),
        new RefinementMethod(
            Drones.FRAME.info(
                "dd-lag-restart",
                Method.Kind.DIAGRAM,
                "Subgradient epochs, each followed by refinement",
                THESIS + "Algorithm 13"),
            (diagram, iterations, observer) ->
                new DiagramDual(diagram, observer)
                    .restart(
                        iterations,
                        observer.run().setting(RefinementMethod.BUFFER).orElse(20L).intValue(),
                        observer.run().asPublished()),
            1e9));
  }
}
