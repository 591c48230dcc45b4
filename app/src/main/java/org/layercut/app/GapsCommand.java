package org.layercut.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.app.report.Format;
import org.layercut.app.report.GapReport;
import org.layercut.app.report.GapRow;
import org.layercut.app.report.Labelled;
import org.layercut.app.report.Reference;
import org.layercut.app.report.Table;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.KnownValues;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/** The command {@code gaps}: each method's bound against a reference value. */
final class GapsCommand implements Command {
  /** Without {@code --time-limit}, a reference value that has to be computed gets this long. */
  private static final double REFERENCE_SECONDS = 60;

  @Override
  public Usage usage() {
    return new Usage(
        "gaps",
        "FILE... --methods A,B,...",
        1,
        Integer.MAX_VALUE,
        "The LP-gap report",
        Flag.common(Flag.METHODS, Flag.EFFORT));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.items(Flag.METHODS).isEmpty()) {
      throw new InputException("gaps needs --methods A,B,...");
    }
    Request request = new Request(arguments, console);
    request.requireSoundBounds();
    KnownValues known = KnownValues.load();
    List<GapRow> rows = new ArrayList<>();
    try (Output output = new Output(arguments, console)) {
      try {
        return request.forEachFile(
            loaded -> {
              Instance instance = loaded.instance();
              List<MethodChoice> choices = MethodChoice.of(arguments, instance.type());
              Reference reference =
                  known
                      .find(instance)
                      .map(Reference::of)
                      .orElseGet(() -> solve(request, loaded, choices.get(0).method()));
              rows.add(
                  new GapRow(
                      instance.name(),
                      instance.hasIntegerCosts(),
                      reference,
                      new ArrayList<>(),
                      choices.get(0).label(),
                      new ArrayList<>()));
              fillLast(rows, choices, request, loaded, output);
            });
      } finally {
        if (output.format() != Format.JSON && !rows.isEmpty()) {
          print(rows, request.notRun(), arguments.has(Flag.EFFORT), output);
        }
      }
    }
  }

  /** Runs the methods for the last row. One that refuses the instance costs its own cell alone. */
  private static void fillLast(
      List<GapRow> rows,
      List<MethodChoice> choices,
      Request request,
      Request.Loaded loaded,
      Output output) {
    GapRow row = rows.get(rows.size() - 1);
    boolean json = output.format() == Format.JSON;
    List<Result> results = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (MethodChoice choice : choices) {
      boolean first = choice.equals(choices.get(0));
      if (loaded.options().cancellation().isCancelled()) {
        row.notRun().add(choice.label());
        // In JSON only the line of a bound can carry the reference.
        if (!(first && json)) {
          continue;
        }
      }
      try {
        Labelled bound = request.run(loaded, choice, Layercut::bound);
        results.add(bound.result());
        row.bounds().add(Labelled.under(bound.label(), bound.result()));
        if (first) {
          row = row.against(bound.label());
          rows.set(rows.size() - 1, row);
        }
        if (json) {
          output.printJson(row.fields(bound));
        }
      } catch (InputException e) {
        refusals.add(choice.label() + ": " + e.getMessage());
      }
    }
    if (!row.notRun().isEmpty()) {
      request.sayNotRun(String.join(", ", row.notRun()) + " on " + row.instance());
    }
    request.warnOfUnread(loaded.instance().type(), choices, results);
    if (!refusals.isEmpty()) {
      throw new InputException(String.join("; ", refusals));
    }
  }

  private static void print(List<GapRow> rows, List<Path> notRun, boolean effort, Output output) {
    boolean exact = output.format() == Format.CSV;
    GapReport report = new GapReport(rows, exact);
    Table gaps = report.table();
    List<String> notes = new ArrayList<>(gaps.notes());
    if (!notRun.isEmpty()) {
      notes.add(
          notRun.stream().map(Path::toString).collect(Collectors.joining(", ", "Not run: ", ".")));
    }
    Table table = new Table(gaps.title(), gaps.header(), gaps.rows(), notes);
    output.print(
        output
            .format()
            .render(effort && !exact ? List.of(table, report.effort()) : List.of(table)));
  }

  /**
   * The user's cuts and back end are meant for the bounds, so this run has the defaults. The
   * problem of another jar may have no exact method, or even no heuristic.
   */
  private static Reference solve(Request request, Request.Loaded loaded, String lastResort) {
    Catalogue catalogue = Catalogue.load();
    String method =
        Stream.of(Options.defaults().methodName(), "heuristic")
            .filter(name -> catalogue.has(loaded.instance().type(), name))
            .findFirst()
            .orElse(lastResort);
    Options given = loaded.options();
    Options options =
        Options.defaults()
            .withThreads(given.threads())
            .withSeed(given.seed())
            .withCancellation(given.cancellation())
            .withTimeLimit(
                Double.isFinite(given.timeLimit()) ? given.timeLimit() : REFERENCE_SECONDS);
    return Reference.of(
        request.watch(new Request.Loaded(loaded.reading(), options), method, Layercut::solve));
  }
}
