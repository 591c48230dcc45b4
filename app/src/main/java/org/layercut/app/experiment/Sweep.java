package org.layercut.app.experiment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.layercut.instances.InputException;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.Cancellation;

/** Does the runs that a result folder lacks, beside any other process that works on it. */
public final class Sweep {
  private static final long WAIT_NANOS = 100_000_000;

  /** A scheduler that slices time may never let a run through whole. */
  private static final int MOST_SUSPENSIONS = 3;

  private final ResultFolder folder;
  private final Cancellation cancellation;
  private final Consumer<String> progress;
  private final Consumer<String> rescue;
  private final Map<String, Object> environment = Environment.fields();
  private final Map<Configuration, DoubleSummaryStatistics> times = new HashMap<>();
  private boolean interrupted;

  /** A finished row that the disk cannot take goes to {@code rescue}. */
  public Sweep(
      ResultFolder folder,
      Cancellation cancellation,
      Consumer<String> progress,
      Consumer<String> rescue) {
    this.folder = folder;
    this.cancellation = cancellation;
    this.progress = progress;
    this.rescue = rescue;
  }

  /** Returns when every job has a result or was suspended too often, or after an interruption. */
  public void run(List<PlannedRun> jobs) {
    Deque<PlannedRun> open = new ArrayDeque<>(folder.missing(jobs));
    int refused = 0;
    while (!open.isEmpty() && !interrupted && !cancellation.isCancelled()) {
      PlannedRun job = open.remove();
      Optional<ResultFolder.Claim> claim = folder.claim(job);
      if (claim.isEmpty()) {
        // Its process may yet be killed, so the job is looked at again.
        open.add(job);
        if (++refused >= open.size()) {
          LockSupport.parkNanos(WAIT_NANOS);
        }
        continue;
      }
      refused = 0;
      try (ResultFolder.Claim held = claim.get()) {
        if (!folder.missing(List.of(job)).isEmpty()) {
          Optional<ObjectNode> row = attempt(job);
          if (row.isEmpty()) {
            continue;
          }
          store(job, row.get());
          List<PlannedRun> left = folder.missing(List.copyOf(open));
          progress.accept(
              "["
                  + (jobs.size() - left.size())
                  + "/"
                  + jobs.size()
                  + "] "
                  + job.describe()
                  + ": "
                  + row.get().path("failure").asText(row.get().path("status").asText())
                  + ", "
                  + Decimals.fixed(row.get().path("seconds").asDouble(), 1)
                  + " s; about "
                  + timeLeft(left)
                  + " left");
        }
      }
    }
  }

  /** The row of the first try that nothing disturbed, or of the second that was killed. */
  private Optional<ObjectNode> attempt(PlannedRun job) {
    int kills = 0;
    int suspensions = 0;
    while (suspensions < MOST_SUSPENSIONS) {
      Deadline clock = Deadline.none();
      RunProcess process = new RunProcess(job);
      RunProcess.End end = process.run(cancellation);
      if (end == RunProcess.End.INTERRUPTED) {
        interrupted = true;
        break;
      }
      if (end == RunProcess.End.SUSPENDED) {
        suspensions++;
        progress.accept(
            job.describe()
                + ": was suspended, and is done "
                + (suspensions < MOST_SUSPENSIONS ? "again" : "next time"));
      } else if (end == RunProcess.End.FINISHED || ++kills > 1) {
        times
            .computeIfAbsent(job.configuration(), key -> new DoubleSummaryStatistics())
            .accept(clock.elapsed());
        return Optional.of(process.row());
      }
    }
    return Optional.empty();
  }

  private void store(PlannedRun job, ObjectNode row) {
    if (!PlannedRun.hash(job.file()).equals(job.fileHash())) {
      throw new InputException(
          job.file() + ": changed during the experiment; run the same command again");
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("run", job.key());
    fields.put("label", job.configuration().label());
    fields.put("seed", job.seed());
    fields.put("settings", job.configuration().fields());
    fields.put("fileHash", job.fileHash());
    fields.put("finished", Instant.now().toString());
    fields.put("environment", environment);
    ResultLines.parse(Json.write(fields))
        .orElseThrow()
        .properties()
        .forEach(field -> row.set(field.getKey(), field.getValue()));
    try {
      folder.append(row.toString());
    } catch (IOException e) {
      rescue.accept(row.toString());
      throw new InputException(
          folder.path()
              + ": cannot be written: "
              + OutputFile.reason(e)
              + "; the last result is on standard output, and counts once it is in a .jsonl file there",
          e);
    }
  }

  /** A run is expected to take its method's mean so far, or else the mean of all. */
  private String timeLeft(List<PlannedRun> left) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    times.values().forEach(all::combine);
    double seconds =
        left.stream()
            .mapToDouble(job -> times.getOrDefault(job.configuration(), all).getAverage())
            .sum();
    return seconds < 120
        ? Math.round(seconds) + " s"
        : seconds < 7200
            ? Math.round(seconds / 60) + " min"
            : Decimals.fixed(seconds / 3600, 1) + " h";
  }
}
