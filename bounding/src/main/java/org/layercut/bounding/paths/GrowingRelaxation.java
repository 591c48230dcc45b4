package org.layercut.bounding.paths;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.ProximalBundle;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;

/**
 * The exact search. Each stage optimises the multipliers on the relaxation, removes the arcs that
 * they rule out, tries a {@link LabelSearch} of about the same effort, and then lets the memory
 * grow against the conflicts of the last shortest paths.
 */
public final class GrowingRelaxation {
  private static final int FIRST_ITERATIONS = 300;
  private static final int ITERATIONS = 60;
  private static final double TOLERANCE = 1e-4;
  private static final int PATHS_KEPT = 30;
  private static final int CYCLES_PER_PATH = 3;

  /** Two graphs, one of them in growing arrays, with their nodes. */
  private static final int BYTES_PER_ARC = 90;

  private static final int NARROWEST = 100;

  /** A stage learns more conflicts or fewer, to let the graph grow by about this factor. */
  private static final double GROWTH = 1.6;

  private final StateModel.Relaxable model;
  private final DiagramSearch.Observer observer;
  private final Consumer<String> log;
  private final Deadline deadline;
  private final Memory memory;
  private final Deque<int[]> paths = new ArrayDeque<>();
  private final long mostArcs = Math.min(MemoryBudget.bytes() / BYTES_PER_ARC, 1 << 29);
  private double[] prizes;
  private double width = NARROWEST;
  private double conflicts;

  /** The observer's candidates are feasible paths of sites. */
  public GrowingRelaxation(
      StateModel.Relaxable model,
      DiagramSearch.Observer observer,
      Consumer<String> log,
      Deadline deadline) {
    this.model = model;
    this.observer = observer;
    this.log = log;
    this.deadline = deadline;
    memory = new Memory(model);
    prizes = new double[model.items() + 1];
    conflicts = model.items();
  }

  /**
   * Runs until the deadline, which the observer ends once the gap is closed, or until the memory
   * budget is spent.
   */
  public void run() {
    Optional<StateGraph> built =
        new Unfolding(
                model,
                new Guide.Open(model, Double.NEGATIVE_INFINITY),
                memory,
                Double.POSITIVE_INFINITY)
            .build(mostArcs, deadline);
    for (int stage = 0; built.isPresent(); stage++) {
      int before = built.get().arcs();
      GraphDual dual = new Stage(built.get());
      Optimiser.Optimum optimum =
          new ProximalBundle()
              .maximise(
                  dual,
                  prizes,
                  new Optimiser.Limits(
                      stage == 0 ? FIRST_ITERATIONS : ITERATIONS,
                      TOLERANCE,
                      this::cutoff,
                      deadline));
      deadline.check();
      prizes = optimum.multipliers();
      StateGraph graph = built.get().below(prizes, cutoff() - dual.constant(prizes));
      Guide guide = new PricedGraph(graph, prizes, dual.constant(prizes));
      log.accept(
          "stage "
              + stage
              + ": "
              + graph.arcs()
              + " of "
              + before
              + " arcs stay, "
              + graph.nodes()
              + " nodes");
      LabelSearch search = new LabelSearch(model, guide, observer, deadline);
      width =
          Math.min(
              LabelSearch.widest(model),
              Math.max(1.1 * width, graph.nodes() / (model.items() + 1.0)));
      search.pass((int) width);
      deadline.check();
      built =
          learn()
              ? new Unfolding(model, guide, memory, cutoff()).build(mostArcs, deadline)
              : Optional.empty();
      built.ifPresent(
          finer ->
              conflicts *=
                  Math.max(
                      0.5,
                      Math.min(
                          2,
                          (GROWTH - 1)
                              / Math.max(0.01, (double) finer.arcs() / (graph.arcs() + 1) - 1))));
      while (built.isEmpty() && width < LabelSearch.widest(model)) {
        width = Math.min(LabelSearch.widest(model), 4 * width);
        search.pass((int) width);
        deadline.check();
      }
    }
  }

  private double cutoff() {
    return Math.min(observer.cutoff(), model.ceiling());
  }

  private boolean learn() {
    int learnt = 0;
    for (int pass = 0; pass < CYCLES_PER_PATH; pass++) {
      for (int[] path : paths) {
        if (learnt < Math.max(1, conflicts)) {
          learnt += memory.learn(path, 1);
        }
      }
    }
    conflicts = Math.min(conflicts, 2.0 * learnt);
    paths.clear();
    return learnt > 0;
  }

  private final class Stage extends GraphDual {
    Stage(StateGraph graph) {
      super(graph, model.items(), model.largestCost(), observer.cutoff());
    }

    @Override
    protected void walked(int[] path) {
      paths.addFirst(path);
      if (paths.size() > PATHS_KEPT) {
        paths.removeLast();
      }
    }

    @Override
    protected void found(double value) {
      observer.bound(value >= model.ceiling() ? Double.POSITIVE_INFINITY : value);
    }
  }
}
