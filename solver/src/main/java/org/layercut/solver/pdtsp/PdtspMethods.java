package org.layercut.solver.pdtsp;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Setting;
import org.layercut.model.pdtsp.Cutk;
import org.layercut.model.pdtsp.Cutr;
import org.layercut.model.pdtsp.Lcutr;
import org.layercut.model.pdtsp.LcutrPlus;
import org.layercut.model.pdtsp.Mcf;
import org.layercut.model.pdtsp.PdtspFormulation;
import org.layercut.model.pdtsp.Plcutr;
import org.layercut.model.pdtsp.PlcutrPlus;
import org.layercut.model.pdtsp.Position;
import org.layercut.model.pdtsp.ProjectedCutr;
import org.layercut.model.pdtsp.Tmcf;
import org.layercut.model.pdtsp.Wtmcf;
import org.layercut.model.route.ValidInequalities;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.engine.AdditiveMethod;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.route.Circuit;
import org.layercut.solver.route.DiagramSettings;
import org.layercut.solver.route.Routing;

/** The catalogue's entries for the m-PDTSP, SOP and TSP. */
public final class PdtspMethods implements MethodProvider {
  static final String PAPER = "Gouveia and Ruthmair 2015, ";

  static final Frame<Routing> FRAME =
      Frame.of(
              PdtspInstance.class,
              (stops, run) -> Routing.of(stops, Network.of(stops, run.deadline()), run),
              Problem.MPDTSP,
              Problem.SOP,
              Problem.TSP)
          .withFirstBound(Routing::cheapestArcs)
          .withHeuristic(
              Heuristics::annealing,
              job -> Heuristics.warmUp(job.data()),
              Heuristics.PORTFOLIO_ROUNDS);

  /** For the methods that can do without the full matrix of {@link #FRAME}. */
  private static final Frame<PdtspInstance> UNPROCESSED =
      Frame.of(PdtspInstance.class, Problem.MPDTSP, Problem.SOP, Problem.TSP)
          .withHeuristic(
              (job, random) -> Heuristics.annealing(preprocess(job), random),
              PdtspMethods::warmUp,
              Heuristics.PORTFOLIO_ROUNDS);

