package org.layercut.solver.hub;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.layercut.heuristics.hub.HubApproximation;
import org.layercut.instances.Problem;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Setting;
import org.layercut.model.hub.Assignments;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FlowModel;
import org.layercut.model.hub.TransferModel;
import org.layercut.separation.hub.TransferCuts;
import org.layercut.solver.Formulation;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.engine.SubMip;

/** The catalogue's entries for the HND and the CHLP. */
public final class HubMethods implements MethodProvider {
  private static final String THESIS = "Tang 2021, ";
  private static final String LEGEND = "z_i_k is 1 if site i is assigned to hub k.";

  @Override
  public List<Method> methods() {
    return Stream.of(ownSearches(), formulations(), thesisSearches())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Method> ownSearches() {
    return List.of(
        Hubs.FRAME.method(
            "auto",
            Method.Kind.EXACT,
            "Heuristic, a Lagrangian bound and Benders cuts that remove hubs, and branch-and-cut",
            "",
            job -> new HubAuto(job).solve(),
            HubAuto.TREE_COLUMNS),
        Hubs.FRAME.heuristic("Annealing on hubs and spokes, and on the trucks' loading"));
  }

  private static List<Method> formulations() {
    Formulation<HubCosts> benders =
        Hubs.FRAME
            .only(Problem.CHLP)
            .formulation(
                "benders",
                "Assignments with Benders cuts for the transport",
                "Meier and Clausen 2018",
                (model, job) ->
                    new HubEncoding(
                        job,
                        TransferModel.addTo(
                            model, job.data(), Domains.all(job.data().size()), Hubs.ceiling(job)),
                        Optional.empty(),
                        model.isOpen()))
            .withCuts(List.of(Assignments.FAMILY, TransferCuts.FAMILY))
            .withLegend(LEGEND);
    return List.of(
        Hubs.FRAME
            .formulation(
                "flow",
                "A flow for each origin",
                THESIS + "(2.7)-(2.13)",
                (model, job) -> HubEncoding.ofFlow(model, job, Domains.all(job.data().size())))
            .withCutsInSearch(FlowModel.FAMILIES)
            .withLegend(LEGEND),
        benders,
        benders.withInfo(
            Hubs.FRAME
                .only(Problem.HND)
                .info(
                    "benders",
                    Method.Kind.RELAXATION,
                    "The chlp's LP, with the room that returns empty",
                    "")));
  }

  private static List<Method> thesisSearches() {
    return List.of(
        Hubs.FRAME.method(
            "hub-choice",
            Method.Kind.RELAXATION,
            "HC-HND: flow with only the hubs integer",
            THESIS + "Definition 2.4.1",
            job -> new HubSearches(job).hubChoice()),
        Hubs.FRAME.method(
            "fixed-hubs",
            Method.Kind.HEURISTIC,
            "FH-HND: flow on given hubs",
            THESIS + "Definition 2.4.2",
            job -> new HubSearches(job).fixedHubs(),
            HubSearches.HUBS,
            HubSearches.GAP,
            SubMip.SECONDS),
        Hubs.FRAME.method(
            "prioritized",
            Method.Kind.HEURISTIC,
            "hub-choice, then fixed-hubs on its best sets",
            THESIS + "Algorithm 1",
            job -> new HubSearches(job).prioritized(),
            HubSearches.HUB_GAP,
            HubSearches.GAP,
            HubSearches.POOL,
            SubMip.SECONDS),
        Hubs.FRAME.method(
            "facility-search",
            Method.Kind.HEURISTIC,
            "Facility location under several weights, then the trucks",
            THESIS + "Algorithm 2",
            job -> new HubSearches(job).byFacilities(),
            HubSearches.THETAS,
            HubSearches.GAP,
            HubSearches.POOL,
            SubMip.SECONDS),
        Hubs.FRAME.method(
            "evolutionary",
            Method.Kind.HEURISTIC,
            "Crossover and mutation by restricted MIPs",
            THESIS + "Algorithm 3",
            job -> new Evolution(job).run(),
            Evolution.SETTINGS.toArray(new Setting<?>[0])),
        Hubs.FRAME.method(
            "approximation",
            Method.Kind.HEURISTIC,
            "Greedy facility location, and a light spanner for the trucks",
            THESIS + "2.3",
            job -> {
              int[] assignment = HubApproximation.assignment(job.data());
              job.run()
                  .offer(
                      job.data().hasTrucks()
                          ? HubApproximation.overSpanner(job.data(), assignment)
                          : job.data().direct(assignment));
            }));
  }
}
