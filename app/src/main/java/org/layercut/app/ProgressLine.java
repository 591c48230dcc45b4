package org.layercut.app;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layercut.app.report.Cell;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.Progress;

/** Prints what a run says, and on a terminal keeps one line with its time, objective and bound. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final long REFRESH_MILLIS = 200;

  private final Console console;
  private final String label;
  private final Deadline clock = Deadline.none();
  private final Timer timer = new Timer(true);
  private @Nullable Progress latest;
  private boolean closed;

  ProgressLine(Console console, String label) {
    this.console = console;
    this.label = label;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        REFRESH_MILLIS,
        REFRESH_MILLIS);
  }

  @Override
  public synchronized void accept(Progress progress) {
    latest = progress;
    if (!progress.message().isEmpty()) {
      console.say(state() + ": " + progress.message());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    console.live("");
  }

  private synchronized void draw() {
    if (!closed && console.terminal()) {
      console.live(state());
    }
  }

  private String state() {
    StringBuilder text = new StringBuilder(label + " " + Decimals.fixed(clock.elapsed(), 1) + " s");
    if (latest != null) {
      latest.objective().ifPresent(value -> text.append(", best ").append(Cell.brief(value)));
      latest.lowerBound().ifPresent(value -> text.append(", bound ").append(Cell.brief(value)));
    }
    return text.toString();
  }
}
