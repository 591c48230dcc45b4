package org.layercut.app.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.layercut.instances.InputException;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Deadline;
import org.layercut.solver.Cancellation;

/**
 * One run in a JVM of its own, watched for time and memory. The child prints JSON objects: each
 * field of a later one replaces that of an earlier one, and {@code at} adds a point to the trace.
 * So a crash keeps what was known before it.
 */
final class RunProcess {
  private static final String MAIN = "org.layercut.app.Child";
  private static final long POLL_MILLIS = 20;

  /** After its limit, and after being asked to stop, a run gets this long before it is killed. */
  private static final double GRACE_SECONDS = 5;

  /** The rest of the cap is for the JVM itself and the native solvers. */
  private static final double HEAP_SHARE = 0.7;

  private static final int SIGKILL_STATUS = 137;
  private static final Set<Integer> INTERRUPTED_STATUSES = Set.of(129, 130, 143);

  /** How a try at a run ended. */
  enum End {
    /** The row holds the result, or the run's own failure. */
    FINISHED,
    /** By SIGKILL from outside, which may have been meant for the sweep. The row says so. */
    KILLED,
    /** The run lost time, so its row is worthless. */
    SUSPENDED,
    /** By Ctrl-C or a scheduler; the row is worthless. */
    INTERRUPTED
  }

  private final PlannedRun job;
  private final ObjectNode row = JsonNodeFactory.instance.objectNode();
  private final Trace trace = new Trace();
  private final Cause cause = new Cause();
  private long peakKibibytes;
  private boolean suspended;

  RunProcess(PlannedRun job) {
    this.job = job;
    row.put("version", Json.VERSION)
        .put("instance", TextFile.stem(job.file()))
        .putNull("problem")
        .put("method", job.configuration().options().get("method"))
        .put("status", "unknown");
    List.of("objective", "lowerBound", "gap", "seconds", "solution").forEach(row::putNull);
    row.putObject("statistics");
  }

  ObjectNode row() {
    return row;
  }

  /** Starts the JVM and fills the row; called once. */
  End run(Cancellation cancellation) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command()).redirectErrorStream(true);
      Heartbeat heartbeat = new Heartbeat(System.nanoTime(), System.currentTimeMillis());
      Deadline clock = Deadline.in(1.05 * job.configuration().timeLimit() + GRACE_SECONDS);
      Process process = builder.start();
      Thread reader = new Thread(() -> read(process));
      reader.start();
      Optional<String> stopped = watch(process, clock, heartbeat, cancellation);
      // Through the handle, because Process.destroy would close the pipe that the last result
      // comes by.
      process.toHandle().destroy();
      if (!process.waitFor((long) GRACE_SECONDS, TimeUnit.SECONDS)) {
        process.toHandle().destroyForcibly();
      }
      int status = process.waitFor();
      reader.join();
      process.destroy();
      if (cancellation.isCancelled()) {
        return End.INTERRUPTED;
      }
      if (suspended) {
        return End.SUSPENDED;
      }
      if (stopped.isEmpty() && INTERRUPTED_STATUSES.contains(status)) {
        return End.INTERRUPTED;
      }
      stopped.or(() -> crash(status)).ifPresent(failure -> row.put("failure", failure));
      if (row.path("seconds").isNull()) {
        row.put("seconds", clock.elapsed());
      }
      Path warnings = InstanceFiles.warningsOf(job.file());
      if (Files.exists(warnings)) {
        Files.readAllLines(warnings).forEach(row.withArrayProperty("warnings")::add);
      }
      row.put("peakMemory", peakKibibytes == 0 ? null : Long.valueOf(peakKibibytes >> 10));
      row.putArray("trace").addAll(trace.points());
      return stopped.isEmpty() && status == SIGKILL_STATUS ? End.KILLED : End.FINISHED;
    } catch (IOException e) {
      throw new InputException(
          "cannot start a JVM for " + job.describe() + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return End.INTERRUPTED;
    }
  }

  /** Waits until the process ends or must be ended, and names the limit if it broke one. */
  private Optional<String> watch(
      Process process, Deadline clock, Heartbeat heartbeat, Cancellation cancellation)
      throws InterruptedException {
    Path state = Path.of("/proc/" + process.pid() + "/status");
    while (!cancellation.isCancelled()) {
      boolean ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      // A child that was stopped alone holds up the beat until it is continued.
      if (!ended && Environment.systemValue(state, "State").orElse("").startsWith("T")) {
        continue;
      }
      // Read before the beat, so that no suspension can pass for an overrun.
      boolean late = clock.expired();
      suspended = heartbeat.skipped(System.nanoTime(), System.currentTimeMillis());
      if (ended || suspended) {
        break;
      }
      Environment.systemValue(state, "VmHWM")
          .ifPresent(text -> peakKibibytes = Long.parseLong(text.replaceAll("\\D", "")));
      boolean tooLarge = peakKibibytes >> 10 > job.configuration().memory();
      if (tooLarge || late) {
        return Optional.of(tooLarge ? "passed the memory cap" : "overran the time limit");
      }
    }
    return Optional.empty();
  }

  private Optional<String> crash(int status) {
    if (status == 0 && !row.path("seconds").isNull()) {
      return Optional.empty();
    }
    String why =
        status == SIGKILL_STATUS ? "killed from outside, perhaps for lack of memory" : cause.text();
    return Optional.of("exit status " + status + (why.isEmpty() ? "" : ": " + why));
  }

  private void read(Process process) {
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      lines
          .lines()
          .forEach(
              line -> ResultLines.parse(line).ifPresentOrElse(this::take, () -> cause.add(line)));
    } catch (IOException | UncheckedIOException e) {
      cause.add(String.valueOf(e.getMessage()));
    }
  }

  private void take(JsonNode fields) {
    fields
        .properties()
        .forEach(
            field -> {
              if (field.getKey().equals("at")) {
                trace.add(field.getValue());
              } else {
                row.set(field.getKey(), field.getValue());
              }
            });
  }

  private List<String> command() {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    // All other options are handed on, such as those that keep a newer JVM from warning.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            option ->
                !option.matches("-(Xm[sxn]|agent|javaagent|XX:StartFlight|Dlayercut.terminal).*"))
        .forEach(command::add);
    command.addAll(
        List.of(
            "-Xmx" + (long) (HEAP_SHARE * (double) job.configuration().memory()) + "m",
            "-Dlayercut.parent=" + ProcessHandle.current().pid(),
            "-cp",
            System.getProperty("java.class.path"),
            MAIN,
            job.configuration().command()));
    command.addAll(job.configuration().arguments(job.file(), job.seed()));
    return command;
  }
}
