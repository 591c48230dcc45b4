package org.layercut.solver.lifo;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.lifo.Requests;
import org.layercut.model.lifo.LifoFormulation;
import org.layercut.model.lifo.StackTree;
import org.layercut.model.lifo.Tsppd;
import org.layercut.model.lifo.Tsppdl1;
import org.layercut.model.lifo.Tsppdl2;
import org.layercut.model.lifo.Tsppdl3;
import org.layercut.separation.CutFamily;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.SimpleMethod;
import org.layercut.solver.pdtsp.Circuit;
import org.layercut.solver.pdtsp.RouteColumns;

/** The catalogue's entries for the TSPPDL. */
public final class LifoMethods implements MethodProvider {
  private static final String PAPER = "Cordeau et al. 2010, ";
  private static final int ROUNDS_WITHOUT_LIMIT = 16;

  @Override
  public List<Method> methods() {
    MilpMethod tree =
        milp(
            "tsppdl-tree",
            new StackTree(),
            "The route as the tree of what lies on what",
            "",
            List.of());
    MilpMethod full =
        milp(
            "tsppdl3-full",
            new Tsppdl3(),
            "tsppdl3 with all of section 4 but (34)",
            PAPER + "6",
            Tsppd.FULL);
    return List.of(
        SimpleMethod.of(
            info(
                "auto",
                Method.Kind.EXACT,
                "The program over sets, or branch-and-cut on tsppdl-tree",
                ""),
            new LifoAuto(tree, full)::solve),
        SimpleMethod.of(
            info(
                "heuristic",
                Method.Kind.HEURISTIC,
                "Variable neighbourhood search with block and couple moves",
                ""),
            LifoMethods::search,
            Rounds.ITERATIONS),
        milp("tsppdl1", new Tsppdl1(), "A load per node", PAPER + "(6)-(14), (16)", List.of()),
        milp("tsppdl2", new Tsppdl2(), "A load per arc", PAPER + "(17)-(19)", List.of()),
        milp(
            "tsppdl3", new Tsppdl3(), "Arcs alone, with LIFO cuts", PAPER + "(21)-(27)", List.of()),
        full,
        tree,
        SimpleMethod.of(
            info("dp", Method.Kind.EXACT, "Dynamic programming over sets of requests", ""),
            (instance, run) -> {
              LifoJob job = LifoJob.start(instance, run);
              job.requireUncapacitated("dp");
              LifoAuto.solveBySets(job.bounded());
            }),
        SimpleMethod.of(
            info(
                "cpsat",
                Method.Kind.EXACT,
                "CP-SAT on a circuit with positions and stack depths: the baseline",
                ""),
            LifoMethods::cpSat));
  }

  private static void search(Instance instance, Run run) {
    LifoJob job = LifoJob.start(instance, run);
    if (!job.requests().infeasible()) {
      Rounds.onAllThreads(run, ROUNDS_WITHOUT_LIMIT, random -> job.annealer(random)::nextRound);
    }
  }

  /**
   * Under the precedences, equal depths before a pickup and after its delivery mean LIFO:
   * Proposition 2.
   */
  private static void cpSat(Instance instance, Run run) {
    LifoJob job = LifoJob.start(instance, run).bounded();
    Requests requests = job.requests();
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
    job.routes().best().path().ifPresent(circuit::hint);
    circuit.minimise(job.routes().best()::offer, run);
  }

  private static MilpMethod milp(
      String name,
      LifoFormulation formulation,
      String description,
      String source,
      List<CutFamily> switchedOn) {
    return new MilpMethod(
        info(name, Method.Kind.FORMULATION, description, source),
        Tsppd.ALL,
        switchedOn,
        formulation instanceof StackTree ? List.of() : Tsppd.POOL,
        RouteColumns.LEGEND,
        (instance, run) -> {
          LifoJob job = LifoJob.start(instance, run);
          if (!formulation.hasLoads()) {
            job.requireUncapacitated(name);
          }
          return job.prepare(formulation);
        });
  }

  private static Method.Info info(
      String name, Method.Kind kind, String description, String source) {
    return new Method.Info(name, kind, Set.of(Problem.TSPPDL), description, source);
  }
}
