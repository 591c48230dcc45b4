package org.layercut.solver;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.testing.Case;

/**
 * Tests a {@link Method} against brute force on small seeded instances. It needs no test framework:
 * a failure is an {@link AssertionError} that names the method, seed, instance and options.
 *
 * <pre>{@code
 * ContractKit.of(Problem.SOP).check(myMethod);
 * ContractKit.of(MyInstance::random, MyBruteForce::optimum).withSeeds(0, 200).check(myMethod);
 * }</pre>
 *
 * <p>What must hold depends on the method's {@link Method.Kind}:
 *
 * <ul>
 *   <li>An exact method, formulation or diagram proves the optimum, exactly for integer costs and
 *       else within 1e-6 relative, or proves that the instance is infeasible.
 *   <li>A method that has a bound converges to one that is at most the optimum.
 *   <li>A heuristic finds a solution whenever there is one, and gives no bound.
 *   <li>Every solution passes the instance's checker, and none is better than the optimum.
 *   <li>On one thread, with no limit reached, the same seed gives the same result.
 * </ul>
 *
 * <p>The seed of a case decides its instance and its options, so {@code withSeeds(seed, 1)} repeats
 * a failure. A third of the cases run on two threads, and another third are solved twice. Odd seeds
 * set {@code heuristics=false}, since layercut's heuristics would find every optimum before a
 * search starts, and all set {@code iterations=2}. A quarter of the cases run on another back end
 * than the default.
 *
 * <p>A kit is immutable and safe for any thread. It computes each optimum once, and shares it with
 * its copies.
 */
@Api
public final class ContractKit {
  private static final int DEFAULT_CASES = 50;
  private static final List<String> BACK_ENDS =
      List.of("clp-mpsolver", "glop", "scip", "cbc", "highs", "cp-sat", "glop-defaults");

  private final LongFunction<Case> cases;
  private final long first;
  private final int count;
  private final UnaryOperator<Options> change;
  private final boolean mayRefuse;

  private ContractKit(
      LongFunction<Case> cases,
      long first,
      int count,
      UnaryOperator<Options> change,
      boolean mayRefuse) {
    this.cases = cases;
    this.first = first;
    this.count = count;
    this.change = change;
    this.mayRefuse = mayRefuse;
  }

  /**
   * A kit with layercut's own instances and brute force. Where the problem allows them, the
   * instances have ties, zero, huge, real and negative costs, asymmetry, no triangle inequality, no
   * solution, and the smallest sizes. A third have their costs and goods scaled and their times
   * shifted. Which instance a seed gives may change between releases.
   *
   * @param problem the problem of every instance
   * @return a kit for the seeds 0 to 49
   */
  public static ContractKit of(Problem problem) {
    return remembering(seed -> Case.inAnyUnits(problem, seed));
  }

  /**
   * A kit with your instances and brute force, for a problem of your own or a built-in one.
   *
   * @param <I> the class of the instances
   * @param instances gives a small instance for a seed, and always the same one
   * @param bruteForce gives the least cost of a solution, which may be negative, or {@link
   *     Double#POSITIVE_INFINITY} if there is none; it should share no code with the methods
   * @return a kit for the seeds 0 to 49
   */
  public static <I extends Instance> ContractKit of(
      LongFunction<I> instances, ToDoubleFunction<? super I> bruteForce) {
    return remembering(
        seed -> {
          I instance = instances.apply(seed);
          double optimum = bruteForce.applyAsDouble(instance);
          if (!(optimum > Double.NEGATIVE_INFINITY)) {
            throw new InputException("the brute force gave " + optimum + " for seed " + seed);
          }
          return new Case(instance, optimum);
        });
  }

  private static ContractKit remembering(LongFunction<Case> source) {
    Map<Long, Case> known = new ConcurrentHashMap<>();
    return new ContractKit(
        seed -> known.computeIfAbsent(seed, source::apply),
        0,
        DEFAULT_CASES,
        UnaryOperator.identity(),
        false);
  }

  /**
   * Chooses the cases.
   *
   * @param first the first seed
   * @param count how many consecutive seeds to take
   * @return a changed copy
   * @throws InputException if the count is less than 1
   */
  public ContractKit withSeeds(long first, int count) {
    if (count < 1) {
      throw new InputException("the number of seeds must be at least 1");
    }
    return new ContractKit(cases, first, count, change, mayRefuse);
  }

  /**
   * Changes the options of every case, for example to try a setting. A method that runs until its
   * deadline needs a time limit from here; the kit sets none.
   *
   * @param change takes the kit's options, whose {@link Options#seed} is the seed of the case, and
   *     returns those to use; it replaces any earlier change
   * @return a changed copy
   */
  public ContractKit withOptions(UnaryOperator<Options> change) {
    return new ContractKit(cases, first, count, change, mayRefuse);
  }

  /**
   * Lets the method decline variants of the problem, by an {@link InputException} whose message
   * starts with "method", its name and a space. It must decline fewer than four fifths of the
   * cases.
   *
   * @return a changed copy
   */
  public ContractKit allowingRefusals() {
    return new ContractKit(cases, first, count, change, true);
  }

  /**
   * The instance of a case, for example to write it to a file after a failure.
   *
   * @param seed any seed, chosen by {@link #withSeeds} or not
   * @return the same object for the same seed
   */
  public Instance instance(long seed) {
    return cases.apply(seed).instance();
  }

  /**
   * The optimum of a case by brute force.
   *
   * @param seed any seed, chosen by {@link #withSeeds} or not
   * @return the least cost, or {@link Double#POSITIVE_INFINITY} if the instance is infeasible
   */
  public double optimum(long seed) {
    return cases.apply(seed).optimum();
  }

  /**
   * Runs a method on every case.
   *
   * @param method any method, in the catalogue or not; {@link Layercut#method} finds one by name
   * @throws AssertionError at the first case on which the method breaks a rule or throws
   * @throws InputException if the method's {@link Method.Info#types} lack an instance's problem, or
   *     the brute force gives NaN or minus infinity
   */
  public void check(Method method) {
    String name = method.info().name();
    int refused = 0;
    for (int k = 0; k < count; k++) {
      Trial trial = trial(method, first + k);
      try {
        trial.check();
      } catch (InputException e) {
        if (!mayRefuse || !startsWith(e, "method " + name + " ")) {
          throw trial.failure("refused the instance: " + e.getMessage(), e);
        }
        if (++refused >= count * 4L / 5) {
          throw trial.failure("refused " + refused + " of " + count + " cases, too many", e);
        }
      }
    }
  }

  private Trial trial(Method method, long seed) {
    Instance instance = instance(seed);
    Method.Info info = method.info();
    if (!info.types().contains(instance.type())) {
      throw new InputException(
          "method " + info.name() + " is not for problem " + instance.type().id());
    }
    Options options =
        Options.method(info.name())
            .withThreads(seed % 3 == 0 ? 2 : 1)
            .withSeed(seed)
            .withBackend(
                Math.floorMod(seed, 4) == 1
                    ? BACK_ENDS.get(Math.floorMod(seed / 4, BACK_ENDS.size()))
                    : "clp")
            .with("iterations", "2")
            .with("heuristics", String.valueOf(seed % 2 == 0));
    return new Trial(method, instance, optimum(seed), seed, change.apply(options));
  }

  private static boolean startsWith(InputException e, String start) {
    return String.valueOf(e.getMessage()).startsWith(start);
  }
}
