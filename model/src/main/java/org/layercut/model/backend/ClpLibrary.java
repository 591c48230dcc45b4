package org.layercut.model.backend;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The C interface of the CLP that OR-Tools ships. Each method is the function {@code Clp_<name>}.
 */
final class ClpLibrary {
  static final boolean AVAILABLE = CInterface.bind(ClpLibrary.class, "Clp", 1, "Clp_");

  private ClpLibrary() {}

  static native Pointer newModel();

  static native void deleteModel(Pointer model);

  static native void setLogLevel(Pointer model, int level);

  static native void scaling(Pointer model, int mode);

  static native void setPerturbation(Pointer model, int value);

  static native void setMaximumIterations(Pointer model, int value);

  static native void loadProblem(
      Pointer model,
      int columns,
      int rows,
      int[] starts,
      int[] indices,
      double[] values,
      double[] lower,
      double[] upper,
      double[] costs,
      double[] rowLower,
      double[] rowUpper);

  static native void addColumns(
      Pointer model,
      int count,
      double[] lower,
      double[] upper,
      double[] costs,
      int[] starts,
      int[] rows,
      double[] values);

  static native void addRows(
      Pointer model,
      int count,
      double[] lower,
      double[] upper,
      int[] starts,
      int[] columns,
      double[] values);

  static native void deleteRows(Pointer model, int count, int[] rows);

  static native void deleteColumns(Pointer model, int count, int[] columns);

  static native void chgColumnLower(Pointer model, double[] lower);

  static native void chgColumnUpper(Pointer model, double[] upper);

  static native int dual(Pointer model, int valuesPass);

  static native int primal(Pointer model, int valuesPass);

  static native int status(Pointer model);

  static native int numberIterations(Pointer model);

  static native double objectiveValue(Pointer model);

  static native Pointer primalColumnSolution(Pointer model);

  static native Pointer dualRowSolution(Pointer model);

  static native Pointer statusArray(Pointer model);

  static native void copyinStatus(Pointer model, byte[] status);

  static native @Nullable Pointer infeasibilityRay(Pointer model);

  static native void freeRay(Pointer model, Pointer ray);
}
