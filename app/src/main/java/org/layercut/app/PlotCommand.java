package org.layercut.app;

import java.nio.file.Path;
import org.layercut.app.plot.RoutePicture;
import org.layercut.app.report.Cell;
import org.layercut.instances.InputException;
import org.layercut.instances.Route;
import org.layercut.instances.SolutionFile;
import org.layercut.instances.Verdict;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.Result;
import org.layercut.solver.pdtsp.FormulationModel;

/** The command {@code plot}. */
final class PlotCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "plot",
        "FILE [SOLUTION] --output X.svg",
        1,
        2,
        "An instance, a route with its loads, or the LP solution of --method",
        Flag.common(Flag.METHOD));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Path file =
        arguments
            .output()
            .filter(path -> OutputFile.hasExtension(path, ".svg"))
            .orElseThrow(
                () -> new InputException("plot needs --output with a name that ends in .svg"));
    if (arguments.files().size() == 2 && arguments.has(Flag.METHOD)) {
      throw new InputException("plot takes a SOLUTION or a --method, not both");
    }
    Request.Loaded loaded = new Request(arguments, console).load(arguments.files().get(0));
    PdtspInstance instance = (PdtspInstance) loaded.instance();
    RoutePicture picture = new RoutePicture(instance);
    if (arguments.files().size() == 2) {
      SolutionFile stored = SolutionFile.read(arguments.files().get(1), instance);
      Verdict verdict = stored.check(instance);
      verdict
          .violation()
          .ifPresent(
              cause -> {
                throw new InputException(
                    arguments.files().get(1)
                        + ": is no solution of "
                        + instance.name()
                        + ": "
                        + cause);
              });
      OutputFile.write(
          file, picture.route((Route) stored.solution(), "cost " + Cell.brief(verdict.cost())));
    } else if (arguments.has(Flag.METHOD)) {
      try (FormulationModel model =
          FormulationModel.of(
              instance, loaded.options().withMethod(arguments.required(Flag.METHOD)))) {
        Result bound = model.bound();
        if (model.fractionalArcs().isEmpty()) {
          throw new InputException(
              "there is no LP solution to plot: the status is " + bound.status().id());
        }
        OutputFile.write(
            file,
            picture.fractional(
                model.fractionalArcs(),
                bound.method()
                    + " LP "
                    + Decimals.fixed(bound.lowerBound().orElse(0), 2)
                    + (bound.converged().orElseThrow() ? "" : ", not converged")));
      }
    } else {
      OutputFile.write(file, picture.precedences());
    }
    return Cli.OK;
  }
}
