package org.layercut.model;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.Api;

/** A row of a {@link Model} while its terms are added. Each variable may be added once. */
@Api
public final class RowBuilder {
  private final MPConstraint row;
  private final List<MPVariable> variables;

  RowBuilder(MPConstraint row, List<MPVariable> variables) {
    this.row = row;
    this.variables = variables;
  }

  /**
   * Adds a term.
   *
   * @param coefficient its factor
   * @param variable a column of the model; -1 stands for a variable that is always 0
   * @return this builder
   */
  public RowBuilder add(double coefficient, int variable) {
    if (coefficient != 0 && variable >= 0) {
      row.setCoefficient(variables.get(variable), coefficient);
    }
    return this;
  }

  /** Adds the variables of the given arcs; an arc whose variable is -1 has none. */
  public RowBuilder addAll(double coefficient, IntUnaryOperator variableOfArc, int[] arcs) {
    for (int arc : arcs) {
      add(coefficient, variableOfArc.applyAsInt(arc));
    }
    return this;
  }

  /** Ends the row as an equation. */
  public void equalTo(double value) {
    row.setBounds(value, value);
  }

  /** Ends the row with an upper bound. */
  public void atMost(double value) {
    row.setBounds(Double.NEGATIVE_INFINITY, value);
  }

  /** Ends the row with a lower bound. */
  public void atLeast(double value) {
    row.setBounds(value, Double.POSITIVE_INFINITY);
  }
}
