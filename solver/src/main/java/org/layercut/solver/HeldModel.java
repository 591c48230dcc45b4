package org.layercut.solver;

import com.google.ortools.linearsolver.MPSolver;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Deadline;
import org.layercut.model.CutSource;
import org.layercut.model.Model;
import org.layercut.model.Notes;
import org.layercut.model.Openness;
import org.layercut.model.Program;
import org.layercut.model.Units;
import org.layercut.solver.engine.Edits;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.PointReferee;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;
import org.layercut.solver.engine.UserProgram;

/**
 * The model behind an {@link OpenModel}. It finds what the user has changed, takes back the
 * reductions that those changes break, and keeps the last LP for the next.
 *
 * <p>MPSolver is used on the caller's thread alone: a run's own thread may outlive its time limit.
 */
final class HeldModel implements AutoCloseable {
  private final Instance instance;
  private final Formulation<?> formulation;
  private final Options options;
  private final Model model;
  private final Set<String> touched = new HashSet<>();
  private Built built;
  private Program stated;
  private boolean changed;
  private Optional<RootBound> lastRoot = Optional.empty();
  private Units lastUnits = Units.NONE;
  private boolean closed;

  /** What a formulation leaves beside its program. */
  record Built(
      Formulation.Stated stated,
      Notes notes,
      List<CutSource> cutSources,
      Predicate<Openness> holdsUnder) {
    static Built of(Formulation<?> formulation, Model model, Instance instance, Run run) {
      return new Built(
          formulation.addTo(model, instance, run),
          model.notes(),
          model.cutSources(),
          model::holdsUnder);
    }
  }

  HeldModel(Instance instance, Formulation<?> formulation, Options options) {
    this.instance = instance;
    this.formulation = formulation;
    this.options = options;
    model = new Model(Deadline.none(), Openness.UNCHANGED);
    try {
      built = Built.of(formulation, model, instance, endless());
    } catch (RuntimeException e) {
      model.close();
      throw e;
    }
    stated = model.compile();
  }

  MPSolver solver() {
    if (closed) {
      throw new IllegalStateException("the model is closed");
    }
    return model.solver();
  }

  Notes notes() {
    return built.notes;
  }

  Built built() {
    return built;
  }

  /** All that the user has changed so far, also what was changed back. */
  Openness openness() {
    return new Openness(true, changed, Set.copyOf(touched)::contains);
  }

  /** Reads the user's model, and first makes it general enough for the changes. */
  Edits edits(List<CutSource> userCuts) {
    boolean separated = userCuts.stream().anyMatch(CutSource::required);
    Edits edits = new Edits(stated, UserProgram.of(solver().exportModelToProto()), separated);
    changed |= edits.any();
    touched.addAll(edits.symbols());
    if (built.holdsUnder.test(openness())) {
      return edits;
    }
    try (Model general = new Model(Deadline.none(), openness())) {
      Built fresh = Built.of(formulation, general, instance, endless());
      stated = edits.generalise(general.compile(), solver());
      built = fresh;
    }
    // The cuts may have rested on the same reductions.
    lastRoot = Optional.empty();
    return edits(userCuts);
  }

  /** The task, or nothing if it plainly has no solution. The run has then been told. */
  Optional<Task> task(
      Built parts, Edits edits, List<CutSource> userCuts, PointReferee referee, Run run) {
    run.usesModel(formulation.info().name());
    Program program = UserProgram.tidy(edits.program());
    if (parts.stated.infeasible() || UserProgram.contradicts(program)) {
      run.raiseBound(Double.POSITIVE_INFINITY);
      return Optional.empty();
    }
    parts
        .notes
        .partial()
        .ifPresent(
            bound -> {
              run.raiseBound(edits.any() ? Double.NEGATIVE_INFINITY : bound);
              if (edits.any() || !run.boundOnly()) {
                run.withholdBounds(
                    "the model holds only the columns that were generated for its unchanged LP");
              } else {
                run.withholdBounds();
              }
            });
    return Optional.of(
        Formulations.task(
            program,
            parts.notes.continuousIn(program),
            Stream.concat(parts.cutSources.stream(), userCuts.stream()).toList(),
            referee.guard(parts.stated.encoding()),
            referee,
            Stream.concat(
                    formulation.families(!run.boundOnly()).stream(),
                    userCuts.stream().map(source -> source.separator().family()))
                .toList(),
            run));
  }

  /** The listener hears of the LP, if there is one, on the run's thread. */
  LpSolution relax(List<CutSource> given, BiConsumer<Task, RootBound> listener) {
    List<CutSource> userCuts = List.copyOf(given);
    Run run = new Run(instance, options, formulation, true);
    Edits edits = edits(userCuts);
    Notes notes = built.notes.continuousIn(edits.program());
    // Cuts are kept in the LP's units.
    Optional<RootBound> earlier = lastRoot.filter(root -> notes.units().equals(lastUnits));
    Optional<Task> task =
        task(
            built,
            edits,
            userCuts,
            new PointReferee(edits, userCuts, false, (solution, cost, point, own) -> {}),
            run);
    AtomicReference<Optional<RootBound>> found = new AtomicReference<>(Optional.empty());
    Result result =
        Supervisor.prove(
            run,
            () ->
                task.ifPresent(
                    own -> {
                      RootBound root = RootBound.resume(own, earlier, run);
                      found.set(Optional.of(root));
                      listener.accept(own, root);
                      if (root.converged()) {
                        run.converge();
                      }
                    }));
    Optional<RootBound> root = Objects.requireNonNull(found.get());
    if (root.flatMap(RootBound::basis).isPresent()) {
      lastRoot = root;
      lastUnits = notes.units();
    }
    LpSolution lp =
        new LpSolution(
            result,
            edits.program(),
            root,
            notes.units(),
            built.stated.encoding(),
            solver().variables());
    lp.loadInto(solver());
    return lp;
  }

  @Override
  public void close() {
    if (!closed) {
      model.close();
    }
    closed = true;
  }

  /** Separators may keep the run that they were built in, so this one never ends. */
  private Run endless() {
    return new Run(
        instance,
        options.withTimeLimit(Double.POSITIVE_INFINITY).withListener(progress -> {}),
        formulation,
        true);
  }
}
