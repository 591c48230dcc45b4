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
  /** CLP leaves the value changed after a solve, so it is set anew each time. */
  private static final int PERTURB_IF_STALLING = 100;

  private static final int PERTURB_AT_ONCE = 50;
  private static final int SCALING_OFF = 0;
  private static final int SCALING_AUTOMATIC = 3;

  /** Scaling is redone on every solve, and pays only for coefficients past this size. */
  private static final double SCALE_FROM = 1000;

  private static final int STATUS_BITS = 7;

  private final Pointer model = ClpLibrary.newModel();
  private int columns;
  private int rows;
  private long iterations;

  /** Whether the last solution still satisfies all rows and bounds. */
  private boolean feasible;

  private boolean columnsAdded;
  private int perturbation = PERTURB_IF_STALLING;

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
    columnsAdded = true;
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
    feasible = false;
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
    feasible = false;
  }

  @Override
  public Outcome solve(int iterationLimit, Deadline deadline) {
    ClpLibrary.setPerturbation(model, perturbation);
    ClpLibrary.setMaximumIterations(model, iterationLimit);
    // CLP's own clock counts the processor time of all threads; this limit is read at every pivot.
    try (Deadline.Subscription stop =
        deadline.onCancel(() -> ClpLibrary.setMaximumIterations(model, 0))) {
      if (feasible && columnsAdded) {
        ClpLibrary.primal(model, 0);
      } else {
        ClpLibrary.dual(model, 0);
      }
    }
    iterations += ClpLibrary.numberIterations(model);
    columnsAdded = false;
    feasible = ClpLibrary.status(model) == 0;
    return switch (ClpLibrary.status(model)) {
      case 0 -> Outcome.OPTIMAL;
      case 1 -> Outcome.INFEASIBLE;
      case 2 -> Outcome.UNBOUNDED;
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
    feasible = false;
  }

  @Override
  public void perturbAtOnce() {
    perturbation = PERTURB_AT_ONCE;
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
