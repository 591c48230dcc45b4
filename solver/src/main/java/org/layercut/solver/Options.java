package org.layercut.solver;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.Solution;
import org.layercut.instances.support.Settings;
import org.layercut.model.backend.Backend;

/**
 * How to run: the method, its limits and its settings. Immutable; each {@code with} returns a
 * changed copy.
 */
@Api
public final class Options {
  private static final int MOST_DEFAULT_THREADS = 8;
  public static final int MOST_THREADS = 256;

  private String method = "auto";
  private double timeLimit = Double.POSITIVE_INFINITY;
  private int threads = Math.min(MOST_DEFAULT_THREADS, Runtime.getRuntime().availableProcessors());
  private long seed = 1;
  private Backend backend = Backend.CLP;
  private Map<String, Boolean> cuts = Map.of();
  private Settings settings = Settings.NONE;
  private Optional<Solution> start = Optional.empty();
  private Optional<Solution> audit = Optional.empty();
  private Consumer<Progress> listener = progress -> {};
  private Cancellation cancellation = new Cancellation();

  private Options() {}

  /** The method {@code auto}, no time limit, seed 1, and up to eight threads. */
  public static Options defaults() {
    return new Options();
  }

  /** The {@link #defaults} with another method. {@code layercut list} shows the names. */
  public static Options method(String name) {
    return defaults().withMethod(name);
  }

  /**
   * A name from {@code layercut list}, or the paper's spelling, such as CUTR*. It is looked up when
   * the run starts.
   */
  public Options withMethod(String name) {
    return copy(o -> o.method = name);
  }

  /**
   * Limits each run.
   *
   * @param seconds of wall-clock time; infinite for no limit
   * @throws InputException if it is negative or NaN
   */
  public Options withTimeLimit(double seconds) {
    if (!(seconds >= 0)) {
      throw new InputException("the time limit must not be negative");
    }
    return copy(o -> o.timeLimit = seconds);
  }

  /**
   * Sets the threads of a run. With one, and no limit reached, the seed decides the result.
   *
   * @throws InputException unless it is from 1 to {@link #MOST_THREADS}
   */
  public Options withThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new InputException("the number of threads must be from 1 to " + MOST_THREADS);
    }
    return copy(o -> o.threads = count);
  }

  /** Seeds all random choices. */
  public Options withSeed(long value) {
    return copy(o -> o.seed = value);
  }

  /**
   * Chooses the LP or MIP solver, such as {@code clp} or {@code scip}.
   *
   * @throws InputException if there is no such back end
   */
  public Options withBackend(String name) {
    return copy(o -> o.backend = Backend.named(name));
  }

  /** Switches one cut family on or off. */
  public Options withCuts(String family, boolean on) {
    Map<String, Boolean> more = new HashMap<>(cuts);
    more.put(family.toLowerCase(Locale.ROOT), on);
    return copy(o -> o.cuts = Map.copyOf(more));
  }

  /** Sets one of the method's settings; {@code layercut list} shows them. */
  public Options with(String key, String value) {
    return copy(o -> o.settings = settings.with(key, value));
  }

  /** A feasible solution to start from. */
  public Options withStart(Solution solution) {
    return copy(o -> o.start = Optional.of(solution));
  }

  /**
   * Makes a formulation's run throw {@link AuditFailure} at the first step that wrongly removes
   * this feasible solution.
   */
  public Options withAudit(Solution solution) {
    return copy(o -> o.audit = Optional.of(solution));
  }

  /** The listener is called on the solver's threads, one call at a time, and should be quick. */
  public Options withListener(Consumer<Progress> value) {
    return copy(o -> o.listener = value);
  }

  /** Lets another thread stop the runs that use these options. */
  public Options withCancellation(Cancellation value) {
    return copy(o -> o.cancellation = value);
  }

  public String methodName() {
    return method;
  }

  /** In seconds; infinite without a limit. */
  public double timeLimit() {
    return timeLimit;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  Backend backend() {
    return backend;
  }

  Map<String, Boolean> cuts() {
    return cuts;
  }

  Settings settings() {
    return settings;
  }

  Optional<Solution> start() {
    return start;
  }

  /** For a run that takes its start another way, or whose solutions are not the model's. */
  Options withoutStart() {
    return copy(o -> o.start = Optional.empty());
  }

  Optional<Solution> audit() {
    return audit;
  }

  Consumer<Progress> listener() {
    return listener;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  private Options copy(Consumer<Options> change) {
    Options copy = new Options();
    copy.method = method;
    copy.timeLimit = timeLimit;
    copy.threads = threads;
    copy.seed = seed;
    copy.backend = backend;
    copy.cuts = cuts;
    copy.settings = settings;
    copy.start = start;
    copy.audit = audit;
    copy.listener = listener;
    copy.cancellation = cancellation;
    change.accept(copy);
    return copy;
  }
}
