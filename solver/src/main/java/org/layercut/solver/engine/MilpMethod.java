package org.layercut.solver.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.Link;
import org.layercut.instances.support.Setting;
import org.layercut.model.Model;
import org.layercut.separation.CutFamily;
import org.layercut.solver.Method;
import org.layercut.solver.Run;

/**
 * A formulation as a method: its LP bound, branch-and-cut on it, and its export.
 *
 * @param switchedOn the families that are on by default, beyond those that the formulation requires
 * @param inSearch those that are on only when it solves, and so are no part of its bound
 * @param legend what the main variables of an exported file mean
 */
public record MilpMethod(
    Method.Info info,
    List<CutFamily> cutFamilies,
    List<CutFamily> switchedOn,
    List<CutFamily> inSearch,
    String legend,
    BiFunction<Instance, Run, Preparation> prepare)
    implements Method {
  /** With all its families on. */
  public MilpMethod(
      Method.Info info,
      List<CutFamily> cutFamilies,
      String legend,
      BiFunction<Instance, Run, Preparation> prepare) {
    this(info, cutFamilies, cutFamilies, List.of(), legend, prepare);
  }

  /**
   * A preprocessed instance.
   *
   * @param infeasible whether preprocessing has proved that
   * @param warmUp looks for a first solution
   * @param formulation adds the variables, rows and cut families
   */
  public record Preparation(
      boolean infeasible, Runnable warmUp, Function<Model, Encoding> formulation) {}

  @Override
  public List<Setting<?>> settings() {
    return BranchAndCut.SETTINGS;
  }

  @Override
  public void solve(Instance instance, Run run) {
    Preparation prepared = prepare.apply(instance, run);
    if (prepared.infeasible) {
      run.raiseBound(Double.POSITIVE_INFINITY);
      return;
    }
    if (BranchAndCut.usesHeuristics(run)) {
      prepared.warmUp.run();
    }
    Formulations.search(
        task(prepared, Stream.concat(switchedOn.stream(), inSearch.stream()).toList(), run), run);
  }

  @Override
  public void bound(Instance instance, Run run) {
    relax(instance, run);
  }

  @Override
  public void export(Instance instance, Run run, Path file) {
    Formulations.export(
        info.name(), instance, legend, () -> task(prepare.apply(instance, run), run), run, file);
  }

  /** This method, which also hands over the travel in the LP solution of its bound. */
  public Method showing(Consumer<List<Link>> listener) {
    return SimpleMethod.of(info, this::solve)
        .withBound((instance, run) -> listener.accept(relax(instance, run)));
  }

  public Task task(Preparation prepared, Run run) {
    return task(prepared, switchedOn, run);
  }

  private static Task task(Preparation prepared, List<CutFamily> switchedOn, Run run) {
    try (Model model = new Model(run.deadline())) {
      return Formulations.task(model, prepared.formulation.apply(model), switchedOn, run);
    }
  }

  private List<Link> relax(Instance instance, Run run) {
    Preparation prepared = prepare.apply(instance, run);
    if (prepared.infeasible) {
      run.raiseBound(Double.POSITIVE_INFINITY);
      return List.of();
    }
    Task task = task(prepared, run);
    double[] point = Formulations.bound(task, run);
    return point.length == 0 ? List.of() : task.encoding().links(point);
  }
}
