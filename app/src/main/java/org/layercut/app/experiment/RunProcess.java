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

  private static final int KILLED = 137;
  private static final Set<Integer> INTERRUPTED = Set.of(129, 130, 143);
  private static final int LONGEST_MESSAGE = 500;

  private final PlannedRun job;
  private final ObjectNode row = JsonNodeFactory.instance.objectNode();
  private final Trace trace = new Trace();
  private String firstMessage = "";
  private long peakKibibytes;

  private RunProcess(PlannedRun job) {
    this.job = job;
    row.put("version", Json.VERSION)
        .put("instance", TextFile.stem(job.file()))
        .putNull("problem")
        .put("method", job.configuration().options().get("method"))
        .put("status", "unknown");
    List.of("objective", "lowerBound", "gap", "seconds", "solution").forEach(row::putNull);
    row.putObject("statistics");
  }

  /**
   * The run's row; nothing if it was interrupted. A run killed from outside gets a second try,
   * since the kill may have been meant for the sweep.
   */
  static Optional<ObjectNode> run(PlannedRun job, Cancellation cancellation) {
    Optional<ObjectNode> first = new RunProcess(job).run(cancellation);
    return first
            .filter(row -> row.path("failure").asText().startsWith("exit status " + KILLED))
            .isPresent()
        ? new RunProcess(job).run(cancellation)
        : first;
  }

  private Optional<ObjectNode> run(Cancellation cancellation) {
    try {
      Deadline clock = Deadline.in(1.05 * job.configuration().timeLimit() + GRACE_SECONDS);
      Process process = new ProcessBuilder(command()).redirectErrorStream(true).start();
      Thread reader = new Thread(() -> read(process));
      reader.start();
      Optional<String> stopped = watch(process, clock, cancellation);
      int status = process.waitFor();
      reader.join();
      process.destroy();
      if (cancellation.isCancelled()
          || (stopped.isEmpty()
              && (INTERRUPTED.contains(status)
                  || row.at("/statistics/stoppedBy").asText().equals("cancellation")))) {
        return Optional.empty();
      }
      stopped
          .or(
              () ->
                  Optional.of(
                          "exit status "
                              + status
                              + (firstMessage.isEmpty() ? "" : ": " + firstMessage))
                      .filter(text -> status != 0 || row.path("seconds").isNull()))
          .ifPresent(failure -> row.put("failure", failure));
      if (row.path("seconds").isNull()) {
        row.put("seconds", clock.elapsed());
      }
      Path warnings = InstanceFiles.warningsOf(job.file());
      if (Files.exists(warnings)) {
        Files.readAllLines(warnings).forEach(row.withArrayProperty("warnings")::add);
      }
      row.put("peakMemory", peakKibibytes == 0 ? null : Long.valueOf(peakKibibytes >> 10));
      row.putArray("trace").addAll(trace.points());
      return Optional.of(row);
    } catch (IOException e) {
      throw new InputException(
          "cannot start a JVM for " + job.describe() + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** Waits for the end of the process, and says why if it had to be stopped. */
  private Optional<String> watch(Process process, Deadline clock, Cancellation cancellation)
      throws InterruptedException {
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      Environment.systemValue(Path.of("/proc/" + process.pid() + "/status"), "VmHWM")
          .ifPresent(text -> peakKibibytes = Long.parseLong(text.replaceAll("\\D", "")));
      boolean tooLarge = peakKibibytes >> 10 > job.configuration().memory();
      if (tooLarge || clock.expired() || cancellation.isCancelled()) {
        // Through the handle, because Process.destroy would close the pipe that the last result
        // comes by.
        process.toHandle().destroy();
        if (!process.waitFor((long) GRACE_SECONDS, TimeUnit.SECONDS)) {
          process.toHandle().destroyForcibly();
        }
        return Optional.of(tooLarge ? "passed the memory cap" : "overran the time limit");
      }
    }
    return Optional.empty();
  }

  private void read(Process process) {
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      lines
          .lines()
          .forEach(
              line ->
                  ResultLines.parse(line)
                      .ifPresentOrElse(
                          this::take,
                          () -> {
                            // The JVM frames its report of a crash in lines of #.
                            String text = line.replaceFirst("^[#\\s]+", "");
                            if (!text.startsWith("layercut: warning: ")
                                && (firstMessage.isEmpty() || text.startsWith("layercut: "))) {
                              firstMessage =
                                  text.substring(0, Math.min(text.length(), LONGEST_MESSAGE));
                            }
                          }));
    } catch (IOException | UncheckedIOException e) {
      firstMessage = String.valueOf(e.getMessage());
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
