package org.layercut.solver.steiner;

import java.util.List;
import java.util.Set;
import org.layercut.heuristics.steiner.GoemansWilliamson;
import org.layercut.heuristics.steiner.HubTreeShortcuts;
import org.layercut.heuristics.steiner.KleinRavi;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.steiner.HubTreeInstance;
import org.layercut.instances.steiner.Reduction;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Setting;
import org.layercut.model.steiner.DirectedCuts;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.SimpleMethod;

/** The catalogue's entries for the prize-collecting and the hub Steiner tree. */
public final class SteinerMethods implements MethodProvider {
  private static final Set<Problem> BOTH = Set.of(Problem.HSTT, Problem.PCST);
  private static final Setting<String> REDUCTION =
      Setting.choice(
          "reduction",
          List.of("both", "node-weighted", "edge-weighted"),
          "Which reduction approximates a hub Steiner tree (default both).");
  private static final int ROUNDS_WITHOUT_LIMIT = 8;

  @Override
  public List<Method> methods() {
    return List.of(
        SimpleMethod.of(
            new Method.Info("auto", Method.Kind.EXACT, BOTH, "dual-ascent", ""),
            (instance, run) -> TreeJob.start(instance, run).search()),
        SimpleMethod.of(
            new Method.Info(
                "heuristic",
                Method.Kind.HEURISTIC,
                BOTH,
                "Goemans and Williamson under noise, and annealing on the vertices",
                ""),
            (instance, run) -> {
              TreeJob job = TreeJob.start(instance, run);
              Rounds.onAllThreads(
                  run, ROUNDS_WITHOUT_LIMIT, random -> job.annealer(random)::nextRound);
            },
            Rounds.ITERATIONS),
        SimpleMethod.of(
            new Method.Info(
                "dual-ascent",
                Method.Kind.DIAGRAM,
                BOTH,
                "Dual ascent with reductions and branch-and-bound",
                "Leitner et al. 2018"),
            (instance, run) -> TreeJob.start(instance, run).search()),
        new MilpMethod(
            new Method.Info(
                "mip",
                Method.Kind.FORMULATION,
                BOTH,
                "An arborescence with directed cuts",
                "Ljubić et al. 2006"),
            List.of(DirectedCuts.FAMILY),
            "y_v is 1 if vertex v is in the tree; with n vertices, n + v is v's hub.",
            (instance, run) -> {
              TreeJob job = TreeJob.start(instance, run);
              return new MilpMethod.Preparation(false, job::warmUp, job::formulate);
            }),
        SimpleMethod.of(
            new Method.Info(
                "approximation",
                Method.Kind.HEURISTIC,
                Set.of(Problem.HSTT),
                "Reductions to node-weighted and edge-weighted Steiner trees",
                "Tang 2021, 2.2"),
            SteinerMethods::approximateHubs,
            REDUCTION),
        SimpleMethod.of(
            new Method.Info(
                "approximation",
                Method.Kind.HEURISTIC,
                Set.of(Problem.PCST),
                "The primal-dual algorithm with strong pruning",
                "Goemans and Williamson 1995"),
            (instance, run) -> {
              TreeJob job = TreeJob.start(instance, run);
              job.found(GoemansWilliamson.solve(job.problem()));
            }));
  }

  private static void approximateHubs(Instance instance, Run run) {
    String chosen = run.setting(REDUCTION).orElse("both");
    if (!chosen.equals("node-weighted")) {
      Reduction reduction = Reduction.edgeWeighted((HubTreeInstance) instance);
      TreeProblem.Tree tree = GoemansWilliamson.solve(reduction.problem());
      if (Double.isFinite(tree.cost())) {
        run.offer(HubTreeShortcuts.solution(reduction, tree));
      }
    }
    if (!chosen.equals("edge-weighted")) {
      TreeJob job = TreeJob.start(instance, run);
      job.found(KleinRavi.solve(job.problem(), run.deadline()));
    }
  }
}
