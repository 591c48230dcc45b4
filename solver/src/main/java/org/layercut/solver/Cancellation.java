package org.layercut.solver;

/**
 * Stops, from any thread, the runs whose {@link Options} hold it. They return the best they have.
 */
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
