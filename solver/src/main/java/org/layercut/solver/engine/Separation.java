package org.layercut.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.layercut.instances.support.Deadline;
import org.layercut.model.CutSource;
import org.layercut.model.Units;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.solver.Run;

/** One thread's separators: runs a round of them at a point and keeps their statistics. */
final class Separation {
  /** Gouveia and Ruthmair 2015, 7.2. */
  private static final int MOST_CUTS_PER_FAMILY = 100;

  /** Which separators run, and how hard they look. */
  enum Effort {
    THOROUGH,
    QUICK,
    REQUIRED
  }

  private final List<CutSource> sources;
  private final Predicate<String> enabled;
  private final Units units;
  private final Run run;
  private final Deadline deadline;

  Separation(Task task, Run run, Deadline deadline) {
    sources = task.cutSources().stream().map(CutSource::fork).toList();
    enabled = task.enabled();
    units = task.notes().units();
    this.run = run;
    this.deadline = deadline;
  }

  /**
   * The cuts whose left side is under {@code threshold} times their right side: the paper's delta.
   * The required families run even if they are switched off, since they decide feasibility.
   */
  List<Row> cuts(double[] lpPoint, double threshold, Effort effort) {
    double[] point = units.toModel(lpPoint);
    Collector round = new Collector(threshold, effort == Effort.THOROUGH);
    for (CutSource source : sources) {
      String family = source.separator().family().name();
      if (effort == Effort.REQUIRED ? source.required() : enabled.test(family)) {
        long start = System.nanoTime();
        round.begin(source);
        source
            .separator()
            .separate(
                source.count() == point.length
                    ? point
                    : Arrays.copyOfRange(point, source.first(), source.first() + source.count()),
                round);
        run.statistics().separated(family, 1, 0, System.nanoTime() - start);
      }
    }
    return new ArrayList<>(round.cuts);
  }

  private final class Collector implements Round {
    private final Set<Row> cuts = new LinkedHashSet<>();
    private final Map<List<Object>, Object> shared = new HashMap<>();
    private final double threshold;
    private final boolean thorough;
    private int offset;
    private int limit;

    Collector(double threshold, boolean thorough) {
      this.threshold = threshold;
      this.thorough = thorough;
    }

    void begin(CutSource source) {
      offset = source.first();
      limit = cuts.size() + MOST_CUTS_PER_FAMILY;
    }

    @Override
    public boolean violated(double value, double rightSide) {
      return value < threshold * rightSide - Relaxation.FEASIBILITY;
    }

    @Override
    public boolean wantsMore() {
      return cuts.size() < limit && !deadline.expired();
    }

    @Override
    public boolean hasTime() {
      return !deadline.expired();
    }

    @Override
    public boolean thorough() {
      return thorough;
    }

    @Override
    public boolean enabled(CutFamily family) {
      return enabled.test(family.name());
    }

    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> compute) {
      return type.cast(shared.computeIfAbsent(List.of(key, type), unused -> compute.get()));
    }

    @Override
    public void add(Row cut) {
      if (cuts.add(units.toSolver(offset == 0 ? cut : cut.mapped(column -> column + offset)))) {
        run.statistics().separated(cut.family(), 0, 1, 0);
      }
    }
  }
}
