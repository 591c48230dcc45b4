package org.layercut.app;

import java.util.List;
import java.util.Map;
import org.layercut.app.report.Cell;
import org.layercut.app.report.Results;
import org.layercut.app.report.Table;
import org.layercut.instances.Instance;
import org.layercut.instances.SolutionFile;
import org.layercut.instances.Verdict;
import org.layercut.instances.support.Decimals;

/** The command {@code check}. */
final class CheckCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "check",
        "FILE SOLUTION",
        2,
        2,
        "Feasibility and cost of a JSON result or a TSPLIB tour",
        Flag.common());
  }

  @Override
  public int run(Arguments arguments, Console console) {
    try (Output output = new Output(arguments, console)) {
      Instance instance = new Request(arguments, console).load(arguments.files().get(0)).instance();
      Verdict verdict = SolutionFile.read(arguments.files().get(1), instance).check(instance);
      String cost = verdict.feasible() ? Decimals.exact(verdict.cost()) : "";
      switch (output.format()) {
        case TEXT ->
            output.print(
                Table.printable(instance.name())
                    + ": "
                    + verdict
                        .violation()
                        .map(cause -> "rejected: " + cause)
                        .orElse("feasible, cost " + cost)
                    + "\n");
        case JSON -> {
          Map<String, Object> fields = Results.head(instance.name(), instance.type());
          fields.put("feasible", verdict.feasible());
          fields.put("objective", verdict.cost());
          fields.put("violation", verdict.violation());
          output.printJson(fields);
        }
        default ->
            output.print(
                new Table(
                    "",
                    List.of("instance", "feasible", "objective", "violation"),
                    List.of(
                        List.of(
                            Cell.text(instance.name()),
                            Cell.text(String.valueOf(verdict.feasible())),
                            Cell.number(cost),
                            Cell.text(verdict.violation().orElse("")))),
                    List.of()));
      }
      return verdict.feasible() ? Cli.OK : Cli.CHECK_FAILED;
    }
  }
}
