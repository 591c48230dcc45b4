package org.layercut.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.layercut.app.experiment.Configuration;
import org.layercut.app.experiment.Experiment;
import org.layercut.app.experiment.PlannedRun;
import org.layercut.app.experiment.ResultFolder;
import org.layercut.app.experiment.Shard;
import org.layercut.app.experiment.Slurm;
import org.layercut.app.experiment.Sweep;
import org.layercut.app.report.Table;
import org.layercut.instances.InputException;
import org.layercut.instances.io.TextFile;

/**
 * The command {@code run}. Limits and settings come from the experiment alone, so that its file is
 * the whole record.
 */
final class RunCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "run",
        "EXPERIMENT [--output FOLDER]",
        1,
        1,
        "The runs of an experiment that its result folder lacks",
        List.of(Flag.DATA, Flag.SHARD, Flag.SLURM, Flag.TASKS, Flag.OUTPUT, Flag.QUIET));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Path file = arguments.files().get(0);
    Experiment experiment = Experiment.read(file);
    experiment
        .configurations()
        .forEach(configuration -> requireSound(configuration, file, console));
    if (arguments.has(Flag.SLURM) ? arguments.has(Flag.SHARD) : arguments.has(Flag.TASKS)) {
      throw new InputException("--tasks goes with --slurm, and --shard without it");
    }
    Shard shard = arguments.value(Flag.SHARD).map(Shard::parse).orElse(Shard.ALL);
    Path results =
        Arguments.path(arguments.value(Flag.OUTPUT).orElse(TextFile.stem(file) + ".results"));
    Optional<Path> data = arguments.value(Flag.DATA).map(Arguments::path);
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
        int tasks =
            (int)
                Math.min(
                    jobs.size(),
                    arguments
                        .whole(Flag.TASKS, 1, Integer.MAX_VALUE)
                        .orElse((long) Slurm.MOST_TASKS));
        console
            .out()
            .println(Slurm.submit(Slurm.script(experiment, jobs.size(), tasks, words), results));
      } else if (!complete) {
        new Sweep(
                folder,
                console.cancellation(),
                arguments.has(Flag.QUIET) ? line -> {} : console::say,
                console.out()::println)
            .run(jobs);
      }
      console
          .out()
          .println(
              (jobs.size() - folder.missing(jobs).size())
                  + " of "
                  + jobs.size()
                  + " runs are in "
                  + Table.printable(results.toString()));
    }
    return Cli.OK;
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
