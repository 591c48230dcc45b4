package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks an LP solution against MPSolver's own copy of the model, with no code of the engines. */
final class LpCertificate {
  private LpCertificate() {}

  /**
   * The values are feasible and give the objective; the duals, with those of the cuts, prove it.
   * Column generation proves its bound up to a {@code margin}.
   */
  static void holds(MPSolver solver, LpSolution lp, double margin) {
    MPModelProto proto = solver.exportModelToProto();
    MPVariable[] variables = solver.variables();
    double[] values = Arrays.stream(variables).mapToDouble(lp::value).toArray();
    double[] reduced =
        proto.getVariableList().stream()
            .mapToDouble(MPVariableProto::getObjectiveCoefficient)
            .toArray();
    double primal =
        proto.getObjectiveOffset()
            + IntStream.range(0, values.length).mapToDouble(j -> reduced[j] * values[j]).sum();
    double largest = Arrays.stream(reduced).map(Math::abs).max().orElse(0);
    double tolerance =
        1e-6 * Math.abs(primal)
            + 1e-7 * largest
            + 1e-12
            + margin
            // The safe bound allows for round-off in the widest range.
            + 1e-13
                * Arrays.stream(variables)
                    .mapToDouble(MPVariable::ub)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
    double dual = proto.getObjectiveOffset();
    for (int r = 0; r < proto.getConstraintCount(); r++) {
      MPConstraintProto row = proto.getConstraint(r);
      Map<Integer, Double> terms = new HashMap<>();
      IntStream.range(0, row.getVarIndexCount())
          .forEach(k -> terms.put(row.getVarIndex(k), row.getCoefficient(k)));
      dual +=
          price(
              terms,
              row.getLowerBound(),
              row.getUpperBound(),
              lp.dual(solver.constraint(r)),
              variables,
              reduced);
      assertThat(solver.constraint(r).dualValue()).isEqualTo(lp.dual(solver.constraint(r)));
    }
    for (LpSolution.Cut cut : lp.cuts()) {
      Map<Integer, Double> terms = new HashMap<>();
      cut.terms().forEach((variable, coefficient) -> terms.put(variable.index(), coefficient));
      dual += price(terms, cut.lower(), cut.upper(), cut.dual(), variables, reduced);
    }
    for (int j = 0; j < values.length; j++) {
      MPVariable variable = variables[j];
      assertThat(lp.reducedCost(variable))
          .as(variable.name())
          .isCloseTo(reduced[j], within(tolerance));
      assertThat(variable.reducedCost()).isEqualTo(lp.reducedCost(variable));
      assertThat(variable.solutionValue()).isEqualTo(values[j]);
      double best = reduced[j] > 0 ? variable.lb() : variable.ub();
      assertThat(Double.isFinite(best) || Math.abs(reduced[j]) <= tolerance)
          .as(variable.name())
          .isTrue();
      dual += Double.isFinite(best) ? reduced[j] * best : 0;
    }
    assertThat(primal).as("the values' cost").isCloseTo(lp.objective(), within(tolerance));
    assertThat(dual).as("the duals' bound").isCloseTo(lp.objective(), within(tolerance));
    assertThat(solver.objective().value()).isEqualTo(lp.objective());
  }

  /** The LP's tolerance on a variable is a share of its range. */
  private static double size(MPVariable variable) {
    return Math.max(
        1, Double.isFinite(variable.ub()) ? variable.ub() : Math.abs(variable.solutionValue()));
  }

  /**
   * Checks a row at the values, takes it off the reduced costs, and returns its part of the bound.
   */
  private static double price(
      Map<Integer, Double> terms,
      double lower,
      double upper,
      double dual,
      MPVariable[] variables,
      double[] reduced) {
    double activity =
        terms.entrySet().stream()
            .mapToDouble(term -> term.getValue() * variables[term.getKey()].solutionValue())
            .sum();
    double slack =
        1e-5
            * terms.entrySet().stream()
                .mapToDouble(term -> Math.abs(term.getValue()) * size(variables[term.getKey()]))
                .sum();
    assertThat(activity).isBetween(lower - slack, upper + slack);
    terms.forEach((column, coefficient) -> reduced[column] -= dual * coefficient);
    return dual == 0 ? 0 : dual * (dual > 0 ? lower : upper);
  }
}
