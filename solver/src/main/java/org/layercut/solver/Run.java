package org.layercut.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.Api;
import org.layercut.instances.ForbiddenArcs;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.WholeOptimum;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Tolerance;
import org.layercut.model.backend.Backend;
import org.layercut.solver.engine.PointReferee;

/**
 * What a {@link Method} is given and reports to: options, the deadline, and the best solution and
 * bound. Solutions pass the checker here, and the status is derived here alone. Safe for any
 * thread.
 */
@Api
public final class Run {
  static final Setting<Boolean> AS_PUBLISHED =
      Setting.flag(
          "as-published",
          "Run only the parts and parameters of the method's paper (default false).");

  private final Instance instance;
  private final Options options;
  private final Method method;
  private final boolean boundOnly;
  private final Deadline deadline;
  private final Statistics statistics = new Statistics();

  private final Credits credits;
  private final Readings readings;
  private final boolean forbidsArcs;

  private @Nullable Solution solution;
  private volatile double objective = Double.POSITIVE_INFINITY;
  private volatile double cutoff;
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private volatile double aspiration = Double.POSITIVE_INFINITY;
  private boolean whole;
  private double leastGain;
  private boolean withheld;
  private boolean converged;
  private boolean finished;

  Run(Instance instance, Options options, Method method, boolean boundOnly) {
    this(instance, options, method, boundOnly, Deadline.in(options.timeLimit()));
  }

  private Run(
      Instance instance, Options options, Method method, boolean boundOnly, Deadline deadline) {
    this.instance = instance;
    this.options = options;
    this.method = method;
    this.boundOnly = boundOnly;
    this.deadline = deadline;
    whole = WholeOptimum.of(instance);
    cutoff = ForbiddenArcs.ceiling(instance);
    forbidsArcs = Double.isFinite(cutoff);
    credits = new Credits(method.info());
    readings = new Readings(method, statistics);
    statistics.describe(instance);
    options.audit().ifPresent(given -> requireFeasible(given, "the solution to audit"));
    options.start().ifPresent(given -> requireFeasible(given, "the start solution"));
    if (!boundOnly) {
      options.start().ifPresent(given -> fromStart(() -> offer(given)));
    }
  }

  /** A silent run within this one's time, whose solutions and bounds stay its own. */
  Run aside(double seconds, UnaryOperator<Options> change) {
    return new Run(
        instance,
        change.apply(options).withListener(progress -> {}),
        method,
        false,
        deadline.within(seconds));
  }

  /**
   * Sets, before anything is reported, by how much a solution of a user's objective has to be
   * better.
   */
  synchronized void measureBy(PointReferee referee) {
    cutoff = solution == null ? Double.POSITIVE_INFINITY : cutoff;
    whole = referee.isWhole();
    leastGain = referee.leastGain();
  }

  public Options options() {
    return options;
  }

  /** Ends at the time limit, on cancellation, and as soon as the bound meets the objective. */
  public Deadline deadline() {
    return deadline;
  }

  /** The random numbers of one thread, which the seed decides. */
  public SplittableRandom random(int thread) {
    return Seeds.forThread(options.seed(), thread);
  }

  /** The cost of the best solution; infinite while there is none. */
  public double objective() {
    return objective;
  }

  /**
   * Whether the user wants the paper's parts and parameters alone. It is false for a method that
   * cites no paper.
   */
  public boolean asPublished() {
    return !method.info().source().isEmpty() && setting(AS_PUBLISHED).orElse(false);
  }

  /** Names a formulation or diagram that the method has built, for the {@link Recipe}. */
  public synchronized void usesModel(String name) {
    credits.model(name);
  }

  /** Runs one of the method's own heuristics, which gets the credit for what it offers. */
  public void heuristic(String name, Runnable work) {
    runHeuristic(name, false, work);
  }

  /**
   * Runs a heuristic that the method's paper does not have, unless the run is {@link #asPublished}.
   * A result that it supplies is marked.
   */
  public void borrow(String name, Runnable work) {
    if (!asPublished()) {
      runHeuristic(name, true, work);
    }
  }

  /**
   * Lets another method close the gap, unless the run is {@link #asPublished}. A result that it
   * supplies is marked.
   */
  public void finishBy(String name, Runnable work) {
    deadline.check();
    if (!asPublished()) {
      synchronized (this) {
        credits.finisher(name);
      }
      statistics.put("finishedBy", name);
      credits.within(name, true, work);
    }
  }

  /** Credits what the work offers to the user's start solution. */
  void fromStart(Runnable work) {
    credits.within(Credits.START, true, work);
  }

  private void runHeuristic(String name, boolean foreign, Runnable work) {
    synchronized (this) {
      credits.heuristic(name);
    }
    credits.within(name, foreign, work);
  }

  /** Whether a bound alone is wanted. */
  public boolean boundOnly() {
    return boundOnly;
  }

  /** What the result will say beside its solution and bound. */
  public Statistics statistics() {
    return statistics;
  }

  /** The value that the user gave to a setting, if any. */
  public <T> Optional<T> setting(Setting<T> setting) {
    return readings.note(setting.key(), options.settings().get(setting));
  }

  public Backend backend() {
    return readings.note(Readings.BACKEND, options.backend() != Backend.CLP, options.backend());
  }

