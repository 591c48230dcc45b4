package org.layercut.solver;

import java.nio.file.Path;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemType;
import org.layercut.instances.support.Names;
import org.layercut.separation.CutFamily;

/**
 * Reads, solves, bounds and exports. Bad input of any kind is an {@link InputException}. Calls are
 * independent of each other and may run at the same time.
 */
@Api
public final class Layercut {
  private Layercut() {}

  /**
   * Reads an instance in any known format. {@link Instances} has more ways to get one.
   *
   * @param file its content decides the format and the problem
   * @return the instance
   * @throws InputException with the file, line and cause
   */
  public static Instance read(Path file) {
    return Instances.read(file);
  }

  /**
   * Solves an instance, and waits for the end or the time limit.
   *
   * @param instance of any problem on the class path
   * @param options the method, its limits and its settings
   * @return the best solution and bound that the method has found, with what they prove
   * @throws InputException if the method, a setting or a start does not suit the instance
   */
  public static Result solve(Instance instance, Options options) {
    return solve(instance, method(instance.type(), options, false), options);
  }

  /** The same for a method that need not be in the catalogue. */
  public static Result solve(Instance instance, Method method, Options options) {
    Run run = new Run(instance, options, method, false);
    Runnable work = () -> method.solve(instance, run);
    Method.Kind kind = method.info().kind();
    return kind == Method.Kind.HEURISTIC || kind == Method.Kind.RELAXATION
        ? Supervisor.run(run, work)
        : Supervisor.prove(run, work);
  }

  /**
   * Computes a method's own lower bound: for a formulation, its LP relaxation with all its cuts.
   *
   * @param instance of any problem on the class path
   * @param options name a method whose kind {@linkplain Method.Kind#hasBound has a bound}
   * @return the bound, unrounded, and whether it has converged
   * @throws InputException if the method has no bound or does not suit the instance
   */
  public static Result bound(Instance instance, Options options) {
    return bound(instance, method(instance.type(), options, true), options);
  }

  /** The same for a method that need not be in the catalogue. */
  public static Result bound(Instance instance, Method method, Options options) {
    Run run = new Run(instance, options, method, true);
    return Supervisor.prove(run, () -> method.bound(instance, run));
  }

  /**
   * Writes a formulation with the cuts that its bound needs, or a diagram.
   *
   * @param instance of any problem on the class path
   * @param options name the method
   * @param file ends in .lp or .mps, or for a diagram in .dot
   * @return the bound of what was written
   * @throws InputException if the method has no model, or the file cannot be written
   */
  public static Result export(Instance instance, Options options, Path file) {
    Method method = method(instance.type(), options, true);
    Run run = new Run(instance, options, method, true);
    return Supervisor.runToEnd(run, () -> method.export(instance, run, file));
  }

  /**
   * Builds a formulation, to be read, changed and solved. Building has no time limit.
   *
   * @param instance of any problem
   * @param options name the formulation. Their time limit applies to each later call
   * @return the model, which has to be closed
   * @throws InputException if the method has no model, or that would not fit the memory
   */
  public static OpenModel model(Instance instance, Options options) {
    return model(instance, method(instance.type(), options, false), options);
  }

  /** The same for a method that need not be in the catalogue. */
  public static OpenModel model(Instance instance, Method method, Options options) {
    return new OpenModel(instance, Catalogue.model(instance.type(), method), options);
  }

  /**
   * The method that the options name, once they are found sound; for checking before a long series
   * of runs.
   */
  public static Method method(Problem problem, Options options, boolean forBound) {
    return method((ProblemType) problem, options, forBound);
  }

  /** The same for any problem, built in or not. */
  public static Method method(ProblemType problem, Options options, boolean forBound) {
    Catalogue catalogue = Catalogue.load();
    Method method = catalogue.find(problem, options.methodName());
    Method.Info info = method.info();
    if (forBound && !info.kind().hasBound()) {
      throw new InputException(
          "method " + info.name() + " has no bound of its own; name a formulation such as cutr");
    }
    if (options.audit().isPresent()
        && (info.kind() != Method.Kind.FORMULATION || options.backend().isMipSolver())) {
      throw new InputException("an audit needs a formulation and an LP back end");
    }
    options.settings().requireKnown(catalogue.settings());
    options
        .cuts()
        .keySet()
        .forEach(
            family -> Names.choose("cut family", family, catalogue.cutFamilies(), CutFamily::name));
    options.backend().requireAvailable();
    return method;
  }
}
