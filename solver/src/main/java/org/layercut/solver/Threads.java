package org.layercut.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;

/** Internal. Starts the threads of a run and brings their failures back to the caller. */
public final class Threads {
  /** Depth-first searches recurse once per node. */
  private static final long STACK_BYTES = 64L << 20;

  private Threads() {}

  /**
   * Runs the jobs at once, the first on this thread. A failure cancels the deadline, which stops
   * the others.
   */
  public static void runAll(List<Runnable> jobs, Deadline deadline) {
    List<FutureTask<Boolean>> tasks = new ArrayList<>();
    for (Runnable job : jobs.subList(1, jobs.size())) {
      tasks.add(start("layercut-worker", guarded(job, deadline)));
    }
    try {
      guarded(jobs.get(0), deadline).run();
    } finally {
      tasks.forEach(Threads::join);
    }
    // A job that the deadline cut short has no result.
    deadline.check();
  }

  /** Runs two jobs at once if there is a second thread, and else in this order. */
  public static void together(int threads, Runnable first, Runnable second, Deadline deadline) {
    if (threads > 1) {
      runAll(List.of(second, first), deadline);
    } else {
      first.run();
      second.run();
    }
  }

  /** Runs the job once on each of this many threads, with the thread's number. */
  public static void runEach(int threads, IntConsumer job, Deadline deadline) {
    runAll(
        IntStream.range(0, threads).<Runnable>mapToObj(thread -> () -> job.accept(thread)).toList(),
        deadline);
  }

  static FutureTask<Boolean> start(String name, Runnable job) {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              try {
                job.run();
                return true;
              } catch (Deadline.Expired e) {
                return false;
              }
            });
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  static void join(FutureTask<Boolean> task) {
    try {
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  private static Runnable guarded(Runnable job, Deadline deadline) {
    return () -> {
      try {
        job.run();
      } catch (Deadline.Expired e) {
        throw e;
      } catch (RuntimeException | Error e) {
        deadline.cancel();
        throw e;
      }
    };
  }
}
