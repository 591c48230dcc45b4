package org.layercut.solver;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.WholeOptimum;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tolerance;

/**
 * The rules of {@link ContractKit} for one method on one instance. A broken rule or a crash is an
 * {@link AssertionError}; an {@link InputException} is left to the caller.
 *
 * @param optimum infinite if the instance is infeasible
 * @param seed the seed that gave the instance
 */
record Trial(Method method, Instance instance, double optimum, long seed, Options options) {
  /** All the rules. A third of the seeds are solved twice. */
  void check() {
    onAnyBackEnd(
        trial -> {
          Result result = trial.checkSolve();
          if (Math.floorMod(seed, 3) == 1) {
            trial.checkRepeats(result);
          }
        });
    if (method.info().kind().hasBound()) {
      onAnyBackEnd(Trial::checkBound);
    }
  }

  /** A back end that has no duals or no continuous variables says so, and the default steps in. */
  private void onAnyBackEnd(Consumer<Trial> rules) {
    try {
      rules.accept(this);
    } catch (InputException e) {
      if (!String.valueOf(e.getMessage()).startsWith("back end " + options.backend().id() + " ")) {
        throw e;
      }
      rules.accept(new Trial(method, instance, optimum, seed, options.withBackend("clp")));
    }
  }

  Result checkSolve() {
    Result result = attempt("solve", () -> Layercut.solve(instance, method, options));
    result.solution().ifPresent(solution -> checkSolution(solution, result));
    switch (method.info().kind()) {
      case HEURISTIC -> {
        require(result.lowerBound().isEmpty(), "a heuristic must give no bound", result);
        requireStatus(feasible() ? Status.FEASIBLE : Status.UNKNOWN, result);
      }
      case RELAXATION -> {
        require(
            result.lowerBound().isPresent() || result.status() == Status.INFEASIBLE,
            "solve must give a bound",
            result);
        requireValidBound(slack(Tolerance.REORDERED), "solve", result);
      }
      case FORMULATION, DIAGRAM, EXACT -> checkExact(result);
    }
    return result;
  }

  void checkBound() {
    Result result = attempt("bound", () -> Layercut.bound(instance, method, options));
    require(result.converged().orElse(false), "bound must converge", result);
    require(
        result.status() == Status.BOUND || result.status() == Status.INFEASIBLE,
        "bound must end with the status bound or infeasible",
        result);
    requireValidBound(instance.hasIntegerCosts() ? 0 : slack(Tolerance.REORDERED), "bound", result);
  }

  /** Solves again, unless more threads or a limit make the outcome a matter of timing. */
  private void checkRepeats(Result first) {
    if (options.threads() == 1 && !stopped(first)) {
      Result second = checkSolve();
      require(
          stopped(second) || answer(first).equals(answer(second)),
          "the same seed must give the same result as before (" + first + ")",
          second);
    }
  }

  AssertionError failure(String fault, @Nullable Throwable cause) {
    return new AssertionError(
        String.join(
            "\n  ",
            "method " + method.info().name() + ", seed " + seed + ": " + fault,
            "instance: " + instance.name() + " of " + instance.type().id(),
            "optimum: " + (feasible() ? Decimals.exact(optimum) : "none, it is infeasible"),
            "options: " + shownOptions()),
        cause);
  }

  private String shownOptions() {
    return "seed "
        + options.seed()
        + ", threads "
        + options.threads()
        + ", back end "
        + options.backend().id()
        + ", settings "
        + options.settings().values()
        + (options.cuts().isEmpty() ? "" : ", cuts " + new TreeMap<>(options.cuts()))
        + (Double.isFinite(options.timeLimit()) ? ", time limit " + options.timeLimit() : "");
  }

  private void checkSolution(Solution solution, Result result) {
    Verdict verdict = instance.check(solution);
    require(
        verdict.cost() == result.objective().orElseThrow(),
        "the checker must confirm the objective",
        result);
    require(
        verdict.cost() >= optimum - slack(Tolerance.GAP),
        "a solution beats the optimum, so the brute force or the checker is wrong",
        result);
  }

  private void checkExact(Result result) {
    requireStatus(feasible() ? Status.OPTIMAL : Status.INFEASIBLE, result);
    if (feasible()) {
      double tolerance = WholeOptimum.of(instance) ? 0 : slack(Tolerance.GAP);
      require(
          Math.abs(result.objective().orElseThrow() - optimum) <= tolerance,
          "the objective must be the optimum",
          result);
      require(bound(result) >= optimum - tolerance, "the bound must meet the optimum", result);
      requireValidBound(Tolerance.GAP * tolerance, "solve", result);
    }
  }

  private void requireValidBound(double tolerance, String call, Result result) {
    require(
        bound(result) <= optimum + tolerance,
        call + " must give no bound above the optimum",
        result);
  }

  private void requireStatus(Status status, Result result) {
    require(result.status() == status, "the status must be " + status.id(), result);
  }

  private void require(boolean holds, String rule, Result result) {
    if (!holds) {
      throw failure(rule + "\n  result: " + result, null);
    }
  }

  private Result attempt(String name, Supplier<Result> call) {
    try {
      return call.get();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      throw failure(name + " threw " + e, e);
    }
  }

  private boolean feasible() {
    return Double.isFinite(optimum);
  }

  private double slack(double share) {
    return feasible() ? share * Math.abs(optimum) : 0;
  }

  /** A proof of infeasibility is an infinite bound. */
  private static double bound(Result result) {
    return result.lowerBound().orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean stopped(Result result) {
    return result.statistics().containsKey("stoppedBy");
  }

  /** A solution need not have {@code equals}, so its JSON stands for it. */
  private static List<Object> answer(Result result) {
    return List.of(
        result.status(),
        result.objective(),
        result.lowerBound(),
        result.solution().map(Solution::fields).map(Json::write));
  }
}
