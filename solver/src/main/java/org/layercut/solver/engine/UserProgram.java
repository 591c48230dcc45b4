package org.layercut.solver.engine;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Program;
import org.layercut.model.Rows;
import org.layercut.separation.Row;

/**
 * Checks the program that a user has changed, and brings it into the form that the engines take.
 */
public final class UserProgram {
  /** Past this, doubles cannot tell whole numbers apart well enough to branch on them. */
  private static final double LARGEST_WHOLE = 1e15;

  /** LP solvers take this and more for infinity. */
  private static final double HUGE = 1e27;

  private UserProgram() {}

  /** The solver's model. A constant in the objective becomes a last column that is always 1. */
  public static Program of(MPModelProto proto) {
    if (proto.getMaximize()) {
      throw new InputException("layercut minimises: negate the costs in place of setMaximization");
    }
    Program program =
        Program.of(
            proto.getObjectiveOffset() == 0
                ? proto
                : proto.toBuilder()
                    .addVariable(
                        MPVariableProto.newBuilder()
                            .setName("constant")
                            .setLowerBound(1)
                            .setUpperBound(1)
                            .setIsInteger(true)
                            .setObjectiveCoefficient(proto.getObjectiveOffset()))
                    .build(),
            Deadline.none());
    for (int j = 0; j < program.size(); j++) {
      if (!(Math.abs(program.costs()[j]) < Double.POSITIVE_INFINITY)
          || Double.isNaN(program.lower()[j])
          || Double.isNaN(program.upper()[j])) {
        throw new InputException(
            "variable " + program.names()[j] + " needs a finite cost, and bounds that are numbers");
      }
    }
    for (Row row : program.rows()) {
      if (!Double.isFinite(row.scale()) || Double.isNaN(row.lower()) || Double.isNaN(row.upper())) {
        throw new InputException(
            "row " + row.family() + " needs finite coefficients, and bounds that are numbers");
      }
    }
    return program;
  }

  /** With whole bounds for integer columns, huge bounds as infinite ones, and without free rows. */
  public static Program tidy(Program program) {
    double[] lower = new double[program.size()];
    double[] upper = new double[program.size()];
    for (int j = 0; j < lower.length; j++) {
      boolean integer = program.integer()[j];
      double huge = integer ? LARGEST_WHOLE : HUGE;
      lower[j] =
          program.lower()[j] <= -huge
              ? Double.NEGATIVE_INFINITY
              : integer ? Math.ceil(program.lower()[j] - 1e-9) + 0.0 : program.lower()[j];
      upper[j] =
          program.upper()[j] >= huge
              ? Double.POSITIVE_INFINITY
              : integer ? Math.floor(program.upper()[j] + 1e-9) : program.upper()[j];
    }
    return new Program(
        program.costs(),
        lower,
        upper,
        program.integer(),
        program.names(),
        program.rows().stream().filter(row -> !Rows.isFree(row)).toList());
  }

  /** Whether a column or a row has an empty range, which no dual could show. */
  public static boolean contradicts(Program program) {
    return IntStream.range(0, program.size())
            .anyMatch(j -> isEmpty(program.lower()[j], program.upper()[j]))
        || program.rows().stream().anyMatch(row -> isEmpty(row.lower(), row.upper()));
  }

  private static boolean isEmpty(double lower, double upper) {
    return lower > upper || (lower == upper && Double.isInfinite(lower));
  }
}
