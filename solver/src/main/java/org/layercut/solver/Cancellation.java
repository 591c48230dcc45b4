package org.layercut.solver;

import org.layercut.instances.Api;

/**
 * Stops, from any thread, the runs whose {@link Options} hold it. They return the best they have.
 */
@Api
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