  /** What the user said about a cut family, if anything. */
  public Optional<Boolean> cuts(String family) {
    return readings.note(Readings.cuts(family), Optional.ofNullable(options.cuts().get(family)));
  }

  /** The solution that an audit follows, if there is one. */
  public Optional<Solution> audited() {
    return options.audit();
  }

  /** The best solution so far. */
  public synchronized Optional<Solution> solution() {
    return Optional.ofNullable(solution);
  }

  /** The checker's verdict, without keeping the candidate. */
  public Verdict check(Solution candidate) {
    return instance.check(candidate);
  }

  /** Whatever has a lower bound of at least this holds no better solution. */
  public double cutoff() {
    return Math.min(cutoff, aspiration);
  }

  /**
   * Runs a search that leaves out solutions from this cost on. Meanwhile that is the cutoff, and no
   * bound rises past it.
   */
  public void below(double limit, Runnable search) {
    aspiration = limit;
    try {
      search.run();
    } finally {
      aspiration = Double.POSITIVE_INFINITY;
    }
  }

  /** The best lower bound so far; minus infinity while there is none. */
  public double bound() {
    return bound;
  }

  /** Whether optimality or infeasibility is proved. */
  public boolean closed() {
    return bound >= cutoff;
  }

  /**
   * Keeps a solution if it is the best so far. An infeasible one is a fault of the method, unless
   * the instance forbids arcs, for which a heuristic pays a penalty.
   */
  public void offer(Solution candidate) {
    Verdict verdict = tryOffer(candidate);
    if (!verdict.feasible() && !forbidsArcs) {
      throw new IllegalStateException(
          method.info().name()
              + " gave an infeasible solution: "
              + verdict.violation().orElseThrow());
    }
  }

  /** As {@link #offer}, for a candidate that may well be infeasible and is then passed over. */
  public Verdict tryOffer(Solution candidate) {
    Verdict verdict = instance.check(candidate);
    if (verdict.feasible()) {
      keep(candidate, verdict.cost());
    }
    return verdict;
  }

  /** Keeps a checked solution if its cost is the least so far. */
  synchronized void keep(Solution candidate, double cost) {
    if (!(cost < objective)) {
      return;
    }
    solution = candidate;
    credits.foundSolution();
    objective = cost;
    cutoff =
        whole
            ? Math.nextUp(Math.ceil(cost) - 1)
            : cost - Math.max(leastGain, Tolerance.GAIN * Math.abs(cost));
    changed();
  }

  /**
   * Reports that no solution under the cutoff costs less than this. Infinity means that there is
   * none.
   */
  public synchronized void raiseBound(double value) {
    double capped = Math.min(value, cutoff());
    double rounded = !boundOnly && whole ? Math.ceil(capped) : capped;
    if (rounded > bound && !withheld) {
      bound = rounded + 0.0;
      credits.raisedBound();
      changed();
    }
  }

  /**
   * Reports that what follows rests on something unproved. The bound rises no more, and the
   * result's statistics give the reason under {@code unproved}.
   */
  public synchronized void withholdBounds(String reason) {
    withholdBounds();
    statistics.putIfAbsent("unproved", reason);
  }

  /** For a bound that is final. */
  synchronized void withholdBounds() {
    withheld = true;
  }

  /** Reports that the bound is the method's final one. */
  public synchronized void converge() {
    converged = true;
  }

  /**
   * Names what this thread does from now on, so that the result can say what ran and what closed
   * the gap.
   */
  public synchronized void stage(String name) {
    deadline.check();
    if (credits.stage(name)) {
      statistics.put("ran", credits.stagesSoFar());
      log(name);
    }
  }

  /** Tells the listener what the method is doing. */
  public synchronized void log(String message) {
    if (!finished) {
      options
          .listener()
          .accept(
              new Progress(
                  deadline.elapsed(),
                  solution(),
                  finite(objective),
                  finite(Math.min(bound, objective)),
                  message));
    }
  }

  /**
   * Ends the run with what it has. Unless it was done, the result gives the reason under {@code
   * stoppedBy}.
   */
  public synchronized void stop(String reason) {
    if (!closed() && !converged) {
      statistics.putIfAbsent("stoppedBy", reason);
    }
    deadline.cancel();
  }

  synchronized Result finish() {
    finished = true;
    Status status;
    if (solution != null) {
      status = closed() ? Status.OPTIMAL : Status.FEASIBLE;
    } else if (closed()) {
      status = Status.INFEASIBLE;
    } else {
      status = boundOnly && Double.isFinite(bound) ? Status.BOUND : Status.UNKNOWN;
    }
    return new Result(
        instance.name(),
        instance.type(),
        method.info().name(),
        status,
        finite(objective),
        finite(Math.min(bound, objective)),
        solution(),
        boundOnly ? Optional.of(converged || closed()) : Optional.empty(),
        deadline.elapsed(),
        statistics.snapshot(
            credits.recipe(asPublished(), statistics.families()), instance.names()));
  }

  private void changed() {
    log("");
    if (closed()) {
      credits
          .closingStage()
          .ifPresent(
              stage -> {
                statistics.put("closedBy", stage);
                log("closed by " + stage);
              });
      deadline.cancel();
    }
  }

  private void requireFeasible(Solution given, String what) {
    Optional<String> violation = instance.check(given).violation();
    if (violation.isPresent()) {
      throw new InputException(what + " is infeasible: " + violation.get());
    }
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
