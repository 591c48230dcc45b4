package org.layercut.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;
import org.layercut.model.Program;
import org.layercut.model.Rows;
import org.layercut.model.backend.LinearProgram;
import org.layercut.model.backend.SimplexProgram;
import org.layercut.model.backend.Sparse;
import org.layercut.separation.Row;

/**
 * The part of a program that is in the LP solver now: some of the rows and cuts, and, if the solver
 * keeps its basis through deletions, only some of the columns. The others are 0. Callers use the
 * program's column numbers throughout.
 */
final class WorkingLp implements AutoCloseable {
  private final Program program;
  private final LinearProgram lp;
  private final @Nullable SimplexProgram simplex;
  private final double scale;
  private final double[] lower;
  private final double[] upper;
  private final List<Row> rows = new ArrayList<>();
  private final Set<Row> present = new HashSet<>();
  private final int[] slot;
  private int[] columns = new int[0];
  private boolean boundsChanged;

  /** Starts with all columns and no rows. */
  WorkingLp(Program program, LinearProgram lp) {
    this.program = program;
    this.lp = lp;
    simplex = lp instanceof SimplexProgram editable ? editable : null;
    scale = program.costScale();
    lower = program.lower().clone();
    upper = program.upper().clone();
    slot = new int[program.size()];
    Arrays.fill(slot, -1);
    addColumns(IntStream.range(0, program.size()).toArray());
  }

  boolean keepsBasis() {
    return simplex != null;
  }

  List<Row> rows() {
    return rows;
  }

  int[] columns() {
    return columns;
  }

  boolean has(int column) {
    return slot[column] >= 0;
  }

  double[] lower() {
    return lower;
  }

  double[] upper() {
    return upper;
  }

  /** A column whose lower bound is not 0 enters before the next solve. */
  void setBounds(int column, double low, double high) {
    lower[column] = low;
    upper[column] = high;
    boundsChanged = true;
  }

  void setBounds(double[] low, double[] high) {
    System.arraycopy(low, 0, lower, 0, low.length);
    System.arraycopy(high, 0, upper, 0, high.length);
    boundsChanged = true;
  }

  /** Returns how many of the rows were new. */
  int addRows(List<Row> more) {
    List<Row> fresh = new ArrayList<>();
    for (Row row : more) {
      if (present.add(row)) {
        rows.add(row);
        fresh.add(row.mapped(column -> slot[column]));
      }
    }
    if (!fresh.isEmpty()) {
      lp.addRows(fresh);
    }
    return fresh.size();
  }

  void addColumns(int[] more) {
    if (more.length == 0) {
      return;
    }
    int first = columns.length;
    columns = Arrays.copyOf(columns, first + more.length);
    for (int k = 0; k < more.length; k++) {
      columns[first + k] = more[k];
      slot[more[k]] = first + k;
    }
    double[] costs = gather(program.costs(), more);
    Arrays.setAll(costs, k -> scale * costs[k]);
    lp.addColumns(
        costs,
        gather(lower, more),
        gather(upper, more),
        Sparse.columnsOf(rows, column -> slot[column] - first, more.length));
  }

  /** Deletes the rows at these places, in increasing order. */
  void deleteRows(int[] places) {
    if (places.length == 0) {
      return;
    }
    lp.deleteRows(places);
    for (int place : places) {
      present.remove(rows.get(place));
    }
    rows.removeIf(row -> !present.contains(row));
  }

  /** Lets the solver's point miss each present row by so much. {@link #rows} stay the true ones. */
  void loosen(double slack) {
    lp.deleteRows(IntStream.range(0, rows.size()).toArray());
    lp.addRows(
        rows.stream()
            .map(
                row ->
                    Rows.between(
                            row,
                            row.lower() - slack * row.scale(),
                            row.upper() + slack * row.scale())
                        .mapped(column -> slot[column]))
            .toList());
  }

  /** Deletes those of the columns that are not basic. Needs {@link #keepsBasis}. */
  void deleteColumns(IntPredicate doomed) {
    SimplexProgram editable = Objects.requireNonNull(simplex);
    byte[] basis = editable.basis();
    int[] places =
        IntStream.range(0, columns.length)
            .filter(
                k ->
                    basis[k] != SimplexProgram.BASIC
                        && lower[columns[k]] == 0
                        && !program.isOpenEnded(columns[k])
                        && doomed.test(columns[k]))
            .toArray();
    if (places.length == 0 || places.length == columns.length) {
      return;
    }
    editable.deleteColumns(places);
    for (int place : places) {
      slot[columns[place]] = -1;
    }
    columns = Arrays.stream(columns).filter(this::has).toArray();
    for (int k = 0; k < columns.length; k++) {
      slot[columns[k]] = k;
    }
  }

