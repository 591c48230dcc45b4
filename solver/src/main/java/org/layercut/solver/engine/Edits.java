package org.layercut.solver.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.model.Program;
import org.layercut.model.Rows;
import org.layercut.separation.Row;

/**
 * How a user's program differs from the one that its formulation states. Both are in the model's
 * own units, and the user's has the same columns and rows first.
 */
public final class Edits {
  private final Program stated;
  private final Program now;
  private final List<Row> rows;
  private final BitSet touched = new BitSet();
  private final boolean separated;

  /** With {@code separated}, the user has added a cut family, which may involve any column. */
  public Edits(Program stated, Program now, boolean separated) {
    if (now.size() < stated.size() || now.rows().size() < stated.rows().size()) {
      throw new InputException(
          "the model has lost variables or rows; MPSolver's clear and load cannot be used on it");
    }
    this.stated = stated;
    this.now = now;
    this.separated = separated;
    List<Row> changed = new ArrayList<>();
    for (int r = 0; r < now.rows().size(); r++) {
      Row row = now.rows().get(r);
      boolean own = r < stated.rows().size();
      if (!own || !row.equals(stated.rows().get(r))) {
        changed.add(row);
        touch(row);
        touch(own ? stated.rows().get(r) : row);
      }
    }
    rows = changed;
    IntStream.range(0, now.size())
        .filter(j -> separated || j >= stated.size() || !keepsDomain(j) || extraCost(j) != 0)
        .forEach(touched::set);
  }

  public Program program() {
    return now;
  }

  /** The rows that were added or changed. */
  List<Row> rows() {
    return rows;
  }

  /** The number of the formulation's own columns. */
  public int ownColumns() {
    return stated.size();
  }

  /** A column's cost in the formulation. */
  double ownCost(int column) {
    return column < stated.size() ? stated.costs()[column] : 0;
  }

  double extraCost(int column) {
    return now.costs()[column] - ownCost(column);
  }

  public boolean any() {
    return separated || !touched.isEmpty() || !rows.isEmpty();
  }

  /** Whether a change involves one of the formulation's continuous columns. */
  boolean touchContinuous() {
    return touched.stream().anyMatch(j -> j < stated.size() && !stated.integer()[j]);
  }

  /** The symbols that changes involve. A name's symbol ends at its first underscore. */
  public Set<String> symbols() {
    return touched.stream()
        .mapToObj(j -> now.names()[j].split("_", 2)[0])
        .collect(Collectors.toSet());
  }

  /**
   * Turns the stated program into a more general one in the user's solver, and returns what is then
   * stated. Whatever the user has set stays. A row that the general one lacks loses its bounds.
   */
  public Program generalise(Program general, MPSolver solver) {
    if (!Arrays.equals(general.names(), stated.names())) {
      throw new IllegalStateException(
          "the formulation has built other columns for the same instance");
    }
    MPVariable[] variables = solver.variables();
    MPConstraint[] constraints = solver.constraints();
    for (int j = 0; j < stated.size(); j++) {
      follow(stated.lower()[j], now.lower()[j], general.lower()[j], variables[j]::setLb);
      follow(stated.upper()[j], now.upper()[j], general.upper()[j], variables[j]::setUb);
    }
    Map<String, Deque<Row>> byName = new HashMap<>();
    general
        .rows()
        .forEach(row -> byName.computeIfAbsent(row.family(), name -> new ArrayDeque<>()).add(row));
    List<Row> next = new ArrayList<>();
    for (Row old : stated.rows()) {
      Row row =
          Objects.requireNonNullElseGet(
              byName.getOrDefault(old.family(), new ArrayDeque<>()).poll(),
              () -> Rows.between(old, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
      if (!row.equals(old)) {
        follow(old, now.rows().get(next.size()), row, constraints[next.size()], variables);
      }
      next.add(row);
    }
    if (!Arrays.equals(general.costs(), stated.costs())
        || byName.values().stream().anyMatch(left -> !left.isEmpty())) {
      throw new IllegalStateException(
          "the formulation has built other costs or more rows for the same instance");
    }
    return new Program(
        stated.costs(), general.lower(), general.upper(), stated.integer(), stated.names(), next);
  }

  private static void follow(
      Row old, Row users, Row general, MPConstraint constraint, MPVariable[] variables) {
    follow(old.lower(), users.lower(), general.lower(), constraint::setLb);
    follow(old.upper(), users.upper(), general.upper(), constraint::setUb);
    Map<Integer, Double> before = Rows.terms(old);
    Map<Integer, Double> after = Rows.terms(general);
    Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .forEach(
            j ->
                follow(
                    before.getOrDefault(j, 0.0),
                    constraint.getCoefficient(variables[j]),
                    after.getOrDefault(j, 0.0),
                    value -> constraint.setCoefficient(variables[j], value)));
  }

  private static void follow(double old, double users, double general, DoubleConsumer setter) {
    if (users == old && general != old) {
      setter.accept(general);
    }
  }

  private boolean keepsDomain(int j) {
    return now.lower()[j] == stated.lower()[j]
        && now.upper()[j] == stated.upper()[j]
        && now.integer()[j] == stated.integer()[j];
  }

  private void touch(Row row) {
    IntStream.range(0, row.size()).forEach(k -> touched.set(row.column(k)));
  }
}
