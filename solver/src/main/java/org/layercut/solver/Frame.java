package org.layercut.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.ProblemType;
import org.layercut.instances.support.Setting;
import org.layercut.solver.engine.Rounds;

/**
 * What the methods of a problem share: its preprocessing, a first bound and a heuristic. It makes
 * the catalogue's entries, each of which runs on a {@link Job}. Immutable.
 *
 * <pre>{@code
 * Frame<MyInstance> frame = Frame.of(MyInstance.class, MY_PROBLEM);
 * Method flow = frame.formulation("flow", "A single flow", "", (model, job) -> ...);
 * }</pre>
 *
 * @param <D> the instance as the methods take it
 */
@Api
public final class Frame<D> {
  /** A search that can be continued for as long as there is time. */
  @FunctionalInterface
  public interface Heuristic<D> {
    /**
     * Starts the search of one thread.
     *
     * @param job the instance, and the run that solutions are offered to
     * @param random the only randomness that it may use
     * @return does one short round with each call
     */
    Runnable start(Job<D> job, SplittableRandom random);
  }

  private final Set<? extends ProblemType> types;
  private final BiFunction<Instance, Run, D> preprocessing;
  private final ToDoubleFunction<D> firstBound;
  private final Optional<Search<D>> search;

  /** A heuristic with the effort that it gets. */
  record Search<D>(Heuristic<D> heuristic, int roundsWithoutLimit, Consumer<Job<D>> warmUp) {}

  private Frame(
      Set<? extends ProblemType> types,
      BiFunction<Instance, Run, D> preprocessing,
      ToDoubleFunction<D> firstBound,
      Optional<Search<D>> search) {
    this.types = types;
    this.preprocessing = preprocessing;
    this.firstBound = firstBound;
    this.search = search;
  }

  /**
   * A frame whose methods take instances as they are. Without a heuristic of its own, its
   * formulations get their first solution from the problem's method {@code heuristic}, if that was
   * made by a frame.
   *
   * @param kind the class of the instances
   * @param types the problems
   * @return the frame
   */
  public static <I extends Instance> Frame<I> of(Class<I> kind, ProblemType... types) {
    return of(kind, (instance, run) -> instance, types);
  }

  /** The same for methods that take a preprocessed instance, which is made once in each run. */
  public static <I extends Instance, D> Frame<D> of(
      Class<I> kind, BiFunction<I, Run, D> preprocessing, ProblemType... types) {
    return new Frame<>(
        Set.of(types),
        (instance, run) -> preprocessing.apply(kind.cast(instance), run),
        data -> Double.NEGATIVE_INFINITY,
        Optional.empty());
  }

  /**
   * With a lower bound that takes no time, so that the shortest run has one. Infinity says that
   * there is no solution.
   */
  public Frame<D> withFirstBound(ToDoubleFunction<D> bound) {
    return new Frame<>(types, preprocessing, bound, search);
  }

  /**
   * With the problem's main heuristic.
   *
   * @param heuristic the search
   * @param roundsBeforeTree what a formulation spends on its first solution
   * @param roundsWithoutLimit what {@link #heuristic} spends if there is no time limit
   * @return the changed frame
   */
  public Frame<D> withHeuristic(
      Heuristic<D> heuristic, int roundsBeforeTree, int roundsWithoutLimit) {
    return withHeuristic(
        heuristic,
        job -> job.rounds(roundsBeforeTree, heuristic.start(job, job.run().random(0))),
        roundsWithoutLimit);
  }

  /** The same with another way to a formulation's first solution. */
  public Frame<D> withHeuristic(
      Heuristic<D> heuristic, Consumer<Job<D>> beforeTree, int roundsWithoutLimit) {
    return new Frame<>(
        types,
        preprocessing,
        firstBound,
        Optional.of(new Search<>(heuristic, roundsWithoutLimit, beforeTree)));
  }

  /** For methods that take only these problems. */
  public Frame<D> only(ProblemType... some) {
    return new Frame<>(Set.of(some), preprocessing, firstBound, search);
  }

  /**
   * For methods that cannot honour every instance: the check throws an {@link InputException} that
   * says why.
   */
  public Frame<D> requiring(Consumer<D> check) {
    return new Frame<>(
        types,
        preprocessing.andThen(
            data -> {
              check.accept(data);
              return data;
            }),
        firstBound,
        search);
  }

  /** Preprocesses an instance for a run. */
  public Job<D> start(Instance instance, Run run) {
    return new Job<>(this, instance, preprocessing.apply(instance, run), run);
  }

  /**
   * The line in {@code list} of a method for these problems; {@code source} is author, year and
   * section.
   */
  public Method.Info info(String name, Method.Kind kind, String description, String source) {
    return new Method.Info(name, kind, types, description, source);
  }

  /**
   * A formulation, which then has an LP bound, branch-and-cut, an export and an open model.
   *
   * @param name for {@code --method}
   * @param description one line
   * @param source author, year and section
   * @param rule adds the variables, rows and cut families
   * @return the catalogue's entry
   */
  public Formulation<D> formulation(
      String name, String description, String source, Formulation.Rule<D> rule) {
    return new Formulation<>(this, info(name, Method.Kind.FORMULATION, description, source), rule);
  }

  /**
   * Any other method. It reports solutions and bounds to the job's run, and reads these settings
   * from it.
   */
  public Procedure<D> method(
      String name,
      Method.Kind kind,
      String description,
      String source,
      Consumer<Job<D>> solver,
      Setting<?>... settings) {
    return new Procedure<>(
        this,
        info(name, kind, description, source),
        List.of(settings),
        solver,
        solver,
        Optional.empty());
  }

  /** The method {@code heuristic}: the frame's heuristic on all threads, until the time limit. */
  public Method heuristic(String description) {
    return method(
        "heuristic", Method.Kind.HEURISTIC, description, "", Job::improve, Rounds.ITERATIONS);
  }

  double firstBound(D data) {
    return firstBound.applyAsDouble(data);
  }

  Optional<Search<D>> search() {
    return search;
  }
}
