package org.layercut.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.app.report.Format;
import org.layercut.app.report.GapReport;
import org.layercut.app.report.GapRow;
import org.layercut.app.report.Reference;
import org.layercut.instances.InputException;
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
        Flag.common(Flag.METHODS));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    List<String> methods = arguments.items(Flag.METHODS);
    if (methods.isEmpty()) {
      throw new InputException("gaps needs --methods A,B,...");
    }
    Request request = new Request(arguments, console);
    methods.forEach(method -> request.requireSound(method, true));
    KnownValues known = KnownValues.load();
    List<GapRow> rows = new ArrayList<>();
    try (Output output = new Output(arguments, console)) {
      try {
        return request.forEachFile(
            loaded -> {
              Reference reference =
                  known
                      .find(loaded.instance())
                      .map(Reference::of)
                      .orElseGet(() -> solve(request, loaded, methods.get(0)));
              GapRow row =
                  new GapRow(
                      loaded.instance().name(),
                      loaded.instance().hasIntegerCosts(),
                      reference,
                      new ArrayList<>());
              rows.add(row);
              List<InputException> refusals = new ArrayList<>();
              for (int k = 0;
                  k < methods.size() && (k == 0 || !console.cancellation().isCancelled());
                  k++) {
                try {
                  Result result = request.watch(loaded, methods.get(k), Layercut::bound);
                  row.bounds().add(result);
                  if (output.format() == Format.JSON) {
                    output.printJson(row.fields(result));
                  }
                } catch (InputException e) {
                  refusals.add(new InputException(methods.get(k) + ": " + e.getMessage(), e));
                }
              }
              if (!refusals.isEmpty()) {
                throw new InputException(
                    refusals.stream().map(Throwable::getMessage).collect(Collectors.joining("; ")));
              }
            });
      } finally {
        if (output.format() != Format.JSON && !rows.isEmpty()) {
          output.print(new GapReport(rows, output.format() == Format.CSV).table());
        }
      }
    }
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
        request.watch(new Request.Loaded(loaded.instance(), options), method, Layercut::solve));
  }
}
