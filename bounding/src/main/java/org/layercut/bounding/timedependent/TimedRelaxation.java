package org.layercut.bounding.timedependent;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.ProximalBundle;
import org.layercut.bounding.paths.Guide;
import org.layercut.bounding.paths.LabelSearch;
import org.layercut.bounding.paths.PathDual;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.instances.timedependent.Weights;

/**
 * The exact search for windows with costs that do not depend on the position, after Baldacci,
 * Mingozzi and Roberti 2012. Each stage optimises the multipliers over ng-paths that are layered by
 * time, removes arcs, tries a {@link LabelSearch} of about the same effort, and then lets the
 * memory grow against the cycles of the last shortest paths.
 */
public final class TimedRelaxation {
  private static final int NEAREST = 3;
  private static final int FIRST_ITERATIONS = 200;
  private static final int ITERATIONS = 60;
  private static final double TOLERANCE = 2e-4;
  private static final int PATHS_KEPT = 20;
  private static final int NARROWEST = 200;

  /** An exact label takes about as long as this many relaxed ones. */
  private static final double LABEL_COST = 6;

  private final PositionModel model;
  private final TimeGrid grid;
  private final Neighbourhoods neighbourhoods;
  private final DiagramSearch.Observer observer;
  private final Deadline deadline;
  private final Deque<int[]> paths = new ArrayDeque<>();
  private long labels;

  private TimedRelaxation(
      PositionModel model,
      TimeGrid grid,
      Neighbourhoods neighbourhoods,
      DiagramSearch.Observer observer,
      Deadline deadline) {
    this.model = model;
    this.grid = grid;
    this.neighbourhoods = neighbourhoods;
    this.observer = observer;
    this.deadline = deadline;
  }

  /** Nothing if the instance is of another kind, or if time does not tell enough nodes apart. */
  public static Optional<TimedRelaxation> of(
      Sequencing sequencing,
      PositionModel model,
      DiagramSearch.Observer observer,
      Deadline deadline) {
    if (!sequencing.weights().equals(Optional.of(Weights.CONSTANT))
        || !Arrays.stream(model.windows.latest).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    TimeGrid grid = TimeGrid.of(model.windows, sequencing.hasIntegerTimes());
    return Neighbourhoods.of(grid, NEAREST, deadline)
        .map(near -> new TimedRelaxation(model, grid, near, observer, deadline));
  }

  /**
   * Runs until the deadline, which the observer ends once the gap is closed, or until the memory
   * budget is spent.
   */
  public void run(Consumer<String> log) {
    double[] prizes = new double[model.items() + 1];
    Guide guide = new Guide.Open(model, 0);
    double width = NARROWEST;
    try {
      for (int stage = 0; stage == 0 || learn(stage); stage++) {
        Stage dual = new Stage();
        labels = 0;
        prizes =
            new ProximalBundle()
                .maximise(
                    dual,
                    prizes,
                    new Optimiser.Limits(
                        stage == 0 ? FIRST_ITERATIONS : ITERATIONS,
                        TOLERANCE,
                        this::cutoff,
                        deadline))
                .multipliers();
        deadline.check();
        guide = dual.reduce(prizes);
        log.accept(
            "stage "
                + stage
                + ": "
                + Tables.entries(grid.costs()).filter(Double::isFinite).count()
                + " arcs stay, "
                + dual.forward.count()
                + " labels");
        width =
            Math.min(
                LabelSearch.widest(model),
                Math.max(1.2 * width, (double) labels / LABEL_COST / grid.nodes()));
        new LabelSearch(model, guide, observer, deadline).pass((int) width);
        deadline.check();
      }
    } catch (TimedLabels.TooMany e) {
      log.accept("the relaxation has spent its memory");
    }
    while (width < LabelSearch.widest(model)) {
      width = Math.min(LabelSearch.widest(model), 3 * width);
      new LabelSearch(model, guide, observer, deadline).pass((int) width);
      deadline.check();
    }
  }

  private double cutoff() {
    return Math.min(observer.cutoff(), model.ceiling());
  }

  /** Short cycles go first, since they need the least memory. */
  private boolean learn(int stage) {
    int learnt = 0;
    for (int longest = 3 + stage;
        learnt == 0 && longest < 4 * (grid.nodes() + stage);
        longest *= 2) {
      for (int[] path : paths) {
        learnt += neighbourhoods.forbid(path, longest);
      }
    }
    paths.clear();
    return learnt > 0;
  }

  private final class Stage extends PathDual {
    final TimedLabels forward = new TimedLabels(grid, neighbourhoods);

    Stage() {
      super(model.items(), model.largestCost(), observer.cutoff());
    }

    @Override
    protected Priced shortest(double[] prizes) {
      double value = forward.solve(Arrays.copyOf(prizes, grid.nodes()), deadline);
      labels += forward.count();
      if (value == Double.POSITIVE_INFINITY) {
        return new Priced(value, new int[0]);
      }
      paths.addFirst(forward.path());
      if (paths.size() > PATHS_KEPT) {
        paths.removeLast();
      }
      return new Priced(value, Arrays.stream(paths.getFirst()).map(model::item).toArray());
    }

    @Override
    protected void found(double value) {
      observer.bound(value >= model.ceiling() ? Double.POSITIVE_INFINITY : value);
    }

    /** Removes the arcs that no route under the cutoff uses. */
    Guide reduce(double[] multipliers) {
      double[] prizes = Arrays.copyOf(multipliers, grid.nodes());
      TimedGuide guide =
          new TimedGuide(model, grid, neighbourhoods, prizes, constant(multipliers), deadline);
      forward.solve(prizes, deadline);
      double limit = cutoff();
      boolean[][] used = new boolean[grid.nodes()][grid.nodes()];
      forward.forEach(
          (at, tick, mask, cost) -> {
            deadline.check();
            forward.forEachSuccessor(
                at,
                tick,
                mask,
                cost - prizes[at],
                (next, then, memory, value) ->
                    used[at][next] =
                        used[at][next] || value + guide.rest(next, then, memory) < limit);
          });
      for (int i = 0; i < used.length; i++) {
        for (int j = 0; j < used.length; j++) {
          if (!used[i][j]) {
            grid.costs()[i][j] = Double.POSITIVE_INFINITY;
          }
        }
      }
      return guide;
    }
  }
}
