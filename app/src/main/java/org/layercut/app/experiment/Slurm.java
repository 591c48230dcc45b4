package org.layercut.app.experiment;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;

/** A job array in which each task runs one {@link Shard} of an experiment. */
public final class Slurm {
  /** Slurm's default limit on an array. */
  public static final int MOST_TASKS = 1000;

  /** For the process that watches the runs. */
  private static final long EXTRA_MEBIBYTES = 512;

  private static final double EXTRA_SECONDS_PER_RUN = 15;

  private static final String CLASS_PATH = "LAYERCUT_CLASSPATH";

  private Slurm() {}

  /** The batch script. {@code arguments} are those of {@code run}, with absolute paths. */
  public static String script(Experiment experiment, int runs, int tasks, List<String> arguments) {
    List<Configuration> configurations = experiment.configurations();
    List<String> options =
        new ArrayList<>(
            List.of(
                "--job-name=layercut",
                "--array=1-" + tasks,
                "--output=slurm-%A_%a.log",
                "--cpus-per-task="
                    + configurations.stream()
                        .mapToLong(
                            c ->
                                (long)
                                    Decimals.parse(
                                        c.options().getOrDefault("threads", "1").strip()))
                        .max()
                        .orElseThrow(),
                "--mem="
                    + (configurations.stream().mapToLong(Configuration::memory).max().orElseThrow()
                        + EXTRA_MEBIBYTES)
                    + "M"));
    double longest =
        configurations.stream().mapToDouble(Configuration::timeLimit).max().orElseThrow();
    if (Double.isFinite(longest)) {
      options.add(
          "--time="
              + (long)
                  Math.ceil(
                      1
                          + Math.ceil((double) runs / tasks)
                              * (1.05 * longest + EXTRA_SECONDS_PER_RUN)
                              / 60));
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
        + classPath()
        + "exec "
        + Stream.concat(Stream.of(launcher, "run"), arguments.stream())
            .map(Slurm::quote)
            .collect(Collectors.joining(" "))
        + " --shard \"$SLURM_ARRAY_TASK_ID/"
        + tasks
        + "\"\n";
  }

  /** Writes the script to the result folder, submits it from there, and returns sbatch's answer. */
  public static String submit(String script, Path folder) {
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

  /** The tasks start in the result folder, and perhaps without the submitter's environment. */
  private static String classPath() {
    String jars = Objects.requireNonNullElse(System.getenv(CLASS_PATH), "");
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
