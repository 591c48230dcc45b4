package org.layercut.app;

import java.nio.file.Path;
import org.layercut.app.plot.Picture;
import org.layercut.app.report.Cell;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.SolutionFile;
import org.layercut.instances.Verdict;
import org.layercut.instances.io.OutputFile;

/** The command {@code plot}. */
final class PlotCommand implements Command {

  @Override
  public Usage usage() {
    return new Usage(
        "plot",
        "FILE [SOLUTION] --output X.svg",
        1,
        2,
        "An instance, a solution, or the LP solution of --method",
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
    Picture picture = Picture.of(loaded.instance());
    if (arguments.files().size() == 2) {
      OutputFile.write(file, solution(picture, loaded.instance(), arguments.files().get(1)));
    } else if (arguments.has(Flag.METHOD)) {
      OutputFile.write(
          file,
          relaxation(
              picture,
              LpPoint.of(
                  loaded.instance(),
                  loaded.options().withMethod(arguments.required(Flag.METHOD)))));
    } else {
      OutputFile.write(file, picture.instance());
    }
    return Cli.OK;
  }

  private static String relaxation(Picture picture, LpPoint point) {
    return picture.fractional(point.links(), point.caption());
  }

  private static String solution(Picture picture, Instance instance, Path file) {
    SolutionFile stored = SolutionFile.read(file, instance);
    Verdict verdict = stored.check(instance);
    if (!verdict.feasible()) {
      throw new InputException(
          file
              + ": is no solution of "
              + instance.name()
              + ": "
              + verdict.violation().orElseThrow());
    }
    return picture.solution(stored.solution(), "cost " + Cell.brief(verdict.cost()));
  }
}
