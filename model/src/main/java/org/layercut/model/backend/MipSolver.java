package org.layercut.model.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Program;
import org.layercut.separation.Row;

/** A program in a whole MIP solver, to be solved again after cuts are added. */
public final class MipSolver implements AutoCloseable {
  /**
   * What the solver says, in the program's own costs.
   *
   * @param values its best solution; empty without one
   * @param bound its lower bound, less a margin for its tolerances
   */
  public record Answer(double[] values, double bound, boolean finished) {}

  /** These solvers compare within tolerances, so their bounds are lowered by this share. */
  private static final double MARGIN = 1e-7;

  /** CBC prunes whatever is not better by this much. */
  private static final double CBC_INCREMENT = 1e-5;

  /**
   * With loads of 1e8 SCIP calls routes optimal that are not, so past this no bound is believed.
   */
  private static final double LARGEST_TRUSTED_COEFFICIENT = 1e4;

  /** CBC keeps its command line in global variables. */
  private static final Object CBC = new Object();

  private final Backend backend;
  private final Program program;
  private final MipEngine engine;
  private final double scale;
  private final double largestCost;
  private double gap;

  public MipSolver(Backend backend, Program given, int threads, long seed) {
    OrTools.load();
    this.backend = backend;
    scale = given.costScale();
    largestCost = Arrays.stream(given.costs()).map(Math::abs).max().orElse(0);
    program =
        new Program(
            Arrays.stream(given.costs()).map(cost -> scale * cost).toArray(),
            given.lower(),
            given.upper(),
            given.integer(),
            given.names(),
            new ArrayList<>(given.rows()));
    int smallSeed = (int) (seed & Integer.MAX_VALUE);
    // The C interfaces answer an LP in other ways.
    boolean direct = IntStream.range(0, given.size()).anyMatch(j -> given.integer()[j]);
    if (backend == Backend.HIGHS) {
      NativeOutput.divert();
    }
    if (direct && backend == Backend.HIGHS && HighsMip.AVAILABLE) {
      engine = new HighsMip(threads, smallSeed);
    } else if (direct && backend == Backend.CBC && CbcMip.AVAILABLE) {
      engine = new CbcMip(smallSeed);
    } else {
      engine = new MpSolverMip(backend, program, threads, smallSeed);
    }
  }

  public void add(List<Row> rows) {
    program.rows().addAll(rows);
  }

  /** Whether a row's coefficients are small enough for the solvers' bounds to be believed. */
  public static boolean isTrusted(Row row) {
    return row.scale() <= LARGEST_TRUSTED_COEFFICIENT;
  }

  /** Lets a heuristic stop at this share between solution and bound. The default is 0. */
  public void allowGap(double share) {
    gap = share;
  }

  /**
   * Starts from a solution, and gives up after so many nodes without a better one. Only SCIP does
   * either.
   *
   * @param start by column; NaN where the solver is to complete it
   */
  public void improveOn(double[] start, int patience) {
    engine.improveOn(start, patience);
  }

  public Answer solve(Deadline deadline) {
    Answer claimed;
    synchronized (backend == Backend.CBC ? CBC : this) {
      try (CtrlC guard = new CtrlC(backend.mipId())) {
        claimed = engine.solve(program, gap, deadline);
      }
    }
    double bound = (claimed.bound - (backend == Backend.CBC ? CBC_INCREMENT : 0)) / scale;
    return new Answer(
        claimed.values,
        program.rows().stream().allMatch(MipSolver::isTrusted)
            ? bound - MARGIN * Math.max(Math.abs(bound), largestCost)
            : Double.NEGATIVE_INFINITY,
        claimed.finished);
  }

  @Override
  public void close() {
    engine.close();
  }
}
