package org.layercut.app.experiment;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;

/** A job array with a task for each {@link Shard} of an experiment that lacks a result. */
public final class Slurm {
  /** Slurm's default limit on an array. */
  public static final int MOST_TASKS = 1000;

  /** For the process that watches the runs. */
  private static final long EXTRA_MEBIBYTES = 512;

  private static final double EXTRA_SECONDS_PER_RUN = 15;

  private static final String CLASS_PATH = "LAYERCUT_CLASSPATH";

  /** Slurm takes only one of its three ways to ask for memory. Names may be abbreviated. */
  private static final Pattern MEMORY_OPTION =
      Pattern.compile("(^|\\s)--mem(-per-\\w+)?([=\\s]|$)");

  private static final List<String> MEMORY_VARIABLES =
      List.of("SBATCH_MEM_PER_NODE", "SBATCH_MEM_PER_CPU", "SBATCH_MEM_PER_GPU");

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(MaxArraySize|max_array_tasks) *= *(\\d{1,9})");

  private Slurm() {}

  /**
   * Writes the script to the result folder, submits it from there, and returns sbatch's answer.
   * {@code arguments} are those of {@code run}, with absolute paths. Some job must be missing.
   */
  public static String submit(
      Experiment experiment,
      List<PlannedRun> jobs,
      ResultFolder folder,
      long mostTasks,
      List<String> arguments) {
    int shards =
        shards(Math.min(jobs.size(), mostTasks), Environment.output("scontrol", "show", "config"));
    // The shards are those of all jobs, so a run keeps its task while others store their results.
    ToIntFunction<PlannedRun> indices = Shard.deal(jobs, shards);
    int[] loads = new int[shards];
    folder.missing(jobs).forEach(job -> loads[indices.applyAsInt(job) - 1]++);
    return submit(script(experiment, loads, arguments, System.getenv()), folder.path());
  }

  private static String submit(String script, Path folder) {
    Path file = folder.resolve("job.sbatch").toAbsolutePath();
    OutputFile.write(file, script);
    try {
      Process process =
          new ProcessBuilder("sbatch", file.toString())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      String answer =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .strip()
              .replaceAll("\\R", "; ");
      if (process.onExit().join().exitValue() != 0) {
        throw new InputException("sbatch refused " + file + ": " + answer);
      }
      return answer;
    } catch (IOException e) {
      throw new InputException("sbatch cannot be started; the script is in " + file, e);
    }
  }

  /** As many as wanted, within the limits among the lines of the cluster's configuration. */
  static int shards(long wanted, Stream<String> configuration) {
    long shards = wanted;
    for (MatchResult limit :
        configuration.flatMap(line -> ARRAY_LIMIT.matcher(line).results()).toList()) {
      // MaxArraySize counts index 0, which no shard has.
      int most = Integer.parseInt(limit.group(2)) - (limit.group(1).equals("MaxArraySize") ? 1 : 0);
      if (most < 1) {
        throw new InputException(
            "this cluster allows no job arrays ("
                + limit.group(1)
                + " is "
                + limit.group(2)
                + "); submit jobs of your own that use --shard");
      }
      shards = Math.min(shards, most);
    }
    return (int) shards;
  }

  /** The batch script. {@code loads[i]} runs are missing from shard i + 1. */
  static String script(
      Experiment experiment, int[] loads, List<String> arguments, Map<String, String> variables) {
    List<Configuration> configurations = experiment.configurations();
    List<String> options =
        new ArrayList<>(
            List.of(
                "--job-name=layercut",
                "--array=" + array(loads),
                "--output=slurm-%A_%a.log",
                // A requeued task would erase the log of its first start.
                "--open-mode=append",
                "--cpus-per-task="
                    + configurations.stream()
                        .mapToLong(
                            c ->
                                (long)
                                    Decimals.parse(
                                        c.options().getOrDefault("threads", "1").strip()))
                        .max()
                        .orElseThrow()));
    if (experiment.slurmOptions().stream().noneMatch(MEMORY_OPTION.asPredicate())
        && MEMORY_VARIABLES.stream().noneMatch(variables::containsKey)) {
      long cap = configurations.stream().mapToLong(Configuration::memory).max().orElseThrow();
      options.add("--mem=" + (cap + EXTRA_MEBIBYTES) + "M");
    }
    double longest =
        configurations.stream().mapToDouble(Configuration::timeLimit).max().orElseThrow();
    if (Double.isFinite(longest)) {
      double seconds =
          Arrays.stream(loads).max().orElseThrow() * (1.05 * longest + EXTRA_SECONDS_PER_RUN);
      options.add("--time=" + (long) Math.ceil(1 + seconds / 60));
    }
    for (String option : experiment.slurmOptions()) {
      if (!option.matches("-\\P{Cc}+")) {
        throw new InputException(
            "slurm takes options of sbatch such as --partition=long, not " + Names.quote(option));
      }
      options.add(option);
    }
    String launcher =
        Environment.checkout().map(root -> root.resolve("layercut").toString()).orElse("layercut");
    return "#!/bin/sh\n"
        + options.stream().map(option -> "#SBATCH " + option + "\n").collect(Collectors.joining())
        + classPath(variables.getOrDefault(CLASS_PATH, ""))
        + "exec "
        + Stream.concat(Stream.of(launcher, "run"), arguments.stream())
            .map(Slurm::quote)
            .collect(Collectors.joining(" "))
        + " --shard \"$SLURM_ARRAY_TASK_ID/"
        + loads.length
        + "\"\n";
  }

  /** The shards that have work, as in 1-3,7. */
  private static String array(int[] loads) {
    StringJoiner ranges = new StringJoiner(",");
    int first = 1;
    for (int index = 1; index <= loads.length; index++) {
      if (loads[index - 1] == 0) {
        first = index + 1;
      } else if (index == loads.length || loads[index] == 0) {
        ranges.add(first == index ? String.valueOf(index) : first + "-" + index);
      }
    }
    return ranges.toString();
  }

  /** The tasks start in the result folder, and perhaps without the submitter's environment. */
  private static String classPath(String jars) {
    return jars.isEmpty()
        ? ""
        : "export "
            + CLASS_PATH
            + "="
            + quote(
                Arrays.stream(jars.split(File.pathSeparator))
                    .map(jar -> new File(jar).getAbsolutePath())
                    .collect(Collectors.joining(File.pathSeparator)))
            + "\n";
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
