package org.layercut.solver.steiner;

import java.util.List;
import java.util.SplittableRandom;
import org.layercut.bounding.steiner.AscentSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.heuristics.steiner.GoemansWilliamson;
import org.layercut.heuristics.steiner.HubTreeShortcuts;
import org.layercut.heuristics.steiner.KleinRavi;
import org.layercut.heuristics.steiner.TreeMoves;
import org.layercut.instances.Problem;
import org.layercut.instances.steiner.HubTreeInstance;
import org.layercut.instances.steiner.Reduction;
import org.layercut.instances.steiner.TreeInstance;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Setting;
import org.layercut.model.steiner.DirectedCuts;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;

/** The catalogue's entries for the prize-collecting and the hub Steiner tree. */
public final class SteinerMethods implements MethodProvider {

  private static final Setting<String> REDUCTION =
      Setting.choice(
          "reduction",
          List.of("both", "node-weighted", "edge-weighted"),
          "Which reduction approximates a hub Steiner tree (default both).");
  private static final int ROUNDS_WITHOUT_LIMIT = 8;

  private static final int FIRST_STEPS = 100;
  private static final Frame<Reduction> FRAME =
      Frame.of(
              TreeInstance.class,
              (instance, run) -> Reduction.of(instance),
              Problem.HSTT,
              Problem.PCST)
          .withFirstBound(reduction -> 0)
          .withHeuristic(
              SteinerMethods::annealing, SteinerMethods::primalDual, ROUNDS_WITHOUT_LIMIT);

  @Override
  public List<Method> methods() {
    return List.of(
        FRAME.method("auto", Method.Kind.EXACT, "dual-ascent", "", SteinerMethods::search),
        FRAME.heuristic("Goemans and Williamson under noise, and annealing on the vertices"),
        FRAME.method(
            "dual-ascent",
            Method.Kind.DIAGRAM,
            "Dual ascent with reductions and branch-and-bound",
            "Leitner et al. 2018",
            SteinerMethods::search),
        FRAME
            .formulation(
                "mip",
                "An arborescence with directed cuts",
                "Ljubić et al. 2006",
                (model, job) ->
                    new TreeEncoding(
                        job, DirectedCuts.addTo(model, job.data().problem()), model.isOpen()))
            .withCuts(List.of(DirectedCuts.FAMILY))
            .withLegend("y_v is 1 if vertex v is in the tree; with n vertices, n + v is v's hub."),
        FRAME
            .only(Problem.HSTT)
            .method(
                "approximation",
                Method.Kind.HEURISTIC,
                "Reductions to node-weighted and edge-weighted Steiner trees",
                "Tang 2021, 2.2",
                SteinerMethods::approximateHubs,
                REDUCTION),
        FRAME
            .only(Problem.PCST)
            .method(
                "approximation",
                Method.Kind.HEURISTIC,
                "The primal-dual algorithm with strong pruning",
                "Goemans and Williamson 1995",
                SteinerMethods::primalDual));
  }

  private static Runnable annealing(Job<Reduction> job, SplittableRandom random) {
    return new Annealer<>(
            new TreeMoves(job.data().problem(), random),
            FIRST_STEPS,
            new TreeReports(job)::found,
            random,
            job.deadline())
        ::nextRound;
  }

  private static void primalDual(Job<Reduction> job) {
    new TreeReports(job)
        .found(GoemansWilliamson.solve(job.data().problem(), !job.run().asPublished()));
  }

  private static void search(Job<Reduction> job) {
    new AscentSearch(
            job.bounded().warmedUp().data().problem(), new TreeReports(job), job.deadline())
        .run(job.run().boundOnly());
    job.run().converge();
  }

  private static void approximateHubs(Job<Reduction> job) {
    Run run = job.run();
    String chosen = run.setting(REDUCTION).orElse("both");
    if (!chosen.equals("node-weighted")) {
      Reduction reduction = Reduction.edgeWeighted((HubTreeInstance) job.instance());
      TreeProblem.Tree tree = GoemansWilliamson.solve(reduction.problem(), !run.asPublished());
      if (Double.isFinite(tree.cost())) {
        run.offer(HubTreeShortcuts.solution(reduction, tree));
      }
    }
    if (!chosen.equals("edge-weighted")) {
      new TreeReports(job)
          .found(KleinRavi.solve(job.data().problem(), !run.asPublished(), run.deadline()));
    }
  }
}
