package org.layercut.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.layercut.app.experiment.PlannedRun;
import org.layercut.app.experiment.Reproduction;
import org.layercut.app.experiment.ResultFolder;
import org.layercut.app.experiment.Shard;
import org.layercut.app.report.Cell;
import org.layercut.app.report.Format;
import org.layercut.app.report.Table;
import org.layercut.app.study.Comparison;
import org.layercut.app.study.Study;
import org.layercut.app.study.Warnings;
import org.layercut.instances.InputException;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;

/**
 * The command {@code reproduce}: {@code run} on a paper's experiments, and its figures beside ours.
 */
final class ReproduceCommand implements Command {
  /** The papers allow hours for each run. */
  private static final String DEFAULT_LIMIT = "10";

  @Override
  public Usage usage() {
    return new Usage(
        "reproduce",
        "PAPER --data FOLDER",
        0,
        1,
        "A paper's tables and figures beside ours; without PAPER, a list",
        List.of(
            Flag.DATA,
            Flag.TABLES,
            Flag.SHARD,
            Flag.TIME_LIMIT,
            Flag.THREADS,
            Flag.FORMAT,
            Flag.OUTPUT,
            Flag.QUIET));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Output output = new Output(arguments, Optional.empty(), console);
    List<Reproduction> all = Reproduction.all();
    if (arguments.operands().isEmpty()) {
      output.print(
          new Table(
              "",
              List.of("paper", "table", "what"),
              all.stream()
                  .map(each -> Cell.texts(each.paper(), each.name(), each.title()))
                  .toList(),
              List.of()));
      return Cli.OK;
    }
    String paper =
        Names.choose("paper", arguments.operands().get(0), all, Reproduction::paper).paper();
    List<Reproduction> own = all.stream().filter(each -> each.paper().equals(paper)).toList();
    List<Reproduction> chosen =
        arguments.has(Flag.TABLES)
            ? arguments.items(Flag.TABLES).stream()
                .map(name -> Names.choose("table", name, own, Reproduction::name))
                .distinct()
                .toList()
            : own;
    Path data = Arguments.path(arguments.required(Flag.DATA));
    if (!Files.isDirectory(data)) {
      throw new InputException(data + ": is no folder");
    }
    String limit =
        Decimals.exact(Request.timeLimit(arguments.value(Flag.TIME_LIMIT).orElse(DEFAULT_LIMIT)));
    Path folder = Arguments.path(arguments.value(Flag.OUTPUT).orElse(paper + ".results"));
    List<Table> tables = new ArrayList<>();
    int status = Cli.OK;
    for (Reproduction each : chosen) {
      try {
        if (!console.cancellation().isCancelled()) {
          tables.addAll(remake(each, data, limit, folder, arguments, console, output.format()));
        }
      } catch (InputException e) {
        // Missing instances cost only their own table.
        console.complain(e);
        status = Cli.BAD_INPUT;
      }
    }
    output.print(
        tables.isEmpty()
            ? ""
            : output
                .format()
                .render(output.format() == Format.CSV ? List.of(joined(tables)) : tables));
    return status;
  }

  /** Each budget has a folder of its own, so that runs resume and never mix. */
  private static List<Table> remake(
      Reproduction each,
      Path data,
      String limit,
      Path folder,
      Arguments arguments,
      Console console,
      Format format) {
    Optional<String> threads = arguments.value(Flag.THREADS);
    Path results =
        OutputFile.createFolder(
            OutputFile.createFolder(folder)
                .resolve(
                    each.name()
                        + "-"
                        + limit
                        + "s"
                        + threads
                            .map(count -> "-" + count.replaceAll("\\W", "") + "t")
                            .orElse("")));
    Path file = results.resolve(each.name() + ".toml");
    OutputFile.write(file, each.experiment());
    Map<String, Object> overrides = new HashMap<>(Map.of(Flag.TIME_LIMIT.id(), limit));
    threads.ifPresent(count -> overrides.put(Flag.THREADS.id(), count));
    List<PlannedRun> jobs =
        arguments
            .value(Flag.SHARD)
            .map(Shard::parse)
            .orElse(Shard.ALL)
            .select(RunCommand.read(file, overrides, console).jobs(Optional.of(data), results));
    int done;
    try (ResultFolder stored = new ResultFolder(results)) {
      RunCommand.sweep(stored, jobs, arguments, console);
      done = jobs.size() - stored.missing(jobs).size();
    }
    if (done == 0) {
      return List.of();
    }
    List<Comparison.Entry> entries = Comparison.Entry.parse(each.cells());
    Study study = Study.read(List.of(results), Comparison.statistics(entries));
    Warnings.of(study).forEach(warning -> console.say("layercut: WARNING: " + warning));
    return List.of(
        Comparison.table(
            each.name() + ": " + each.title(),
            study,
            entries,
            format == Format.CSV || format == Format.JSON,
            done
                + " of "
                + jobs.size()
                + " runs of at most "
                + limit
                + " s each are in "
                + results
                + "."));
  }

  /** One flat table is what a spreadsheet can take. */
  private static Table joined(List<Table> tables) {
    return new Table(
        "",
        Stream.concat(Stream.of("table"), tables.get(0).header().stream()).toList(),
        tables.stream()
            .flatMap(
                table ->
                    table.rows().stream()
                        .map(
                            row ->
                                Stream.concat(
                                        Stream.of(Cell.text(table.title().split(":", 2)[0])),
                                        row.stream())
                                    .toList()))
            .toList(),
        List.of());
  }
}
