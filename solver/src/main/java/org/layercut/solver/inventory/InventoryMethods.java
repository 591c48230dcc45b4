package org.layercut.solver.inventory;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.inventory.Supply;
import org.layercut.instances.support.Setting;
import org.layercut.model.Model;
import org.layercut.model.inventory.AssignmentModel;
import org.layercut.model.inventory.CompactModel;
import org.layercut.model.inventory.Layer;
import org.layercut.model.inventory.VehicleIndexModel;
import org.layercut.separation.CutFamily;
import org.layercut.separation.inventory.BlossomCuts;
import org.layercut.separation.inventory.LoadCuts;
import org.layercut.separation.inventory.SubtourCuts;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.SimpleMethod;
import org.layercut.solver.engine.Task;

/** The catalogue's entries for the IRP and the CIRP. */
public final class InventoryMethods implements MethodProvider {
  private static final String THESIS = "Tang 2021, ";
  private static final Set<Problem> BOTH = Set.of(Problem.IRP, Problem.CIRP);
  private static final Set<Problem> UNCAPACITATED = Set.of(Problem.IRP);
  private static final List<CutFamily> FAMILIES =
      List.of(SubtourCuts.FAMILY, BlossomCuts.FAMILY, LoadCuts.FAMILY);
  private static final String LEGEND =
      "x counts the uses of a link and z the visits to a site; the last index is the day.";
  private static final int ROUNDS_WITHOUT_LIMIT = 10;
  private static final int ROUNDS_BESIDE_TREE = 9;

  @Override
  public List<Method> methods() {
    return Stream.of(
            List.of(
                SimpleMethod.of(
                    new Method.Info(
                        "auto",
                        Method.Kind.EXACT,
                        BOTH,
                        "The heuristic beside branch-and-cut on assignment",
                        ""),
                    (instance, run) -> auto(InventoryJob.start(instance, run))),
                SimpleMethod.of(
                    new Method.Info(
                        "heuristic",
                        Method.Kind.HEURISTIC,
                        BOTH,
                        "Annealing that plans whole schedules of clients again, on real tours",
                        ""),
                    (instance, run) ->
                        Rounds.onAllThreads(
                            run, ROUNDS_WITHOUT_LIMIT, InventoryJob.start(instance, run)::search),
                    Rounds.ITERATIONS),
                formulation(
                    "compact",
                    "Arcs with a flow for each day",
                    THESIS + "(A.18)-(A.28)",
                    List.of(),
                    List.of(),
                    CompactModel::addTo),
                formulation(
                    "vehicle-index",
                    "Edges by vehicle, with stock levels",
                    THESIS + "(A.29)-(A.43)",
                    FAMILIES.subList(0, 2),
                    List.of(),
                    InventoryMethods::vehicleIndex),
                formulation(
                    "assignment",
                    "Demands assigned to days, with cuts for each day",
                    "",
                    FAMILIES,
                    FAMILIES,
                    AssignmentModel::addTo)),
            thesisHeuristics())
        .<Method>flatMap(List::stream)
        .toList();
  }

  private static List<Method> thesisHeuristics() {
    Setting<?> gain = ThesisHeuristics.LEAST_GAIN;
    Setting<?> trees = ThesisHeuristics.TREES;
    Setting<?> sameDay = ThesisHeuristics.SAME_DAY;
    Setting<?> alpha = ThesisHeuristics.ALPHA;
    return List.of(
        heuristic(
            "delete",
            BOTH,
            "Removes visits from a full plan",
            "Algorithm 4 and 3.5.2",
            ThesisHeuristics::delete,
            gain,
            trees),
        heuristic(
            "add",
            BOTH,
            "Adds prize-collecting trees to a sparse plan",
            "Algorithm 5 and 3.5.1",
            ThesisHeuristics::add,
            gain,
            trees),
        heuristic(
            "prioritized",
            BOTH,
            "DELETE, ADD and the two together",
            "3.3.3 and 3.5.3",
            ThesisHeuristics::prioritized,
            gain,
            trees,
            sameDay),
        heuristic(
            "greedy",
            UNCAPACITATED,
            "Set cover by trees of low density",
            "Algorithm 17",
            each -> each.report(each.greedy()),
            trees,
            alpha),
        heuristic(
            "primal-dual",
            UNCAPACITATED,
            "A wave from the last day to the first",
            "Algorithm 19",
            each -> each.report(each.primalDual()),
            trees),
        heuristic(
            "pruned-greedy",
            UNCAPACITATED,
            "prioritized, started from greedy",
            "A.1.3",
            each -> each.report(each.pruned(each.greedy())),
            gain,
            trees,
            sameDay,
            alpha),
        heuristic(
            "pruned-primal-dual",
            UNCAPACITATED,
            "prioritized, started from primal-dual",
            "A.2.4",
            each -> each.report(each.pruned(each.primalDual())),
            gain,
            trees,
            sameDay));
  }

  private static Method heuristic(
      String name,
      Set<Problem> problems,
      String description,
      String source,
      Consumer<ThesisHeuristics> solver,
      Setting<?>... settings) {
    return SimpleMethod.of(
        new Method.Info(name, Method.Kind.HEURISTIC, problems, description, THESIS + source),
        (instance, run) -> solver.accept(new ThesisHeuristics(InventoryJob.start(instance, run))),
        settings);
  }

  private static Method formulation(
      String name,
      String description,
      String source,
      List<CutFamily> families,
      List<CutFamily> switchedOn,
      BiFunction<Model, Supply, List<Layer>> rows) {
    return new MilpMethod(
        new Method.Info(name, Method.Kind.FORMULATION, BOTH, description, source),
        families,
        switchedOn,
        List.of(),
        LEGEND,
        (instance, run) -> {
          InventoryJob job = InventoryJob.start(instance, run);
          return new MilpMethod.Preparation(
              false,
              job::warmUp,
              model -> new InventoryEncoding(job, rows.apply(model, job.supply())));
        });
  }

  private static List<Layer> vehicleIndex(Model model, Supply supply) {
    if (!supply.instance().hasDailyRates()) {
      throw new InputException(
          "method vehicle-index needs holding costs that are a rate per night; use assignment");
    }
    return VehicleIndexModel.addTo(model, supply);
  }

  private static void auto(InventoryJob job) {
    Run run = job.run();
    int effort = BranchAndCut.usesHeuristics(run) ? 1 : 0;
    run.raiseBound(0);
    run.stage("heuristics");
    Runnable search = job.search(run.random(0));
    if (effort > 0) {
      search.run();
    }
    Task task;
    try (Model model = new Model(run.deadline())) {
      task =
          Formulations.task(
              model,
              new InventoryEncoding(job, AssignmentModel.addTo(model, job.supply())),
              FAMILIES,
              run);
    }
    Formulations.searchBeside(task, () -> job.rounds(effort * ROUNDS_BESIDE_TREE, search), run);
  }
}
