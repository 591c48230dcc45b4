package org.layercut.solver.pdtsp;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.layercut.bounding.pdtsp.CutCompletion;
import org.layercut.bounding.pdtsp.FlowPrices;
import org.layercut.bounding.pdtsp.PricedCut;
import org.layercut.bounding.pdtsp.Prices;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.pdtsp.HamiltonianPath;
import org.layercut.model.pdtsp.LayeredFlow;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Row;
import org.layercut.separation.graph.CandidateSets;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.route.Layers;
import org.layercut.separation.route.PiCuts;
import org.layercut.separation.route.PiSigmaCuts;
import org.layercut.separation.route.SequenceCuts;
import org.layercut.separation.route.SigmaCuts;
import org.layercut.separation.route.SopCuts;
import org.layercut.solver.Formulation;
import org.layercut.solver.Job;
import org.layercut.solver.Method;
import org.layercut.solver.Run;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;
import org.layercut.solver.layered.LayeredDuals;
import org.layercut.solver.route.Routing;

/** Turns the duals of an LP, plain or layered, into the {@link Prices} of the state search. */
final class Pricing {
  /**
   * The families that follow from the precedences, which is what {@link CutCompletion} can price.
   */
  private static final List<CutFamily> FAMILIES =
      List.of(
          SopCuts.FAMILY,
          PiCuts.FAMILY,
          SigmaCuts.FAMILY,
          PiSigmaCuts.FAMILY,
          SequenceCuts.FAMILY,
          CandidateSets.ENUMERATION);

  /** With more arcs the flows are layered by position alone. */
  private static final int MOST_ARCS_BY_LOAD = 150_000;

  private static final double RIPE = 0.1;
  private static final int BYTES_PER_LAYERED_ARC = 1500;
  private static final int BYTES_PER_FLOW = 16;

  private final Job<Routing> job;
  private final Run run;
  private final Network network;
  private final Task plain;
  private final RootBound root;
  private @Nullable LayeredDuals layered;

  /**
   * Solves the plain LP on a job's arcs, with a {@code thorough} search for cuts or a hasty one.
   */
  Pricing(Job<Routing> job, Formulation<Routing> formulation, boolean thorough) {
    this.job = job;
    run = job.run();
    network = job.data().network();
    run.stage("LP duals");
    plain = priceable(formulation.task(job));
    root = RootBound.estimate(plain, thorough, run, run.deadline());
  }

  Prices plain() {
    return Prices.of(network, cuts(root.duals()), run.deadline());
  }

  /**
   * The layered arcs times the demands, which is what a first-order step costs; infinite if that
   * exceeds the heap.
   */
  static double flowSize(Network network) {
    double arcs = Prices.layeredArcs(network, byLoad(network));
    int demands = network.precedences().direct().arcs();
    return Prices.fitsLayers(network, demands)
            && arcs * (BYTES_PER_LAYERED_ARC + (double) BYTES_PER_FLOW * demands)
                <= MemoryBudget.bytes() / 2.0
        ? arcs * demands
        : Double.POSITIVE_INFINITY;
  }

  /** The prices after so many first-order steps in all on the LP of plcutr-plus. */
  Prices layered(long steps, int threads) {
    run.stage("layered multipliers");
    if (layered == null) {
      Method.Info info = PdtspMethods.FRAME.info("plcutr-plus", Method.Kind.FORMULATION, "", "");
      layered =
          new LayeredDuals(
              priceable(Formulated.of(info, Pricing::addLayers, FAMILIES).task(job)),
              plain,
              root,
              threads,
              run);
    }
    layered.stepTo(steps, threads);
    Map<Row, Double> duals = layered.duals();
    return Prices.of(network, cuts(duals), run.deadline())
        .withFlows(
            new FlowPrices(
                layers(network), layered.graph(), layered.demands(), layered.potentials()),
            prizes(duals),
            run.cutoff(),
            run.deadline());
  }

  /** Whether more steps would gain little beside the gap that a bound leaves. */
  boolean isRipe(double bound) {
    return layered != null && Math.abs(layered.estimate() - bound) < RIPE * (run.cutoff() - bound);
  }

  private static boolean byLoad(Network network) {
    return Prices.layeredArcs(network, true) <= MOST_ARCS_BY_LOAD;
  }

  private static Layers layers(Network network) {
    return byLoad(network) ? Layers.byPositionAndLoad(network) : Layers.byPosition(network);
  }

  private static ArcVariables addLayers(Model model, Network network) {
    ArcVariables x = HamiltonianPath.addTo(model, network);
    ArcVariables z = LayeredFlow.addTo(model, x, layers(network));
    model.require(new SopCuts(z.graph(), network.precedences()), z);
    return x;
  }

  private static Task priceable(Task task) {
    return task.withCuts(name -> FAMILIES.stream().anyMatch(family -> family.name().equals(name)));
  }

  /** A cut in its equivalent form "at most" has the same dual with the other sign. */
  private static List<PricedCut> cuts(Map<Row, Double> duals) {
    return duals.entrySet().stream()
        .flatMap(
            entry ->
                entry
                    .getKey()
                    .origin(SetCut.class)
                    .map(cut -> new PricedCut(cut, Math.abs(entry.getValue())))
                    .stream())
        .toList();
  }

  /**
   * By node, the duals of its degree rows, which come first. A cut in the form "at most" has those
   * of one of its sides added to it.
   */
  private double[] prizes(Map<Row, Double> duals) {
    LayeredGraph graph = Layers.original(network);
    double[] prizes = new double[network.size()];
    for (int v = 0; v < network.end(); v++) {
      prizes[v] += duals.getOrDefault(plain.program().rows().get(v), 0.0);
      prizes[v + 1] += duals.getOrDefault(plain.program().rows().get(network.end() + v), 0.0);
    }
    duals.forEach(
        (row, dual) ->
            row.origin(SetCut.class)
                .filter(cut -> dual < 0 && row.size() > 0)
                .ifPresent(
                    cut -> {
                      for (int v :
                          Bits.members(
                              Bits.has(cut.from(), graph.tail(row.column(0)))
                                  ? cut.from()
                                  : cut.to())) {
                        prizes[v] += dual;
                      }
                    }));
    return prizes;
  }
}
