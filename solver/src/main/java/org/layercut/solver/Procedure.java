package org.layercut.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.layercut.instances.Api;
import org.layercut.instances.Instance;
import org.layercut.instances.support.Setting;

/** A method made of functions on a {@link Job}; see {@link Frame#method}. Immutable. */
@Api
public final class Procedure<D> implements Method {
  private final Frame<D> frame;
  private final Method.Info info;
  private final List<Setting<?>> settings;
  private final Consumer<Job<D>> solver;
  private final Consumer<Job<D>> bounder;
  private final Optional<Formulation<?>> model;

  Procedure(
      Frame<D> frame,
      Method.Info info,
      List<Setting<?>> settings,
      Consumer<Job<D>> solver,
      Consumer<Job<D>> bounder,
      Optional<Formulation<?>> model) {
    this.frame = frame;
    this.info = info;
    this.settings = settings;
    this.solver = solver;
    this.bounder = bounder;
    this.model = model;
  }

  /**
   * With a function of its own for {@code bound}, which calls {@link Run#converge} once it has its
   * final value.
   */
  public Procedure<D> withBound(Consumer<Job<D>> value) {
    return new Procedure<>(frame, info, settings, solver, value, model);
  }

  /** With the model behind its bound, for {@link Layercut#model}. */
  public Procedure<D> withModel(Formulation<?> value) {
    return new Procedure<>(frame, info, settings, solver, bounder, Optional.of(value));
  }

  @Override
  public Method.Info info() {
    return info;
  }

  @Override
  public List<Setting<?>> settings() {
    return settings;
  }

  @Override
  public Optional<Formulation<?>> model() {
    return model;
  }

  @Override
  public void solve(Instance instance, Run run) {
    solver.accept(frame.start(instance, run));
  }

  @Override
  public void bound(Instance instance, Run run) {
    bounder.accept(frame.start(instance, run));
  }

  Frame<D> frame() {
    return frame;
  }
}
