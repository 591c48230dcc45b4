package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.drone.Times;
import org.layercut.instances.testing.Case;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;

/** The open model of every formulation in the catalogue, as it comes and under random changes. */
class OpenContractTest {
  private static final int CASES = Integer.getInteger("layercut.cases", 16);
  private static final int FIRST = Integer.getInteger("layercut.firstCase", 0);

  /** The m-PDTSP's instances include those of the SOP and the TSP. */
  static Stream<Object[]> formulations() {
    return Arrays.stream(Problem.values())
        .filter(
            problem ->
                problem != Problem.SOP
                    && problem != Problem.TSP
                    && problem.id().matches(System.getProperty("layercut.problems", ".*")))
        .flatMap(
            problem ->
                Catalogue.load().methods(problem).stream()
                    .filter(
                        method ->
                            method.info().kind() == Method.Kind.FORMULATION
                                || method.model().isPresent())
                    .map(method -> new Object[] {problem, method.info().name()}));
  }

  @ParameterizedTest
  @MethodSource("formulations")
  void canBeReadChangedAndSolved(Problem problem, String method) {
    boolean whole = Catalogue.load().find(problem, method).info().kind() == Method.Kind.FORMULATION;
    int opened = 0;
    for (int seed = FIRST; seed < FIRST + CASES; seed++) {
      Instance instance = Case.draw(problem, seed);
      Options options =
          Options.method(method)
              .with("node-limit", "20000")
              .withThreads(seed % 3 == 0 ? 2 : 1)
              .with("heuristics", String.valueOf(seed % 4 == 0));
      try (OpenModel model = Layercut.model(instance, options)) {
        opened++;
        Result bound = Layercut.bound(instance, options);
        double expected = bound.lowerBound().orElse(Double.POSITIVE_INFINITY);
        assertThat(
                certified(
                    model,
                    whole || problem != Problem.TSPD
                        ? 0
                        : 2e-5 * Times.of((DroneInstance) instance).longestStep()))
            .isCloseTo(
                expected, within(Double.isFinite(expected) ? 1e-5 * Math.abs(expected) + 1e-9 : 0));
        if (whole) {
          Changes changes =
              new Changes(instance, model, Probe.of(instance, method, model, seed % 2 == 1), seed);
          for (int step = 0; step < 3; step++) {
            changes.agreeWithBruteForce();
            changes.addMore();
          }
          changes.agreeWithBruteForce();
        }
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("method " + method + " ");
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
      }
    }
    assertThat(opened).as("some variant is accepted").isGreaterThanOrEqualTo(CASES / 8);
  }

  private static double certified(OpenModel model, double margin) {
    LpSolution lp = model.relax();
    assertThat(lp.result().converged()).contains(true);
    assertThat(
            lp.hasValues()
                || lp.result().status() == Status.INFEASIBLE
                || model.solver().numVariables() == 0)
        .isTrue();
    if (lp.hasValues()) {
      LpCertificate.holds(model.solver(), lp, margin);
    }
    return lp.objective();
  }

  /** Makes each change twice: in the model, and as a surcharge for the brute force. */
  private static final class Changes {
    private final Instance instance;
    private final OpenModel model;
    private final MPSolver solver;
    private final List<Probe> probes;
    private final SplittableRandom random;
    private final List<ToDoubleFunction<Solution>> surcharges = new ArrayList<>();
    private final double scale;
    private double constant;

    Changes(Instance instance, OpenModel model, List<Probe> probes, int seed) {
      this.instance = instance;
      this.model = model;
      this.probes = probes;
      solver = model.solver();
      random = new SplittableRandom(seed);
      double optimum = Math.abs(Case.optimum(instance));
      scale =
          optimum > 0 && Double.isFinite(optimum)
              ? Math.scalb(1.0, Math.getExponent(optimum) - 2)
              : 1;
    }

    void addMore() {
      if (instance.problem() == Problem.HND) {
        // Its brute force knows three hubs.
        IntStream.range(4, 10).forEach(k -> model.variable("z", k, k).ifPresent(z -> z.setUb(0)));
      }
      switch (random.nextInt(6)) {
        case 0 -> changeCosts();
        case 1 -> addRangedRow();
        case 2 -> addSoftRow();
        case 3 -> addCounter();
        case 4 -> addCutFamily();
        default -> forbidTheBest();
      }
    }

    void agreeWithBruteForce() {
      ToDoubleFunction<Solution> surcharge =
          solution -> surcharges.stream().mapToDouble(each -> each.applyAsDouble(solution)).sum();
      double optimum = Case.optimum(instance, surcharge) + constant;
      double tolerance = 1e-6 * Math.max(Math.abs(optimum), scale);
      assertThat(certified(model, 0)).isLessThanOrEqualTo(optimum + 1e-3 * tolerance);
      Result result = model.solve();
      if (result.status() == Status.FEASIBLE && isIllConditioned()) {
        assertThat(optimum)
            .isBetween(
                result.lowerBound().orElseThrow() - 1e-3 * tolerance,
                result.objective().orElseThrow() + tolerance);
        return;
      }
      assertThat(result.status())
          .as(result + " " + result.statistics())
          .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
      result
          .solution()
          .ifPresent(
              solution -> {
                assertThat(result.objective().orElseThrow()).isCloseTo(optimum, within(tolerance));
                assertThat(
                        instance.check(solution).cost()
                            + surcharge.applyAsDouble(solution)
                            + constant)
                    .isCloseTo(optimum, within(tolerance));
                assertThat(solver.objective().value()).isEqualTo(result.objective().orElseThrow());
                assertThat(
                        solver.objective().offset()
                            + Arrays.stream(solver.variables())
                                .mapToDouble(
                                    x -> solver.objective().getCoefficient(x) * x.solutionValue())
                                .sum())
                    .isCloseTo(
                        optimum,
                        within(
                            tolerance
                                + 1e-7
                                    * Arrays.stream(solver.variables())
                                        .mapToDouble(
                                            x -> Math.abs(solver.objective().getCoefficient(x)))
                                        .max()
                                        .orElse(0)));
                probes.forEach(
                    probe ->
                        assertThat(
                                probe.variables().stream()
                                    .mapToDouble(MPVariable::solutionValue)
                                    .sum())
                            .isCloseTo(probe.value().applyAsDouble(solution), within(1e-6)));
              });
    }

