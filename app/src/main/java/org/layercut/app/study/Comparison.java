package org.layercut.app.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.layercut.app.report.Cell;
import org.layercut.app.report.Table;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.Result;

/** A study's figures beside a paper's: one row for each of the paper's cells. */
public final class Comparison {
  private static final String STATISTICS = "statistics.";

  /**
   * One cell of a paper's table.
   *
   * @param instances a name, or a pattern with *, ? and [a-z], whose runs are averaged
   * @param measure what is read from each run
   * @param paper its figure, if it has one
   * @param same whether these are the paper's own instances
   */
  public record Entry(String instances, String label, String measure, String paper, boolean same) {
    /** From a file of the columns instances, label, measure, paper and same. */
    public static List<Entry> parse(String csv) {
      return csv.lines()
          .skip(1)
          .filter(line -> !line.isBlank())
          .map(line -> line.split(",", -1))
          .map(f -> new Entry(f[0], f[1], f[2], f[3], f[4].equals("yes")))
          .toList();
    }

    public boolean matches(String instance) {
      return instance.matches(
          instances.replace(".", "\\.").replace("+", "\\+").replace("?", ".").replace("*", ".*"));
    }
  }

  private Comparison() {}

  /** The statistics that the study has to keep. */
  public static Set<String> statistics(List<Entry> entries) {
    return entries.stream()
        .map(Entry::measure)
        .filter(measure -> measure.startsWith(STATISTICS))
        .map(measure -> measure.substring(STATISTICS.length()))
        .collect(Collectors.toSet());
  }

  /**
   * With {@code exact}, for programs: more digits, and no marks. Cells without a run are left out.
   */
  public static Table table(
      String title, Study study, List<Entry> entries, boolean exact, String budget) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Entry entry : entries) {
      List<StoredRun> runs = new ArrayList<>();
      List<OptionalDouble> values = new ArrayList<>();
      for (Subject subject : study.subjects()) {
        if (!entry.matches(subject.name())) {
          continue;
        }
        for (StoredRun run : subject.runs()) {
          if (run.label().equals(entry.label)) {
            runs.add(run);
            values.add(measure(entry.measure, subject, run));
          }
        }
      }
      if (!runs.isEmpty()) {
        rows.add(row(entry, runs, values, exact));
      }
    }
    return new Table(
        title,
        List.of(
            "instances",
            "method",
            "measure",
            "ours",
            "paper",
            "same instances",
            "runs",
            "with a value",
            "finished",
            "helped"),
        rows,
        List.of(
            budget,
            "A figure is the mean over the runs that have a value, and solved is a count. Gaps are in percent. Finished means converged or proved; helped, that another method supplied the solution or the bound."));
  }

  private static List<Cell> row(
      Entry entry, List<StoredRun> runs, List<OptionalDouble> values, boolean exact) {
    DoubleSummaryStatistics known =
        values.stream().flatMapToDouble(OptionalDouble::stream).summaryStatistics();
    boolean count = entry.measure.equals("solved");
    return List.of(
        Cell.text(entry.instances),
        Cell.text(entry.label),
        Cell.text(entry.measure),
        Cell.number(
            known.getCount() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(count ? known.getSum() : known.getAverage()),
            value -> exact || count ? Cell.brief(value) : Decimals.fixed(value, 2)),
        Cell.number(entry.paper),
        Cell.text(entry.same ? "yes" : "no"),
        number(runs.size()),
        number(known.getCount()),
        number(runs.stream().filter(StoredRun::solved).count()),
        number(runs.stream().filter(run -> !run.help().isEmpty()).count()));
  }

  private static Cell number(long value) {
    return Cell.number(Long.toString(value));
  }

  private static OptionalDouble measure(String name, Subject subject, StoredRun run) {
    Result result = run.result();
    return switch (name) {
      case "gap" -> subject.gaps().gap(result);
      case "excess" ->
          subject.gaps().reference().value().stream()
              .flatMap(
                  best ->
                      result.objective().stream().flatMap(own -> Result.gap(best, own).stream()))
              .map(gap -> 0 - gap)
              .findFirst();
      case "open-gap" -> result.gap();
      case "objective" -> result.objective();
      case "bound" -> result.lowerBound();
      case "seconds" -> OptionalDouble.of(result.seconds());
      case "nodes" -> run.nodes();
      case "solved" -> OptionalDouble.of(run.solved() ? 1 : 0);
      default -> {
        if (!name.startsWith(STATISTICS)) {
          throw new IllegalArgumentException("unknown measure " + name);
        }
        yield result.statistics().get(name.substring(STATISTICS.length())) instanceof Double value
            ? OptionalDouble.of(value)
            : OptionalDouble.empty();
      }
    };
  }
}