  @Override
  public List<Method> methods() {
    FormulationMethod cutrStar = starred("cutr", new ProjectedCutr());
    // Under another paper's method it cites none, and so keeps its form as published.
    FormulationMethod lent =
        new FormulationMethod(
            FRAME.info("cutr-star", Method.Kind.FORMULATION, cutrStar.info().description(), ""),
            cutrStar.formulation(),
            cutrStar.switchedOn());
    return Stream.of(autoAndFormulations(cutrStar), diagramsAndBaselines(lent))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Method> autoAndFormulations(FormulationMethod cutrStar) {
    return List.of(
        UNPROCESSED.method(
            "auto",
            Method.Kind.EXACT,
            "The fastest exact way: heuristics, state search and branch-and-cut together",
            "",
            job -> auto(job, cutrStar),
            AutoSettings.ALL.toArray(new Setting<?>[0])),
        UNPROCESSED.method(
            "heuristic",
            Method.Kind.HEURISTIC,
            "Beam search and annealing over 3-exchange and ruin-and-recreate",
            "",
            PdtspMethods::portfolio,
            Rounds.ITERATIONS),
        plain("mcf", new Mcf(), "Multi-commodity flow", PAPER + "3"),
        plain("tmcf", new Tmcf(), "Load flow linked to unit flows", PAPER + "4.3"),
        plain("wtmcf", new Wtmcf(), "tmcf without the link", PAPER + "4.4"),
        plain("cutk", new Cutk(), "Load flow, SOP cuts on the commodities", PAPER + "4.5"),
        plain("cutr", new Cutr(), "Load flow, SOP cuts on all direct precedences", PAPER + "4.6"),
        cutrStar,
        plain("lcutr", new Lcutr(), "Load-layered flow, SOP cuts", PAPER + "5.1"),
        plain(
            "lcutr-plus",
            new LcutrPlus(),
            "lcutr with the cuts in the layered graph",
            PAPER + "5.2"),
        starred("lcutr-plus", new LcutrPlus()),
        plain("plcutr", new Plcutr(), "Flow layered by position and load, SOP cuts", PAPER + "5.3"),
        plain(
            "plcutr-plus",
            new PlcutrPlus(),
            "plcutr with the cuts in the layered graph",
            PAPER + "5.3"),
        starred("plcutr-plus", new PlcutrPlus()),
        plain(
            "position",
            new Position(),
            "Arcs indexed by position: model P",
            "Castro, Cire and Beck, 3.1"));
  }

  private static List<Method> diagramsAndBaselines(FormulationMethod cutrStar) {
    return List.of(
        new DiagramMethod(
            FRAME.info(
                "mdd-capacity",
                Method.Kind.DIAGRAM,
                "Lagrangian diagram, refined by load and then by tour",
                "Castro, Cire and Beck, 4 to 6"),
            DiagramSettings.CAPACITY_FIRST),
        new DiagramMethod(
            FRAME.info(
                "mdd-tour",
                Method.Kind.DIAGRAM,
                "Lagrangian diagram, refined by tour and then by load",
                "Castro, Cire and Beck, 4 to 6"),
            DiagramSettings.TOUR_FIRST),
        new AdditiveMethod(
            FRAME.info(
                "mdd-additive",
                Method.Kind.DIAGRAM,
                "Diagram on the reduced costs of cutr-star's LP",
                "Kinable et al. 2017, 5.2"),
            List.of(DiagramSettings.WIDTH, BranchAndCut.HEURISTICS),
            cutrStar.cutFamilies(),
            new Additive(cutrStar.method())),
        heuristic(
            "grasp",
            "Randomised nearest neighbour and vnd, repeated",
            PAPER + "7.3",
            Heuristics::grasp),
        heuristic(
            "vnd",
            "Nearest neighbour, then a descent by shifts and swaps",
            PAPER + "7.3",
            Heuristics::vnd),
        heuristic("gvns", "Random shifts and vnd, repeated", PAPER + "7.3", Heuristics::gvns),
        FRAME.method(
            "cpsat",
            Method.Kind.EXACT,
            "CP-SAT on a circuit with positions and loads: the baseline",
            "",
            job -> cpSat(job, cutrStar)));
  }

  private static Job<Routing> preprocess(Job<PdtspInstance> job) {
    return FRAME.start(job.instance(), job.run());
  }

  private static void warmUp(Job<PdtspInstance> job) {
    Job<Routing> routing = preprocess(job);
    if (!routing.infeasible()) {
      Heuristics.warmUp(routing.data());
    }
  }

  private static void auto(Job<PdtspInstance> job, FormulationMethod cutrStar) {
    int nodes = job.data().size() - 1;
    if (nodes >= SymmetricTour.FEWEST_NODES && SymmetricTour.isOne(job.data())) {
      SymmetricTour tour = new SymmetricTour(job.data(), job.run());
      tour.bound();
      if (nodes >= AutoSettings.of(job.run()).searchNodes()) {
        tour.improve();
        return;
      }
      tour.warmUp();
      if (tour.canProve()) {
        tour.prove();
        return;
      }
    }
    Auto.solve(preprocess(job), cutrStar.method());
  }

  private static void portfolio(Job<PdtspInstance> job) {
    if (job.data().size() > AutoSettings.EDGE_NODES && SymmetricTour.isOne(job.data())) {
      new SymmetricTour(job.data(), job.run()).improve();
      return;
    }
    Job<Routing> routing = preprocess(job);
    if (!routing.infeasible()) {
      Heuristics.portfolio(routing.data());
    }
  }

  private static Method plain(
      String name, PdtspFormulation formulation, String description, String source) {
    return FormulationMethod.of(name, description, source, formulation);
  }

  private static FormulationMethod starred(String name, PdtspFormulation formulation) {
    return new FormulationMethod(
        FRAME.info(
            name + "-star",
            Method.Kind.FORMULATION,
            name + " with all inequalities of section 6",
            PAPER + "6, 8.1"),
        formulation,
        ValidInequalities.FAMILIES);
  }

  /** A heuristic reports routes alone, so it never says optimal or infeasible. */
  private static Method heuristic(
      String name, String description, String source, Consumer<Routing> search) {
    return FRAME.method(
        name,
        Method.Kind.HEURISTIC,
        description,
        source,
        job -> {
          if (!job.infeasible()) {
            search.accept(job.data());
          }
        },
        Rounds.ITERATIONS);
  }

  /** The baseline of the benchmarks gets no help from our heuristics. */
  private static void cpSat(Job<Routing> job, FormulationMethod finisher) {
    Routing routing = job.bounded().data();
    Circuit circuit = new Circuit(routing.network(), job.deadline());
    circuit.keepOrderAndLoads();
    routing.best().path().ifPresent(circuit::hint);
    if (circuit.minimise(routing.best()::offer, job.run())) {
      // Only the rounding of costs can have left a gap.
      job.run().finishBy("auto", () -> Auto.solve(job, finisher.method()));
    }
  }
}
