package org.layercut.instances.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;

/**
 * When work has to stop: after a span of wall-clock time, or on cancellation. Long work polls
 * {@link #expired} or {@link #check}. All times are in seconds, and any thread may call any method.
 */
@Api
public final class Deadline {
  /** Thrown by {@link #check} to abandon work that has no partial result. It has no stack trace. */
  public static final class Expired extends RuntimeException {
    Expired() {
      super("stopped", null, false, false);
    }
  }

  /** Ends a subscription to {@link #onCancel}. */
  public interface Subscription extends AutoCloseable {
    @Override
    void close();
  }

  private final @Nullable Deadline parent;
  private final long start = System.nanoTime();
  private final double seconds;
  private final List<Runnable> interrupters = new ArrayList<>();
  private volatile boolean cancelled;

  private Deadline(@Nullable Deadline parent, double seconds) {
    if (Double.isNaN(seconds)) {
      throw new InputException("the seconds until a deadline are NaN");
    }
    this.parent = parent;
    this.seconds = seconds;
  }

  /** A new deadline that expires only when it is cancelled. */
  public static Deadline none() {
    return in(Double.POSITIVE_INFINITY);
  }

  /**
   * A deadline that counts from now.
   *
   * @param seconds the time allowed, which may be infinite; 0 or less has expired already
   * @return the deadline
   * @throws InputException if {@code seconds} is NaN
   */
  public static Deadline in(double seconds) {
    return new Deadline(null, seconds);
  }

  /**
   * A deadline for one phase of the work. Cancelling it leaves this one running.
   *
   * @param phaseSeconds the time allowed from now
   * @return a deadline that expires after that time or with this one, whichever is sooner
   * @throws InputException if {@code phaseSeconds} is NaN
   */
  public Deadline within(double phaseSeconds) {
    return new Deadline(this, Math.min(phaseSeconds, remaining()));
  }

  /** The seconds since this deadline was made. */
  public double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** The seconds left: 0 once expired or cancelled, and infinite without a limit. */
  public double remaining() {
    return isCancelled() ? 0 : Math.max(0, seconds - elapsed());
  }

  /** Whether the time is up or the deadline was cancelled. It reads the clock. */
  public boolean expired() {
    return remaining() == 0;
  }

  /**
   * Abandons the work once the deadline has expired.
   *
   * @throws Expired if it has
   */
  public void check() {
    if (expired()) {
      throw new Expired();
    }
  }

  /**
   * Makes this deadline and its phases expire now, and runs the actions of {@link #onCancel}. Each
   * further call runs them again, which stops a native solver that was only starting at the first.
   */
  public synchronized void cancel() {
    cancelled = true;
    interrupters.forEach(Runnable::run);
  }

  /**
   * Registers a way to interrupt work that cannot poll, such as native code.
   *
   * @param action run on the cancelling thread at each later {@link #cancel} of this deadline or of
   *     one that it is a phase of. It is not run when time merely runs out
   * @return the subscription; once that is closed, the action never runs
   */
  public Subscription onCancel(Runnable action) {
    Subscription above = parent == null ? () -> {} : parent.onCancel(action);
    synchronized (this) {
      interrupters.add(action);
    }
    return () -> {
      above.close();
      synchronized (this) {
        interrupters.remove(action);
      }
    };
  }

  private boolean isCancelled() {
    return cancelled || (parent != null && parent.isCancelled());
  }
}
