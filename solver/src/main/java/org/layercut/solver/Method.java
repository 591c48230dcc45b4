package org.layercut.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemType;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.separation.CutFamily;

/** A way to solve or bound instances: one entry of the {@link Catalogue}. */
@Api
public interface Method {
  /** What a method can establish. */
  enum Kind {
    /** A MILP model: it has an LP bound, solves exactly, and can be exported. */
    FORMULATION,
    /** A relaxation with a search on top: it has a bound and solves exactly. */
    DIAGRAM,
    /** Solves exactly, but has no bound of its own to report. */
    EXACT,
    /** Has a bound, and in {@code solve} a heuristic beside it, but no search. */
    RELAXATION,
    /** Gives solutions and no bound. */
    HEURISTIC;

    public boolean hasBound() {
      return this == FORMULATION || this == DIAGRAM || this == RELAXATION;
    }
  }

  /**
   * A method's line in {@code list}.
   *
   * @param types the problems that it takes
   * @param source author, year and section
   */
  record Info(
      String name, Kind kind, Set<? extends ProblemType> types, String description, String source) {
    /** The built-in ones among its {@link #types}. */
    public Set<Problem> problems() {
      return types.stream()
          .filter(Problem.class::isInstance)
          .map(Problem::of)
          .collect(Collectors.toUnmodifiableSet());
    }
  }

  Info info();

  /** The keys of {@code --set} that it reads. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** The families that {@code --cuts} can switch. */
  default List<CutFamily> cutFamilies() {
    return List.of();
  }

  /** The model that {@link Layercut#model} opens, if the method has one. */
  default Optional<Formulation<?>> model() {
    return Optional.empty();
  }

  /**
   * Solves an instance, on a thread of its own. It may return, or let {@link Deadline#check} unwind
   * it.
   *
   * @param instance of one of the problems of its {@link #info}
   * @param run takes its solutions and bounds, and has the options and the deadline
   * @throws InputException if it cannot honour the instance or a setting
   */
  void solve(Instance instance, Run run);

  /** Reports the method's own lower bound. Called only if its kind has one. */
  default void bound(Instance instance, Run run) {
    throw new UnsupportedOperationException(info().name() + " has no bound");
  }

  /** Writes the method's model. Called only if its kind has a bound. */
  default void export(Instance instance, Run run, Path file) {
    throw new InputException("method " + info().name() + " has no model to export");
  }
}
