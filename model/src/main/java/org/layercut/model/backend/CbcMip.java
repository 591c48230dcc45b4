package org.layercut.model.backend;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Program;
import org.layercut.separation.Row;

/**
 * CBC through its C interface, where it can be interrupted and counts wall-clock time. Each native
 * method is the function {@code Cbc_<name>}.
 */
final class CbcMip implements MipEngine {
  static final boolean AVAILABLE =
      CInterface.bind(CbcMip.class, "CbcSolver", 2, "Cbc_")
          && CInterface.bind(Cuts.class, "CbcSolver", 2, "OsiCuts_");

  /** Called at each node. */
  public interface CutGenerator extends Callback {
    void invoke(Pointer lp, Pointer cuts, Pointer unused);
  }

  private static final class Cuts {
    private Cuts() {}

    static native void addRowCut(
        Pointer cuts, int size, int[] columns, double[] coefficients, byte sense, double side);
  }

  private final int seed;

  CbcMip(int seed) {
    this.seed = seed;
  }

  @Override
  public MipSolver.Answer solve(Program program, double gap, Deadline deadline) {
    Deadline own = Deadline.in(deadline.remaining());
    AtomicBoolean spoilt = new AtomicBoolean();
    // There is no call that stops CBC, but two cuts that contradict each other empty its tree.
    CutGenerator stopper =
        (lp, cuts, unused) -> {
          if (deadline.expired() && !own.expired()) {
            spoilt.set(true);
            Cuts.addRowCut(cuts, 1, new int[1], new double[] {1}, (byte) 'G', 1e6);
            Cuts.addRowCut(cuts, 1, new int[1], new double[] {1}, (byte) 'L', -1e6);
          }
        };
    Pointer cbc = newModel();
    try {
      load(cbc, program);
      setParameter(cbc, "log", "0");
      setParameter(cbc, "slog", "0");
      setParameter(cbc, "timeMode", "elapsed");
      setParameter(cbc, "seconds", Double.toString(Math.min(1e9, own.remaining())));
      setParameter(cbc, "ratioGap", Double.toString(gap));
      // A seed of 0 would stand for the time of day.
      setParameter(cbc, "randomCbcSeed", Integer.toString(Math.max(1, seed)));
      addCutCallback(cbc, stopper, "stop", null);
      solve(cbc);
      Pointer best = bestSolution(cbc);
      if (best == null) {
        return NOTHING;
      }
      boolean optimal = isProvenOptimal(cbc) != 0 && !deadline.expired();
      double bound = optimal && gap == 0 ? getObjValue(cbc) : getBestPossibleObjValue(cbc);
      boolean cutShort = spoilt.get() || (!optimal && isSecondsLimitReached(cbc) == 0);
      return new MipSolver.Answer(
          best.getDoubleArray(0, program.size()),
          cutShort ? Double.NEGATIVE_INFINITY : bound,
          optimal);
    } finally {
      deleteModel(cbc);
      Reference.reachabilityFence(stopper);
    }
  }

  private static void load(Pointer cbc, Program program) {
    List<Row> rows = program.rows();
    Sparse entries = Sparse.columnsOf(rows, IntUnaryOperator.identity(), program.size());
    loadProblem(
        cbc,
        program.size(),
        rows.size(),
        entries.starts(),
        entries.indices(),
        entries.values(),
        program.lower(),
        program.upper(),
        program.costs(),
        rows.stream().mapToDouble(Row::lower).toArray(),
        rows.stream().mapToDouble(Row::upper).toArray());
    IntStream.range(0, program.size())
        .filter(j -> program.integer()[j])
        .forEach(j -> setInteger(cbc, j));
  }

  private static native Pointer newModel();

  private static native void deleteModel(Pointer cbc);

  private static native void loadProblem(
      Pointer cbc,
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

  private static native void setInteger(Pointer cbc, int column);

  private static native void setParameter(Pointer cbc, String name, String value);

  private static native void addCutCallback(
      Pointer cbc, CutGenerator generator, String name, @Nullable Pointer data);

  private static native int solve(Pointer cbc);

  private static native @Nullable Pointer bestSolution(Pointer cbc);

  private static native int isProvenOptimal(Pointer cbc);

  private static native int isSecondsLimitReached(Pointer cbc);

  private static native double getObjValue(Pointer cbc);

  private static native double getBestPossibleObjValue(Pointer cbc);
}
