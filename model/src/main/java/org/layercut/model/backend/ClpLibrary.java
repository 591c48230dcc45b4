package org.layercut.model.backend;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The C interface of the CLP that OR-Tools ships. Each method is the function {@code Clp_<name>}.
 */
final class ClpLibrary {
  /** False where CLP is not a library of its own, as on Windows. */
  static final boolean AVAILABLE = register();

  private ClpLibrary() {}

  private static boolean register() {
    OrTools.load();
    FunctionMapper prefix = (library, method) -> "Clp_" + method.getName();
    try {
      // OR-Tools has loaded the library, so the system finds that very copy by its name.
      String name = Platform.isMac() ? "@rpath/libClp.1.dylib" : "libClp.so.1";
      Native.register(
          ClpLibrary.class,
          NativeLibrary.getInstance(name, Map.of(Library.OPTION_FUNCTION_MAPPER, prefix)));
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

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
