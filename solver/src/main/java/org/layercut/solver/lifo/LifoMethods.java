package org.layercut.solver.lifo;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.heuristics.lifo.Vns;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.lifo.Requests;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.lifo.LifoFormulation;
import org.layercut.model.lifo.StackTree;
import org.layercut.model.lifo.Tsppd;
import org.layercut.model.lifo.Tsppdl1;
import org.layercut.model.lifo.Tsppdl2;
import org.layercut.model.lifo.Tsppdl3;
import org.layercut.model.route.ValidInequalities;
import org.layercut.separation.CutFamily;
import org.layercut.solver.Formulation;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.route.Circuit;
import org.layercut.solver.route.RouteColumns;

/** The catalogue's entries for the TSPPDL. */
public final class LifoMethods implements MethodProvider {
  private static final String PAPER = "Cordeau et al. 2010, ";
  private static final int ROUNDS_BEFORE_TREE = 8;
  private static final int ROUNDS_WITHOUT_LIMIT = 16;
  private static final Frame<Stacking> FRAME =
      Frame.of(LifoInstance.class, Stacking::of, Problem.TSPPDL)
          .withFirstBound(Stacking::firstBound)
          .withHeuristic(
              (job, random) -> job.data().annealer(random)::nextRound,
              ROUNDS_BEFORE_TREE,
              ROUNDS_WITHOUT_LIMIT);

  @Override
  public List<Method> methods() {
    Formulation<Stacking> tree =
        milp(
            "tsppdl-tree",
            new StackTree(),
            "The route as the tree of what lies on what",
            "",
            List.of());
    Formulation<Stacking> full =
        milp(
            "tsppdl3-full",
            new Tsppdl3(),
            "tsppdl3 with all of section 4 but (34)",
            PAPER + "6",
            Tsppd.FULL);
    LifoAuto auto = new LifoAuto(tree, full);
    return List.of(
        FRAME.method(
            "auto",
            Method.Kind.EXACT,
            "The program over sets, or branch-and-cut on tsppdl-tree",
            "",
            auto::solve),
        FRAME.heuristic("Variable neighbourhood search with block and couple moves"),
        milp("tsppdl1", new Tsppdl1(), "A load per node", PAPER + "(6)-(14), (16)", List.of()),
        milp("tsppdl2", new Tsppdl2(), "A load per arc", PAPER + "(17)-(19)", List.of()),
        milp(
            "tsppdl3", new Tsppdl3(), "Arcs alone, with LIFO cuts", PAPER + "(21)-(27)", List.of()),
        full,
        tree,
        uncapacitated("dp")
            .method(
                "dp",
                Method.Kind.EXACT,
                "Dynamic programming over sets of requests",
                "",
                job -> LifoAuto.solveBySets(job.bounded())),
        FRAME.method(
            "cpsat",
            Method.Kind.EXACT,
            "CP-SAT on a circuit with positions and stack depths: the baseline",
            "",
            job -> cpSat(job, auto)));
  }

  /**
   * Under the precedences, equal depths before a pickup and after its delivery mean LIFO:
   * Proposition 2.
   */
  private static void cpSat(Job<Stacking> job, LifoAuto finisher) {
    Run run = job.bounded().run();
    Requests requests = job.data().requests();
    int n = requests.count();
    Circuit circuit = new Circuit(requests.network(), run.deadline());
    circuit.keepOrderAndLoads();
    IntVar[] depth =
        IntStream.rangeClosed(0, requests.end())
            .mapToObj(v -> circuit.model().newIntVar(0, v == 0 ? 0 : n, ""))
            .toArray(IntVar[]::new);
    circuit.accumulate(depth, (i, j) -> Long.signum(requests.demand(j)));
    for (int i = 1; i <= n; i++) {
      circuit.model().addEquality(depth[i], LinearExpr.affine(depth[n + i], 1, 1));
    }
    job.data().routes().best().path().ifPresent(circuit::hint);
    if (circuit.minimise(job.data().routes().best()::offer, run)) {
      // Only the rounding of costs can have left a gap.
      run.finishBy("auto", () -> finisher.solve(job));
    }
  }

  private static Formulation<Stacking> milp(
      String name,
      LifoFormulation formulation,
      String description,
      String source,
      List<CutFamily> switchedOn) {
    return (formulation.hasLoads() ? FRAME : uncapacitated(name))
        .formulation(
            name,
            description,
            source,
            (model, job) -> {
              Tsppd.Built built =
                  Tsppd.addTo(model, job.data().requests(), formulation, job.run().asPublished());
              return new LifoEncoding(
                  job.data(), new RouteColumns(job.data().routes().stops(), built.x()), built);
            })
        .withOptionalCuts(Tsppd.ALL)
        .withOptionalCuts(ValidInequalities.FAMILIES)
        .withCuts(switchedOn)
        .withCutsInSearch(formulation instanceof StackTree ? List.of() : Tsppd.POOL)
        .withReduction(LifoMethods::startAsPublished)
        .withLegend(RouteColumns.LEGEND);
  }

  /** The paper's tree starts from a VNS's route, and has no heuristic of its own (6). */
  private static Job<Stacking> startAsPublished(Job<Stacking> job) {
    Run run = job.run();
    if (run.asPublished() && BranchAndCut.usesHeuristics(run)) {
      run.heuristic(
          "vns",
          () ->
              Vns.search(
                  job.data().requests(),
                  job.data().routes().best()::offer,
                  run.random(0),
                  run.deadline()));
      run.deadline().check();
    }
    return job;
  }

  /** Refuses a capacity that could bind, for a method without loads. */
  private static Frame<Stacking> uncapacitated(String method) {
    return FRAME.requiring(
        stacking -> {
          Network network = stacking.requests().network();
          if (network.capacitated()) {
            throw new InputException(
                "method "
                    + method
                    + " has no loads, but the capacity "
                    + network.capacity()
                    + " is less than the total demand; use auto, tsppdl1 or tsppdl2, or raise it with --set capacity");
          }
        });
  }
}
