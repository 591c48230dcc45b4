package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;
import org.layercut.model.Program;
import org.layercut.model.backend.Backend;
import org.layercut.model.backend.LinearProgram;
import org.layercut.separation.Row;
import org.layercut.solver.Run;

/**
 * The LP relaxation of a program with its cuts, solved on as few columns as it needs: the others
 * are priced in.
 */
final class Relaxation implements AutoCloseable {
  /** How a solve ended. With any of them {@link #bound} is valid. */
  enum Outcome {
    /** There is a point, optimal for the rows so far. */
    SOLVED,
    /** The bound reached the cutoff, or is infinite. */
    CUT_OFF,
    /** The objective falls without end. */
    UNBOUNDED,
    /** Time ran out, or the solver's answer could not be confirmed. */
    FAILED
  }

  static final double FEASIBILITY = 1e-6;
  private static final int FEWEST_PRICED = 100;
  private static final double MAGNIFICATION = 0x1p20;

  private final Program program;
  private final Run run;
  private final Deadline deadline;
  private final Backend backend;
  private final WorkingLp lp;
  private final Ageing ageing;
  private final DualBound duals;
  private final OpenEnds openEnds;

  private double[] point = new double[0];
  private double[] multipliers = new double[0];
  private List<Row> multiplied = List.of();
  private double objective;
  private double bound;
  private long countedIterations;

  Relaxation(Program program, Backend backend, Run run, Deadline deadline) {
    this.program = program;
    this.backend = backend;
    this.run = run;
    this.deadline = deadline;
    // Any duals give a valid bound, since that is computed with the true costs.
    lp = new WorkingLp(program.withCostsAtMost(program.costCap(run.objective())), backend.newLp());
    duals = new DualBound(program.size());
    openEnds = new OpenEnds(program);
    lp.addRows(program.rows());
    ageing = new Ageing(lp, program.size());
  }

  WorkingLp lp() {
    return lp;
  }

  double[] point() {
    return point;
  }

  /** The solver's own value: for estimates, never for proofs. */
  double objective() {
    return objective;
  }

  /** The best safe bound of the last solve. */
  double bound() {
    return bound;
  }

  /** After {@link Outcome#SOLVED}: the reduced costs of the point. */
  DualBound duals() {
    return duals;
  }

  /** The rows with a dual other than 0 in the last LP that had a solution. */
  Map<Row, Double> multipliers() {
    Map<Row, Double> byRow = new LinkedHashMap<>();
    for (int r = 0; r < multipliers.length; r++) {
      if (multipliers[r] != 0) {
        byRow.put(multiplied.get(r), multipliers[r]);
      }
    }
    return byRow;
  }

  Outcome solve(double cutoff) {
    bound = Double.NEGATIVE_INFINITY;
    Outcome outcome = solveOnce(cutoff);
    if (outcome == Outcome.FAILED && !deadline.expired() && lp.keepsBasis()) {
      // Numerical trouble mostly sits in the basis.
      run.statistics().count("lpRestarts", 1);
      lp.resume(Basis.SLACK);
      return solveOnce(cutoff);
    }
    return outcome;
  }

  private Outcome solveOnce(double cutoff) {
    while (!deadline.expired()) {
      LinearProgram.Outcome outcome = lp.solve(Integer.MAX_VALUE, deadline);
      run.statistics().count("lpSolves", 1);
      run.statistics().count("lpIterations", lp.iterations() - countedIterations);
      countedIterations = lp.iterations();
      if (outcome == LinearProgram.Outcome.UNBOUNDED && !openEnds.isEmpty()) {
        run.withholdBounds(
            "the LP is unbounded: a variable without a bound lowers the objective without end");
        return Outcome.UNBOUNDED;
      }
      if (outcome == LinearProgram.Outcome.UNFINISHED
          || outcome == LinearProgram.Outcome.UNBOUNDED) {
        return Outcome.FAILED;
      }
      if (outcome == LinearProgram.Outcome.INFEASIBLE) {
        if (!explainInfeasibility()) {
          return Outcome.FAILED;
        }
        if (bound == Double.POSITIVE_INFINITY) {
          return Outcome.CUT_OFF;
        }
        continue;
      }
      point = lp.point();
      objective = lp.objective();
      multipliers = lp.duals();
      multiplied = List.copyOf(lp.rows());
      bound = Math.max(bound, prove());
      if (bound >= cutoff) {
        return Outcome.CUT_OFF;
      }
      if (price(lp.dualTolerance()) == 0) {
        return Outcome.SOLVED;
      }
    }
    return Outcome.FAILED;
  }

