package org.layercut.model.backend;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Program;
import org.layercut.separation.Row;

/**
 * HiGHS through its C interface, where it can be interrupted and keeps its solution and bound at
 * the time limit. Each native method is the function {@code Highs_<name>}.
 */
final class HighsMip implements MipEngine {
  static final boolean AVAILABLE = CInterface.bind(HighsMip.class, "highs", 1, "Highs_");

  private static final int ERROR = -1;
  private static final int ROW_WISE = 2;
  private static final int MINIMISE = 1;
  private static final int OPTIMAL = 7;
  private static final int FEASIBLE_SOLUTION = 2;

  /**
   * The events at which the simplex method, the interior-point method and the tree ask whether to
   * stop.
   */
  private static final List<Integer> INTERRUPTS = List.of(1, 2, 6);

  /** HiGHS stops if the first integer of {@code answer} is set. */
  public interface Listener extends Callback {
    void invoke(int event, Pointer message, Pointer state, Pointer answer, Pointer unused);
  }

  private final int threads;
  private final int seed;

  HighsMip(int threads, int seed) {
    this.threads = threads;
    this.seed = seed;
  }

  @Override
  public MipSolver.Answer solve(Program program, double gap, Deadline deadline) {
    Listener listener =
        (event, message, state, answer, unused) -> answer.setInt(0, deadline.expired() ? 1 : 0);
    Pointer highs = create();
    try {
      setBoolOptionValue(highs, "output_flag", 0);
      setIntOptionValue(highs, "threads", threads);
      setIntOptionValue(highs, "random_seed", seed);
      setDoubleOptionValue(highs, "mip_rel_gap", gap);
      setDoubleOptionValue(highs, "mip_abs_gap", 0);
      setDoubleOptionValue(highs, "time_limit", deadline.remaining());
      setCallback(highs, listener, null);
      INTERRUPTS.forEach(event -> startCallback(highs, event));
      return load(highs, program) == ERROR || run(highs) == ERROR
          ? NOTHING
          : answer(highs, program, gap);
    } finally {
      destroy(highs);
      // Ends this thread's workers, whose number the next solve could not change.
      resetGlobalScheduler(1);
      Reference.reachabilityFence(listener);
    }
  }

  private static int load(Pointer highs, Program program) {
    List<Row> rows = program.rows();
    Sparse entries = Sparse.rowsOf(rows);
    return passMip(
        highs,
        program.size(),
        rows.size(),
        entries.starts()[rows.size()],
        ROW_WISE,
        MINIMISE,
        0,
        program.costs(),
        program.lower(),
        program.upper(),
        rows.stream().mapToDouble(Row::lower).toArray(),
        rows.stream().mapToDouble(Row::upper).toArray(),
        entries.starts(),
        entries.indices(),
        entries.values(),
        IntStream.range(0, program.size()).map(j -> program.integer()[j] ? 1 : 0).toArray());
  }

  private static MipSolver.Answer answer(Pointer highs, Program program, double gap) {
    int[] status = new int[1];
    getIntInfoValue(highs, "primal_solution_status", status);
    if (status[0] != FEASIBLE_SOLUTION) {
      return NOTHING;
    }
    double[] values = new double[program.size()];
    getSolution(highs, values, null, null, null);
    boolean optimal = getModelStatus(highs) == OPTIMAL;
    double[] bound = {Double.NEGATIVE_INFINITY};
    getDoubleInfoValue(
        highs, optimal && gap == 0 ? "objective_function_value" : "mip_dual_bound", bound);
    return new MipSolver.Answer(values, bound[0], optimal);
  }

  private static native Pointer create();

  private static native void destroy(Pointer highs);

  private static native void resetGlobalScheduler(int blocking);

  private static native int setBoolOptionValue(Pointer highs, String name, int value);

  private static native int setIntOptionValue(Pointer highs, String name, int value);

  private static native int setDoubleOptionValue(Pointer highs, String name, double value);

  private static native int setCallback(Pointer highs, Listener listener, @Nullable Pointer data);

  private static native int startCallback(Pointer highs, int event);

  private static native int passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double offset,
      double[] costs,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int[] integer);

  private static native int run(Pointer highs);

  private static native int getModelStatus(Pointer highs);

  private static native int getIntInfoValue(Pointer highs, String name, int[] value);

  private static native int getDoubleInfoValue(Pointer highs, String name, double[] value);

  private static native int getSolution(
      Pointer highs,
      double[] values,
      @Nullable Pointer reducedCosts,
      @Nullable Pointer activities,
      @Nullable Pointer duals);
}
