package org.layercut.solver;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;

/**
 * Runs a method on a thread of its own and keeps the time limit for it. Some native solvers cannot
 * be stopped; the run's best result is then returned on time, and the thread is left to end by
 * itself.
 */
final class Supervisor {
  private static final long POLL_MILLIS = 10;
  private static final double GRACE_SECONDS = 0.3;

  private Supervisor() {}

  static Result run(Run run, Runnable work) {
    return supervise(run, work, GRACE_SECONDS);
  }

  /**
   * For work that should end with a proof, or a bound that has converged. Else the result says so.
   */
  static Result prove(Run run, Runnable work) {
    return run(
        run,
        () -> {
          work.run();
          if (!run.deadline().expired()) {
            run.stop(
                run.boundOnly()
                    ? "the method ended before its bound converged"
                    : "the method ended without closing the gap");
          }
        });
  }

  /** For work that has to finish what it does after the deadline, such as writing a file. */
  static Result runToEnd(Run run, Runnable work) {
    return supervise(run, work, Double.POSITIVE_INFINITY);
  }

  private static Result supervise(Run run, Runnable work, double grace) {
    FutureTask<Boolean> task = Threads.start("layercut-run", work);
    Deadline patience = null;
    boolean interrupted = false;
    while (!task.isDone() && (patience == null || !patience.expired())) {
      try {
        task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (ExecutionException | TimeoutException e) {
        // A failure is looked at below.
      }
      boolean cancelled = interrupted || run.options().cancellation().isCancelled();
      if (cancelled || run.deadline().expired()) {
        run.stop(cancelled ? "cancellation" : "time limit");
        patience = patience == null ? Deadline.in(grace) : patience;
      }
    }
    try {
      if (task.isDone()) {
        Threads.join(task);
      }
    } catch (OutOfMemoryError e) {
      if (Double.isInfinite(grace)) {
        throw new InputException("the model does not fit the Java heap; raise it with -Xmx", e);
      }
      run.stop("memory");
    } finally {
      run.deadline().cancel();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    return run.finish();
  }
}