  LinearProgram.Outcome solve(int iterationLimit, Deadline deadline) {
    if (boundsChanged) {
      Ints forced = new Ints();
      for (int j = 0; j < slot.length; j++) {
        if (lower[j] != 0 && slot[j] < 0) {
          forced.add(j);
        }
      }
      addColumns(forced.toArray());
      lp.setBounds(gather(lower, columns), gather(upper, columns));
      boundsChanged = false;
    }
    return lp.solve(iterationLimit, deadline);
  }

  double objective() {
    return lp.objective() / scale;
  }

  double[] point() {
    double[] values = lp.values();
    double[] point = new double[slot.length];
    for (int k = 0; k < columns.length; k++) {
      point[columns[k]] = values[k];
    }
    return point;
  }

  double[] duals() {
    double[] duals = lp.duals().clone();
    for (int r = 0; r < duals.length; r++) {
      duals[r] /= scale;
    }
    return duals;
  }

  /** Reduced costs above minus this are as good as 0 to the solver. */
  double dualTolerance() {
    return 2e-7 / scale;
  }

  Optional<double[]> ray() {
    return simplex == null ? Optional.empty() : simplex.ray();
  }

  long iterations() {
    return lp.iterations();
  }

  /** Which rows could go without changing the solution or, where it is kept, the basis. */
  IntPredicate slackRows(double[] point) {
    if (simplex == null) {
      return r -> rows.get(r).violation(point) < -1e-6;
    }
    byte[] basis = simplex.basis();
    int first = columns.length;
    return r -> basis[first + r] == SimplexProgram.BASIC;
  }

  /**
   * Returns an action that goes back to the present basis, while rows and columns stay as they are.
   */
  Runnable checkpoint() {
    SimplexProgram editable = simplex;
    if (editable == null) {
      return () -> {};
    }
    byte[] basis = editable.basis();
    return () -> editable.setBasis(basis);
  }

  /** Without a basis to read, all rows count as tight. */
  Basis basis() {
    if (simplex == null) {
      return new Basis(rows.toArray(new Row[0]), new byte[0], new int[0], new int[0]);
    }
    byte[] status = simplex.basis();
    int[] tight =
        IntStream.range(0, rows.size())
            .filter(r -> status[columns.length + r] != SimplexProgram.BASIC)
            .toArray();
    byte[] sides = new byte[tight.length];
    for (int k = 0; k < tight.length; k++) {
      sides[k] = status[columns.length + tight[k]];
    }
    return new Basis(
        Arrays.stream(tight).mapToObj(rows::get).toArray(Row[]::new),
        sides,
        withStatus(status, SimplexProgram.BASIC),
        withStatus(status, SimplexProgram.AT_UPPER));
  }

  /**
   * Goes on from another LP's optimum. That has many tied reduced costs, which perturbation gets
   * past in fewer steps.
   */
  void resume(Basis basis) {
    restore(basis);
    if (simplex != null) {
      simplex.perturbAtOnce();
    }
  }

  void restore(Basis basis) {
    if (simplex != null) {
      addColumns(
          IntStream.concat(Arrays.stream(basis.basic()), Arrays.stream(basis.atUpper()))
              .filter(j -> !has(j))
              .toArray());
    }
    addRows(Arrays.asList(basis.tight()));
    if (simplex == null) {
      return;
    }
    byte[] status = new byte[columns.length + rows.size()];
    for (int k = 0; k < columns.length; k++) {
      int j = columns[k];
      status[k] =
          Double.isFinite(lower[j])
              ? SimplexProgram.AT_LOWER
              : Double.isFinite(upper[j]) ? SimplexProgram.AT_UPPER : SimplexProgram.FREE;
    }
    for (int j : basis.basic()) {
      status[slot[j]] = SimplexProgram.BASIC;
    }
    for (int j : basis.atUpper()) {
      status[slot[j]] = SimplexProgram.AT_UPPER;
    }
    Map<Row, Byte> sides = new HashMap<>();
    // A basis from an LP that keeps none has no sides.
    for (int k = 0; k < basis.sides().length; k++) {
      sides.put(basis.tight()[k], basis.sides()[k]);
    }
    for (int r = 0; r < rows.size(); r++) {
      status[columns.length + r] = sides.getOrDefault(rows.get(r), SimplexProgram.BASIC);
    }
    simplex.setBasis(status);
  }

  @Override
  public void close() {
    lp.close();
  }

  private int[] withStatus(byte[] status, byte wanted) {
    return IntStream.range(0, columns.length)
        .filter(k -> status[k] == wanted)
        .map(k -> columns[k])
        .toArray();
  }

  private static double[] gather(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }
}