  /**
   * Looks at the last point far more closely than the solver's tolerance does. That may prove the
   * LP infeasible. Returns the nearby point that meets the rows best.
   */
  Optional<double[]> refine() {
    Optional<PhaseOne> refined =
        PhaseOne.around(Arrays.copyOf(point, program.size()), MAGNIFICATION, lp, backend, deadline);
    refined.ifPresent(one -> useRay(one.duals()));
    return refined.map(PhaseOne::point);
  }

  /** After {@link Outcome#SOLVED}: drops what has long been idle, and returns the rows among it. */
  List<Row> tidy() {
    return ageing.tidy(point, duals);
  }

  /**
   * Takes over the cuts and the basis of a program that may have had other rows and fewer columns.
   */
  void resume(Basis basis, List<Row> cuts) {
    lp.addRows(cuts);
    Set<Row> known = new HashSet<>(lp.rows());
    lp.resume(basis.within(known, program.size()));
  }

  /** The cuts in the LP now. */
  List<Row> cuts() {
    Set<Row> own = new HashSet<>(program.rows());
    return lp.rows().stream().filter(row -> !own.contains(row)).toList();
  }

  @Override
  public void close() {
    lp.close();
  }

  /**
   * The bound that the LP's duals prove. Where they prove none, the run is told, and the search
   * goes on by the solver's word.
   */
  private double prove() {
    if (openEnds.isEmpty()) {
      return duals.evaluate(program.costs(), lp.rows(), multipliers, lp.lower(), lp.upper());
    }
    double ceiling = objective + Math.abs(objective) + 1 / program.costScale();
    OpenEnds.Box box = openEnds.implied(lp.lower(), lp.upper(), ceiling);
    if (duals.evaluate(program.costs(), lp.rows(), multipliers, box.lower(), box.upper())
        == Double.NEGATIVE_INFINITY) {
      run.withholdBounds(
          "variable "
              + openEnds.assume(box, point, duals)
              + " has no finite bound, and neither the rows nor the objective imply one");
      duals.evaluate(program.costs(), lp.rows(), multipliers, box.lower(), box.upper());
    }
    return duals.limit(ceiling, program::isOpenEnded);
  }

  /** Proves infeasibility, or adds the columns that spoil the proof. False if neither worked. */
  private boolean explainInfeasibility() {
    Optional<double[]> ray = lp.ray();
    if (ray.isPresent()
        && (useRay(Arrays.stream(ray.get()).map(y -> -y).toArray()) || useRay(ray.get()))) {
      return true;
    }
    run.statistics().count("phaseOnes", 1);
    return PhaseOne.of(lp, backend, deadline).map(one -> useRay(one.duals())).orElse(false)
        || addAllColumns();
  }

  /** Phase one sees every column, so it finds no ray where only absent ones are to blame. */
  private boolean addAllColumns() {
    int[] absent =
        IntStream.range(0, program.size()).filter(j -> !lp.has(j) && lp.upper()[j] > 0).toArray();
    lp.addColumns(absent);
    return absent.length > 0;
  }

  private boolean useRay(double[] ray) {
    OpenEnds.Box box = openEnds.implied(lp.lower(), lp.upper(), Double.POSITIVE_INFINITY);
    // Noise on the row of a column without a bound would spoil the whole proof.
    double noise =
        openEnds.isEmpty() ? 0 : 1e-11 * Arrays.stream(ray).map(Math::abs).max().orElse(0);
    double value =
        duals.evaluate(
            null,
            lp.rows(),
            Arrays.stream(ray).map(y -> Math.abs(y) < noise ? 0 : y).toArray(),
            box.lower(),
            box.upper());
    if (value > 0) {
      bound = Double.POSITIVE_INFINITY;
      return true;
    }
    double missing = 0;
    for (int j = 0; j < program.size(); j++) {
      missing += lp.has(j) ? 0 : Math.min(0, duals.reducedCost(j)) * lp.upper()[j];
    }
    return value - missing > 0 && price(0) > 0;
  }

  /** Adds the absent columns with the most negative reduced costs, and says how many. */
  private int price(double tolerance) {
    Ints negative = new Ints();
    for (int j = 0; j < program.size(); j++) {
      if (duals.reducedCost(j) < -tolerance && !lp.has(j) && lp.upper()[j] > 0) {
        negative.add(j);
      }
    }
    int[] entering = negative.toArray();
    int most = Math.max(FEWEST_PRICED, lp.rows().size());
    if (entering.length > most) {
      entering =
          Arrays.stream(entering)
              .boxed()
              .sorted(Comparator.comparingDouble(duals::reducedCost))
              .limit(most)
              .mapToInt(j -> j)
              .toArray();
    }
    lp.addColumns(entering);
    return entering.length;
  }
}
