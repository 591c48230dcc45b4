package org.layercut.instances.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When work has to stop: at a point in time, or on cancellation from any thread. */
public final class Deadline {
  /** Unwinds work that has no partial result. */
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
    this.parent = parent;
    this.seconds = seconds;
  }

  public static Deadline none() {
    return in(Double.POSITIVE_INFINITY);
  }

  public static Deadline in(double seconds) {
    return new Deadline(null, seconds);
  }

  /** A deadline for one phase, which also ends when this one does. */
  public Deadline within(double phaseSeconds) {
    return new Deadline(this, Math.min(phaseSeconds, remaining()));
  }

  public double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Seconds left; infinite without a limit. */
  public double remaining() {
    return isCancelled() ? 0 : Math.max(0, seconds - elapsed());
  }

  public boolean expired() {
    return remaining() == 0;
  }

  /** Throws {@link Expired} once the deadline has passed. */
  public void check() {
    if (expired()) {
      throw new Expired();
    }
  }

  /** Calling it again interrupts again, which catches a native solver that was just starting. */
  public synchronized void cancel() {
    cancelled = true;
    interrupters.forEach(Runnable::run);
  }

  /** Lets native code, which cannot poll, be interrupted. The action never runs after closing. */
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
