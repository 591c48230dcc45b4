package org.layercut.solver.hub;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.layercut.heuristics.hub.HubApproximation;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.support.Setting;
import org.layercut.model.hub.Assignments;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FlowModel;
import org.layercut.model.hub.TransferModel;
import org.layercut.separation.CutFamily;
import org.layercut.separation.hub.TransferCuts;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.SimpleMethod;
import org.layercut.solver.engine.SubMip;

/** The catalogue's entries for the HND and the CHLP. */
public final class HubMethods implements MethodProvider {
  private static final String THESIS = "Tang 2021, ";
  private static final String LEGEND = "z_i_k is 1 if site i is assigned to hub k.";
  private static final int ROUNDS_WITHOUT_LIMIT = 10;

  @Override
  public List<Method> methods() {
    return Stream.of(ownSearches(), formulations(), thesisSearches())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Method> ownSearches() {
    return List.of(
        method(
            "auto",
            Method.Kind.EXACT,
            "Heuristic, Benders cuts that remove assignments, and branch-and-cut",
            "",
            job -> new HubAuto(job).solve()),
        method(
            "heuristic",
            Method.Kind.HEURISTIC,
            "Annealing on hubs and spokes, and on the trucks' loading",
            "",
            job ->
                Rounds.onAllThreads(
                    job.run(), ROUNDS_WITHOUT_LIMIT, random -> job.annealer(random)::nextRound),
            Rounds.ITERATIONS));
  }

  private static List<Method> formulations() {
    List<CutFamily> benders = List.of(Assignments.FAMILY, TransferCuts.FAMILY);
    BiFunction<Instance, Run, MilpMethod.Preparation> transfer =
        (instance, run) -> {
          HubJob job = HubJob.start(instance, run);
          return new MilpMethod.Preparation(
              false,
              job::warmUp,
              model ->
                  new HubEncoding(
                      job,
                      TransferModel.addTo(
                          model, job.costs(), Domains.all(job.size()), job.ceiling()),
                      Optional.empty()));
        };
    MilpMethod relaxation =
        new MilpMethod(
            new Method.Info(
                "benders",
                Method.Kind.RELAXATION,
                Set.of(Problem.HND),
                "The chlp's LP, with the room that returns empty",
                ""),
            benders,
            LEGEND,
            transfer);
    return List.of(
        new MilpMethod(
            info(
                "flow", Method.Kind.FORMULATION, "A flow for each origin", THESIS + "(2.7)-(2.13)"),
            FlowModel.FAMILIES,
            List.of(),
            FlowModel.FAMILIES,
            LEGEND,
            (instance, run) -> {
              HubJob job = HubJob.start(instance, run);
              return new MilpMethod.Preparation(
                  false,
                  job::warmUp,
                  model -> HubEncoding.ofFlow(model, job, Domains.all(job.size())));
            }),
        new MilpMethod(
            new Method.Info(
                "benders",
                Method.Kind.FORMULATION,
                Set.of(Problem.CHLP),
                "Assignments with Benders cuts for the transport",
                "Meier and Clausen 2018"),
            benders,
            LEGEND,
            transfer),
        SimpleMethod.of(
                relaxation.info(),
                (instance, run) -> {
                  HubJob.start(instance, run).warmUp();
                  relaxation.bound(instance, run);
                })
            .withBound(relaxation::bound));
  }

  private static List<Method> thesisSearches() {
    return List.of(
        method(
            "hub-choice",
            Method.Kind.RELAXATION,
            "HC-HND: flow with only the hubs integer",
            THESIS + "Definition 2.4.1",
            HubSearches::hubChoice),
        method(
            "fixed-hubs",
            Method.Kind.HEURISTIC,
            "FH-HND: flow on given hubs",
            THESIS + "Definition 2.4.2",
            HubSearches::fixedHubs,
            HubSearches.HUBS,
            HubSearches.GAP,
            SubMip.SECONDS),
        method(
            "prioritized",
            Method.Kind.HEURISTIC,
            "hub-choice, then fixed-hubs on its best sets",
            THESIS + "Algorithm 1",
            HubSearches::prioritized,
            HubSearches.HUB_GAP,
            HubSearches.GAP,
            HubSearches.POOL,
            SubMip.SECONDS),
        method(
            "facility-search",
            Method.Kind.HEURISTIC,
            "Facility location under several weights, then the trucks",
            THESIS + "Algorithm 2",
            HubSearches::byFacilities,
            HubSearches.THETAS,
            HubSearches.GAP,
            HubSearches.POOL,
            SubMip.SECONDS),
        method(
            "evolutionary",
            Method.Kind.HEURISTIC,
            "Crossover and mutation by restricted MIPs",
            THESIS + "Algorithm 3",
            job -> new Evolution(job).run(),
            Evolution.SETTINGS.toArray(new Setting<?>[0])),
        method(
            "approximation",
            Method.Kind.HEURISTIC,
            "Greedy facility location, and a light spanner for the trucks",
            THESIS + "2.3",
            job -> {
              int[] assignment = HubApproximation.assignment(job.costs());
              job.run()
                  .offer(
                      job.costs().hasTrucks()
                          ? HubApproximation.overSpanner(job.costs(), assignment)
                          : job.costs().direct(assignment));
            }));
  }

  private static Method method(
      String name,
      Method.Kind kind,
      String description,
      String source,
      Consumer<HubJob> solver,
      Setting<?>... settings) {
    return SimpleMethod.of(
        info(name, kind, description, source),
        (instance, run) -> solver.accept(HubJob.start(instance, run)),
        settings);
  }

  private static Method.Info info(
      String name, Method.Kind kind, String description, String source) {
    return new Method.Info(name, kind, Set.of(Problem.HND, Problem.CHLP), description, source);
  }
}
