package org.layercut.app.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeartbeatTest {
  private static final long SECOND = 1_000_000_000;

  private final Heartbeat heartbeat = new Heartbeat(0, 0);

  @Test
  void shortDelaysDoNotAddUp() {
    for (long second = 1; second < 10; second++) {
      assertThat(heartbeat.skipped(second * SECOND, second * 1000)).isFalse();
    }
  }

  @Test
  void sleepShowsOnTheWallClockAlone() {
    assertThat(heartbeat.skipped(0, 60_000)).isTrue();
  }

  @Test
  void aWallClockSetBackNeitherFakesNorHidesAGap() {
    assertThat(heartbeat.skipped(SECOND, -60_000)).isFalse();
    assertThat(heartbeat.skipped(5 * SECOND, -120_000)).isTrue();
  }
}