    /**
     * Prohibitive numbers beside small ones can leave a changed model without a proof, but never
     * with a wrong one.
     */
    private boolean isIllConditioned() {
      return !surcharges.isEmpty()
          && Arrays.stream(solver.variables())
              .anyMatch(
                  x ->
                      Math.abs(solver.objective().getCoefficient(x)) > 1e7 * scale
                          || (solver.objective().getCoefficient(x) != 0
                              && Double.isFinite(x.ub())
                              && x.ub() > 1e7 * scale));
    }

    private void changeCosts() {
      for (Probe probe : some()) {
        double more =
            scale * (random.nextInt(8) == 0 ? random.nextDouble(-4, 4) : random.nextInt(-4, 5));
        probe
            .variables()
            .forEach(
                x ->
                    solver
                        .objective()
                        .setCoefficient(x, solver.objective().getCoefficient(x) + more));
        surcharges.add(
            solution -> more * probe.value().applyAsDouble(solution) - Math.min(0, more));
        constant += Math.min(0, more);
      }
      solver.objective().setOffset(solver.objective().offset() - scale);
      constant -= scale;
    }

    private void addRangedRow() {
      int lower = random.nextInt(3);
      ToDoubleFunction<Solution> count = fill(solver.makeConstraint(lower, lower + 1), some());
      forbid(
          solution ->
              count.applyAsDouble(solution) < lower || count.applyAsDouble(solution) > lower + 1);
    }

    /** The distance of a count from 1.5 costs, through a free variable and an unbounded one. */
    private void addSoftRow() {
      MPVariable distance =
          solver.makeNumVar(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
      MPVariable size = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
      MPConstraint row = solver.makeConstraint(1.5, 1.5);
      row.setCoefficient(distance, -1);
      ToDoubleFunction<Solution> count = fill(row, some());
      for (int sign : new int[] {-1, 1}) {
        MPConstraint side = solver.makeConstraint(0, Double.POSITIVE_INFINITY);
        side.setCoefficient(size, 1);
        side.setCoefficient(distance, sign);
      }
      solver.objective().setCoefficient(size, 3 * scale);
      surcharges.add(solution -> 3 * scale * Math.abs(count.applyAsDouble(solution) - 1.5));
    }

    /** An integer without bounds that ends up at half a count, rounded up, less 3. */
    private void addCounter() {
      MPVariable pairs = solver.makeIntVar(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
      MPConstraint row = solver.makeConstraint(Double.NEGATIVE_INFINITY, 6);
      row.setCoefficient(pairs, -2);
      ToDoubleFunction<Solution> count = fill(row, some());
      solver.objective().setCoefficient(pairs, 2 * scale);
      surcharges.add(solution -> 2 * scale * Math.ceil(count.applyAsDouble(solution) / 2));
      constant -= 6 * scale;
    }

    private void addCutFamily() {
      List<Probe> chosen = some();
      CutFamily family = new CutFamily("at-most-two", "", "");
      Row cut =
          Row.atMost(
              family.name(),
              chosen.stream()
                  .flatMap(probe -> probe.variables().stream())
                  .mapToInt(MPVariable::index)
                  .toArray(),
              2);
      model.require(
          new Separator() {
            @Override
            public CutFamily family() {
              return family;
            }

            @Override
            public void separate(double[] point, Round round) {
              if (round.exceeded(cut.violation(point))) {
                round.add(cut);
              }
            }
          });
      forbid(
          solution ->
              chosen.stream().mapToDouble(probe -> probe.value().applyAsDouble(solution)).sum()
                  > 2);
    }

    private void forbidTheBest() {
      model
          .solve()
          .solution()
          .flatMap(
              best ->
                  probes.stream()
                      .filter(probe -> probe.value().applyAsDouble(best) == 1)
                      .findFirst())
          .ifPresent(
              probe -> {
                probe.variables().forEach(x -> x.setUb(0));
                forbid(solution -> probe.value().applyAsDouble(solution) == 1);
              });
    }

    private void forbid(Predicate<Solution> rule) {
      surcharges.add(solution -> rule.test(solution) ? Double.POSITIVE_INFINITY : 0);
    }

    private List<Probe> some() {
      return probes.stream().filter(probe -> random.nextInt(3) == 0).toList();
    }

    private static ToDoubleFunction<Solution> fill(MPConstraint row, List<Probe> chosen) {
      chosen.forEach(probe -> probe.variables().forEach(x -> row.setCoefficient(x, 1)));
      return solution ->
          chosen.stream().mapToDouble(probe -> probe.value().applyAsDouble(solution)).sum();
    }
  }
}
