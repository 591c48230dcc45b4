package org.layercut.solver;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Notes which part of a run each thread is in, and makes the {@link Recipe}. Its run locks it. */
final class Credits {
  /** A finder of solutions or bounds; a {@code foreign} one is no part of the method. */
  record Part(String name, boolean foreign) {}

  static final String START = "start";

  private final Part method;

  /** Whatever {@code auto} and {@code heuristic} call is their own. */
  private final boolean ownsAll;

  /** The threads that a part starts work for that part. */
  @SuppressWarnings("ThreadLocalUsage") // One for each run, which outlives its threads.
  private final InheritableThreadLocal<Part> current = new InheritableThreadLocal<>();

  private final Map<Thread, String> stages = new HashMap<>();
  private final Set<String> ran = new LinkedHashSet<>();
  private final Set<String> models = new LinkedHashSet<>();
  private final Set<String> heuristics = new LinkedHashSet<>();
  private Optional<String> finisher = Optional.empty();
  private Optional<Part> solution = Optional.empty();
  private Optional<Part> bound = Optional.empty();

  Credits(Method.Info info) {
    method = new Part(info.name(), false);
    ownsAll = Set.of("auto", "heuristic").contains(info.name());
    if (info.kind() == Method.Kind.HEURISTIC) {
      heuristics.add(info.name());
    }
  }

  /**
   * Runs work for a part. Inside another method's work, all credit stays with that method. Needs no
   * lock.
   */
  void within(String name, boolean foreign, Runnable work) {
    Part outer = current();
    current.set(
        outer.foreign ? outer : new Part(name, foreign && (!ownsAll || name.equals(START))));
    try {
      work.run();
    } finally {
      current.set(outer);
    }
  }

  /**
   * From now on, this thread works on a stage of whoever it works for. Says whether the stage is
   * new.
   */
  boolean stage(String name) {
    stages.put(Thread.currentThread(), name);
    if (name.equals("heuristics")) {
      heuristic("heuristic");
    }
    if (!current().foreign) {
      current.set(new Part(name, false));
    }
    return ran.add(name);
  }

  String stagesSoFar() {
    return String.join(", ", ran);
  }

  /** The stage of the thread that has closed the gap. Only the first to ask gets one. */
  Optional<String> closingStage() {
    Optional<String> stage = Optional.ofNullable(stages.get(Thread.currentThread()));
    stages.clear();
    return stage;
  }

  void model(String name) {
    if (!current().foreign) {
      models.add(name);
    }
  }

  void heuristic(String name) {
    if (!current().foreign) {
      heuristics.add(name);
    }
  }

  void finisher(String name) {
    finisher = finisher.or(() -> Optional.of(name));
  }

  void foundSolution() {
    solution = Optional.of(current());
  }

  void raisedBound() {
    bound = Optional.of(current());
  }

  Recipe recipe(boolean asPublished, List<String> cuts) {
    return new Recipe(
        asPublished,
        List.copyOf(models),
        cuts,
        List.copyOf(heuristics),
        finisher,
        solution.map(Part::name),
        bound.map(Part::name),
        Stream.concat(solution.stream(), bound.stream())
            .filter(Part::foreign)
            .map(Part::name)
            .distinct()
            .toList());
  }

  private Part current() {
    return Objects.requireNonNullElse(current.get(), method);
  }
}
