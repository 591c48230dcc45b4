package org.layercut.model.backend;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.Optional;
import org.layercut.instances.support.Deadline;
import org.layercut.separation.Row;

/**
 * CLP's dual simplex, called directly for what MPSolver hides: deletion, the basis and Farkas rays.
 */
final class ClpProgram implements SimplexProgram {
  private static final int PERTURB_ALWAYS = Integer.getInteger("pert", 50);
  private static final boolean PRIMAL = Boolean.getBoolean("primal");
  private static final int SCALING_OFF = 0;
  private static final int SCALING_AUTOMATIC = 3;

  /** Scaling is redone on every solve, and pays only for coefficients past this size. */
  private static final double SCALE_FROM = 1000;

  private static final int STATUS_BITS = 7;

  private final Pointer model = ClpLibrary.newModel();
  private int columns;
  private int rows;
  private long iterations;
  private boolean onlyColumnsAdded;
  private boolean other = true;

  ClpProgram() {
    ClpLibrary.setLogLevel(model, 0);
    double[] none = new double[1];
    ClpLibrary.loadProblem(model, 0, 0, new int[1], new int[1], none, none, none, none, none, none);
    ClpLibrary.scaling(model, SCALING_OFF);
  }

  @Override
  public void addColumns(double[] costs, double[] lower, double[] upper, Sparse entries) {
    ClpLibrary.addColumns(
        model,
        costs.length,
        lower,
        upper,
        costs,
        entries.starts(),
        entries.indices(),
        entries.values());
    columns += costs.length;
    onlyColumnsAdded = true;
  }

  @Override
  public void addRows(List<Row> more) {
    Sparse entries = Sparse.rowsOf(more);
    double[] lower = new double[more.size()];
    double[] upper = new double[more.size()];
    for (int r = 0; r < more.size(); r++) {
      lower[r] = Math.max(-Double.MAX_VALUE, more.get(r).lower());
      upper[r] = Math.min(Double.MAX_VALUE, more.get(r).upper());
      if (more.get(r).scale() > SCALE_FROM) {
        ClpLibrary.scaling(model, SCALING_AUTOMATIC);
      }
    }
    ClpLibrary.addRows(
        model, more.size(), lower, upper, entries.starts(), entries.indices(), entries.values());
    rows += more.size();
    other = true;
  }

  @Override
  public void deleteRows(int[] doomed) {
    ClpLibrary.deleteRows(model, doomed.length, doomed);
    rows -= doomed.length;
  }

  @Override
  public void deleteColumns(int[] doomed) {
    ClpLibrary.deleteColumns(model, doomed.length, doomed);
    columns -= doomed.length;
  }

  @Override
  public void setBounds(double[] lower, double[] upper) {
    ClpLibrary.chgColumnLower(model, lower);
    ClpLibrary.chgColumnUpper(model, upper);
    other = true;
  }

  @Override
  public Outcome solve(int iterationLimit, Deadline deadline) {
    ClpLibrary.setPerturbation(model, PERTURB_ALWAYS);
    ClpLibrary.setMaximumIterations(model, iterationLimit);
    // CLP's own clock counts the processor time of all threads; this limit is read at every pivot.
    try (Deadline.Subscription stop =
        deadline.onCancel(() -> ClpLibrary.setMaximumIterations(model, 0))) {
      if (PRIMAL && onlyColumnsAdded && !other) {
        ClpLibrary.primal(model, 0);
      } else {
        ClpLibrary.dual(model, 0);
      }
    }
    iterations += ClpLibrary.numberIterations(model);
    onlyColumnsAdded = false;
    other = ClpLibrary.status(model) != 0;
    return switch (ClpLibrary.status(model)) {
      case 0 -> Outcome.OPTIMAL;
      case 1 -> Outcome.INFEASIBLE;
      default -> Outcome.UNFINISHED;
    };
  }

  @Override
  public double objective() {
    return ClpLibrary.objectiveValue(model);
  }

  @Override
  public double[] values() {
    return ClpLibrary.primalColumnSolution(model).getDoubleArray(0, columns);
  }

  @Override
  public double[] duals() {
    return ClpLibrary.dualRowSolution(model).getDoubleArray(0, rows);
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public byte[] basis() {
    byte[] basis = ClpLibrary.statusArray(model).getByteArray(0, columns + rows);
    for (int k = 0; k < basis.length; k++) {
      basis[k] = (byte) (basis[k] & STATUS_BITS);
    }
    return basis;
  }

  @Override
  public void setBasis(byte[] basis) {
    ClpLibrary.copyinStatus(model, basis);
    other = true;
  }

  @Override
  public Optional<double[]> ray() {
    Pointer ray = ClpLibrary.infeasibilityRay(model);
    if (ray == null) {
      return Optional.empty();
    }
    double[] multipliers = ray.getDoubleArray(0, rows);
    ClpLibrary.freeRay(model, ray);
    return Optional.of(multipliers);
  }

  @Override
  public void close() {
    ClpLibrary.deleteModel(model);
  }
}
