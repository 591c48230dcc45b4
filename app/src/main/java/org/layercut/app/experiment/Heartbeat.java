package org.layercut.app.experiment;

import java.util.concurrent.TimeUnit;

/**
 * Notices a suspension. A process is not told of SIGSTOP or of its machine's sleep, but finds that
 * much time has passed between two beats.
 */
final class Heartbeat {
  /** Longer than a busy machine keeps a thread waiting, and shorter than a run's grace. */
  private static final long LONGEST_GAP_MILLIS = 2000;

  private long nanos;
  private long millis;

  /** Takes both clocks of {@link System}: the steady one may stand still during sleep. */
  Heartbeat(long nanos, long millis) {
    this.nanos = nanos;
    this.millis = millis;
  }

  /** Beats, and says whether there was a gap since the last beat. */
  boolean skipped(long nowNanos, long nowMillis) {
    long gap = Math.max(TimeUnit.NANOSECONDS.toMillis(nowNanos - nanos), nowMillis - millis);
    nanos = nowNanos;
    millis = nowMillis;
    return gap > LONGEST_GAP_MILLIS;
  }
}
