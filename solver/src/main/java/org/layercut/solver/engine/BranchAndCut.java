package org.layercut.solver.engine;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.model.backend.Backend;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;

/**
 * Branch-and-cut: best-bound search with plunging, by workers that each have an LP of their own.
 */
public final class BranchAndCut {
  public static final Setting<Double> THRESHOLD =
      Setting.number(
          "cut-threshold",
          0.01,
          1,
          "In the tree, add a cut only if its left side is under this share of its right (default"
              + " 0.9).");
  public static final Setting<Boolean> HEURISTICS =
      Setting.flag("heuristics", "Run heuristics before and inside the tree (default true).");
  public static final Setting<Long> NODE_LIMIT =
      Setting.whole("node-limit", 1, 1L << 53, "Stop the tree after this many nodes.");
  public static final List<Setting<?>> SETTINGS = List.of(THRESHOLD, HEURISTICS, NODE_LIMIT);

  /**
   * After so many LPs without a usable answer CLP takes over. If it is CLP that fails, the search
   * starts again where the costs can have a lower cap.
   */
  private static final int MOST_FAILURES = 20;

  final Task task;
  volatile Backend backend;
  final Run run;
  final Deadline deadline;
  final Audit audit;
  final Frontier frontier;
  final PseudoCosts history;
  final RootFixing rootFixing;
  final AtomicLong nodes = new AtomicLong();
  Supplier<NodeBound> second = () -> NodeBound.NONE;

  private final int threads;
  private final Deadline outer;
  private final double costCap;
  private volatile boolean abandoned;

  /** A tree that workers join on their own is never started again. */
  private volatile boolean restartable;

  private final AtomicLong failures = new AtomicLong();

  /** A tree that up to {@code threads} workers can join. */
  public BranchAndCut(Task task, Backend backend, int threads, Run run, Deadline deadline) {
    this.task = task;
    this.backend = backend;
    this.threads = threads;
    this.run = run;
    outer = deadline;
    costCap = task.program().costCap(run.objective());
    this.deadline = deadline.within(Double.POSITIVE_INFINITY);
    audit = new Audit(task, run);
    frontier = new Frontier(threads, run, this.deadline);
    history = new PseudoCosts(task.program().size());
    rootFixing = new RootFixing(task.program());
    frontier.add(Node.ROOT);
  }

  /** Gives each worker a second relaxation, and returns this tree. */
  public BranchAndCut guidedBy(Supplier<NodeBound> bounds) {
    second = bounds;
    return this;
  }

  /** Whether heuristics may run. They would hide the faults that an audit looks for. */
  public static boolean usesHeuristics(Run run) {
    return run.setting(HEURISTICS).orElse(run.audited().isEmpty());
  }

  /** Searches with all threads until the tree is done or the deadline passes. */
  public void solve() {
    restartable = true;
    try {
      Threads.runEach(threads, id -> work(id, () -> {}), deadline);
    } catch (Deadline.Expired e) {
      if (!abandoned) {
        throw e;
      }
    }
    if (abandoned) {
      outer.check();
      run.statistics().put("fallback", Backend.CLP.id());
      new BranchAndCut(task, Backend.CLP, threads, run, outer).guidedBy(second).solve();
    }
  }

  /** Notes an LP that got no answer. */
  void countFailure() {
    run.statistics().count("lpFailures", 1);
    if (failures.incrementAndGet() < MOST_FAILURES) {
      return;
    }
    if (backend != Backend.CLP) {
      run.statistics().put("fallback", Backend.CLP.id());
      failures.set(0);
      backend = Backend.CLP;
    } else if (restartable && task.program().costCap(run.objective()) < costCap / 100) {
      abandoned = true;
      deadline.cancel();
    }
  }

  /** The least bound of an open node. */
  public double bound() {
    return frontier.bound();
  }

  /** How many nodes have been taken up so far. */
  public long nodes() {
    return nodes.get();
  }

  /**
   * Joins the search as the worker with this number, which runs {@code between} after each plunge.
   */
  public void work(int id, Runnable between) {
    for (boolean done = false; !done; ) {
      try (Worker worker = new Worker(this, id)) {
        done = worker.search(between);
      }
    }
  }
}
