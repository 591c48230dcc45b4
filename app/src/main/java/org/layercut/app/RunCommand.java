package org.layercut.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.layercut.app.experiment.Configuration;
import org.layercut.app.experiment.Experiment;
import org.layercut.app.experiment.PlannedRun;
import org.layercut.app.experiment.ResultFolder;
import org.layercut.app.experiment.Shard;
import org.layercut.app.experiment.Slurm;
import org.layercut.app.experiment.Sweep;
import org.layercut.app.report.Cell;
import org.layercut.app.report.Format;
import org.layercut.app.report.Table;
import org.layercut.instances.InputException;
import org.layercut.instances.io.TextFile;

/** The command {@code run}. */
final class RunCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "run",
        "EXPERIMENT [--output FOLDER]",
        1,
        1,
        "The runs of an experiment that its result folder lacks",
        Flag.common(Flag.DATA, Flag.SHARD, Flag.SLURM, Flag.TASKS, Flag.DRY_RUN));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Path file = Arguments.path(arguments.operands().get(0));
    Experiment experiment = read(file, overrides(arguments), console);
    Output output = new Output(arguments, Optional.empty(), console);

    if (arguments.has(Flag.SLURM) ? arguments.has(Flag.SHARD) : arguments.has(Flag.TASKS)) {
      throw new InputException("--tasks goes with --slurm, and --shard without it");
    }
    Shard shard = arguments.value(Flag.SHARD).map(Shard::parse).orElse(Shard.ALL);
    Path results =
        Arguments.path(arguments.value(Flag.OUTPUT).orElse(TextFile.stem(file) + ".results"));
    Optional<Path> data = arguments.value(Flag.DATA).map(Arguments::path);
    if (arguments.has(Flag.DRY_RUN)) {
      try (Scratch drafts = new Scratch()) {
        listMissing(shard.select(experiment.jobs(data, results, drafts.folder())), results, output);
      }
      return Cli.OK;
    }
    List<PlannedRun> jobs = shard.select(experiment.jobs(data, results));
    try (ResultFolder folder = new ResultFolder(results)) {
      boolean complete = folder.missing(jobs).isEmpty();
      if (!complete && arguments.has(Flag.SLURM)) {
        List<String> words =
            new ArrayList<>(
                List.of(
                    file.toAbsolutePath().toString(),
                    "--output",
                    results.toAbsolutePath().toString()));
        data.ifPresent(path -> words.addAll(List.of("--data", path.toAbsolutePath().toString())));
        EnumSet.range(Flag.PROBLEM, Flag.SET)
            .forEach(
                flag ->
                    arguments
                        .values(flag)
                        .forEach(value -> words.add("--" + flag.id() + "=" + value)));
        long tasks =
            arguments.whole(Flag.TASKS, 1, Integer.MAX_VALUE).orElse((long) Slurm.MOST_TASKS);
        console.say(Slurm.submit(experiment, jobs, folder, tasks, words));
      } else {
        sweep(folder, jobs, arguments, console);
      }
      summarise(jobs.size() - folder.missing(jobs).size(), jobs.size(), results, output);
    }
    return Cli.OK;
  }

  /** The experiment, once all its methods and settings are found sound. */
  static Experiment read(Path file, Map<String, Object> overrides, Console console) {
    Experiment experiment = Experiment.read(file, overrides);
    experiment
        .configurations()
        .forEach(configuration -> requireSound(configuration, file, console));
    return experiment;
  }

  /** Does the runs that the folder lacks. */
  static void sweep(
      ResultFolder folder, List<PlannedRun> jobs, Arguments arguments, Console console) {
    if (!folder.missing(jobs).isEmpty()) {
      new Sweep(
              folder,
              console.cancellation(),
              arguments.has(Flag.QUIET) ? line -> {} : console::say,
              console.out()::println)
          .run(jobs);
    }
  }

  private static void listMissing(List<PlannedRun> jobs, Path results, Output output) {
    List<List<Cell>> rows =
        ResultFolder.missingIn(results, jobs).stream()
            .map(
                job ->
                    List.of(
                        Cell.text(TextFile.stem(job.file())),
                        Cell.text(job.configuration().command()),
                        Cell.text(job.configuration().label()),
                        Cell.number(String.valueOf(job.seed()))))
            .toList();
    String count = rows.size() + " of " + jobs.size() + " runs are missing from " + results;
    if (rows.isEmpty() && output.format() == Format.TEXT) {
      output.print(Table.printable(count) + "\n");
    } else {
      output.print(
          new Table("", List.of("instance", "command", "label", "seed"), rows, List.of(count)));
    }
  }

  private static void summarise(int done, int runs, Path folder, Output output) {
    if (output.format() == Format.TEXT) {
      output.print(
          done + " of " + runs + " runs are in " + Table.printable(folder.toString()) + "\n");
    } else {
      List<Cell> row =
          List.of(
              Cell.number(String.valueOf(done)),
              Cell.number(String.valueOf(runs)),
              Cell.text(folder.toString()));
      output.print(new Table("", List.of("done", "runs", "folder"), List.of(row), List.of()));
    }
  }

  private static Map<String, Object> overrides(Arguments arguments) {
    Map<String, Object> overrides =
        new HashMap<>(
            Map.of(
                "cuts",
                arguments.items(Flag.CUTS),
                "set",
                arguments.settings(),
                "seeds",
                arguments.values(Flag.SEED)));
    Arrays.stream(Flag.values())
        .filter(flag -> Configuration.OPTIONS.contains(flag.id()))
        .forEach(flag -> arguments.value(flag).ifPresent(value -> overrides.put(flag.id(), value)));
    return overrides;
  }

  private static void requireSound(Configuration configuration, Path file, Console console) {
    boolean boundOnly = configuration.command().equals("bound");
    try {
      Arguments arguments =
          Arguments.parse(new SolveCommand(boundOnly), configuration.arguments(file, 1));
      new Request(arguments, console).requireSound(arguments.required(Flag.METHOD), boundOnly);
    } catch (InputException e) {
      throw new InputException(file + ": " + configuration.label() + ": " + e.getMessage(), e);
    }
  }
}
