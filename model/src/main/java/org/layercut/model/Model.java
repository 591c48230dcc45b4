package org.layercut.model;

import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.layercut.instances.Api;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.model.backend.OrTools;
import org.layercut.separation.Separator;

/**
 * A minimisation model under construction: the one wrapper around MPSolver. It adds what MPSolver
 * has no place for, the cut families, and frees its native memory on closing. Variables are column
 * numbers, and all have finite bounds, which is what makes a dual bound safe against round-off.
 */
@Api
public final class Model implements AutoCloseable {
  /** A variable with its share of rows, in MPSolver, in our copy and in the LP solver together. */
  private static final int BYTES_PER_VARIABLE = 1200;

  private final MPSolver solver;
  private final MPObjective objective;
  private final Deadline deadline;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<CutSource> cutSources = new ArrayList<>();

  public Model(Deadline deadline) {
    this.deadline = deadline;
    solver = OrTools.create("CLP");
    objective = solver.objective();
  }

  /**
   * A power of two to measure a quantity in, so that its largest value suits the solvers'
   * tolerances. It is 1 for everyday sizes.
   */
  public static double unit(double largest) {
    return largest == 0 || (largest >= 1 && largest <= 0x1p13)
        ? 1
        : Math.scalb(1.0, Math.max(-500, Math.getExponent(largest) - 10));
  }

  /** MPSolver's own model, for rows and variables of one's own. */
  public MPSolver solver() {
    return solver;
  }

  public MPVariable variable(int column) {
    return variables.get(column);
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Refuses, with the estimated size, to go on if this many more variables would not fit. */
  public void expect(double moreVariables) {
    double total = variables.size() + moreVariables;
    MemoryBudget.require(
        "a model with " + Decimals.exact(total) + " variables", total * BYTES_PER_VARIABLE);
  }

  /** The number of variables, which is also the next one's number. */
  public int size() {
    return variables.size();
  }

  public int binary(String name, double cost) {
    return integer(name, 1, cost);
  }

  /** A whole number from 0 to {@code upper}. */
  public int integer(String name, int upper, double cost) {
    int column = add(name, upper, true);
    objective.setCoefficient(variables.get(column), cost);
    return column;
  }

  /** A variable that is always 1: a constant term of the objective, or of rows. */
  public int constant(String name, double cost) {
    int column = continuous(name, 1, cost);
    variables.get(column).setLb(1);
    return column;
  }

  /** A variable from 0 to {@code upper} with a cost. */
  public int continuous(String name, double upper, double cost) {
    int column = add(name, upper, false);
    objective.setCoefficient(variables.get(column), cost);
    return column;
  }

  /** A variable from 0 to {@code upper}, without cost. */
  public int continuous(String name, double upper) {
    return add(name, upper, false);
  }

  /** Starts a row, which one of the builder's relations ends. */
  public RowBuilder row(String name) {
    deadline.check();
    return new RowBuilder(solver.makeConstraint(name), variables);
  }

  /** Adds a family of inequalities that is part of the formulation. */
  public void require(Separator separator, ArcVariables on) {
    cutSources.add(new CutSource(separator, on.first(), on.graph().arcs(), true));
  }

  /** Adds a family that only strengthens the formulation, for {@code --cuts} to switch on. */
  public void offer(Separator separator, ArcVariables on) {
    cutSources.add(new CutSource(separator, on.first(), on.graph().arcs(), false));
  }

  /** As {@link #require(Separator, ArcVariables)}, for a family that sees all columns so far. */
  public void require(Separator separator) {
    cutSources.add(new CutSource(separator, 0, size(), true));
  }

  /** As {@link #offer(Separator, ArcVariables)}, for a family that sees all columns so far. */
  public void offer(Separator separator) {
    cutSources.add(new CutSource(separator, 0, size(), false));
  }

  public List<CutSource> cutSources() {
    return List.copyOf(cutSources);
  }

  /** The model as MPSolver holds it now, in arrays. */
  public Program compile() {
    return Program.of(solver.exportModelToProto(), deadline);
  }

  @Override
  public void close() {
    solver.delete();
  }

  private int add(String name, double upper, boolean integer) {
    deadline.check();
    variables.add(solver.makeVar(0, upper, integer, name));
    return variables.size() - 1;
  }
}
