package org.layercut.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

/** The LP-gap table: a row per instance, gap and seconds per method, and means per group. */
public final class GapReport {
  private final List<GapRow> rows;
  private final List<String> methods;
  private final Map<String, Effort> efforts = new LinkedHashMap<>();
  private final boolean exact;

  /** With {@code exact}, for programs: all digits, columns in place of marks, and the effort. */
  public GapReport(List<GapRow> rows, boolean exact) {
    this.rows = rows;
    this.exact = exact;
    methods =
        rows.stream()
            .flatMap(
                row ->
                    Stream.concat(row.bounds().stream().map(Result::method), row.notRun().stream()))
            .distinct()
            .toList();
    methods.forEach(method -> efforts.put(method, new Effort(results(rows, method).stream())));
  }

  public Table table() {
    List<String> header = new ArrayList<>(List.of("instance", "reference", "origin", "proved"));
    for (String method : methods) {
      header.addAll(
          exact
              ? List.of(
                  method + " gap", method + " seconds", method + " bound", method + " converged")
              : List.of(method, "s"));
    }
    if (exact) {
      efforts.forEach(
          (method, effort) ->
              Stream.concat(Stream.of("gap at least", "closed"), effort.header())
                  .forEach(name -> header.add(method + " " + name)));
    }
    List<List<Cell>> lines = new ArrayList<>(rows.stream().map(this::line).toList());
    Map<String, List<GapRow>> groups =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> Groups.of(row.instance()), LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (group, members) -> {
          if (members.size() > 1) {
            lines.add(mean("mean " + group, members));
          }
        });
    if (groups.size() > 1) {
      lines.add(mean("mean of all", rows));
    }
    return new Table("", header, lines, notes());
  }

  /** A line for each bound: its gap beside the size of its model and the work that it took. */
  public Table effort() {
    Effort effort = new Effort(bounds());
    List<List<Cell>> lines = new ArrayList<>();
    for (GapRow row : rows) {
      for (String method : methods) {
        row.bound(method)
            .ifPresent(
                bound ->
                    lines.add(
                        Stream.concat(
                                Stream.of(
                                    Cell.text(row.instance()),
                                    Cell.text(method),
                                    Cell.number(gapText(List.of(row), method)),
                                    closed(List.of(row), method)),
                                effort.cells(List.of(bound)))
                            .toList()));
      }
    }
    return new Table(
        "Size and effort",
        Stream.concat(Stream.of("instance", "method", "gap", "closed"), effort.header()).toList(),
        lines,
        List.of(
            "Closed is the share in percent of the first method's gap, if that converged; after > it is at least that.",
            "Rows and nonzeros are without cuts. A diagram counts as a layered graph, and the iterations of its dual as rounds."));
  }

  private List<Cell> line(GapRow row) {
    Reference reference = row.reference();
    Cell value =
        reference.value().isEmpty() && reference.proved()
            ? Cell.number("infeasible")
            : Cell.number(reference.value(), exact ? Decimals::exact : Cell::brief);
    return cells(
        List.of(
            Cell.text(row.instance()),
            value,
            Cell.text(reference.origin()),
            Cell.text(reference.proved() ? "yes" : "no")),
        List.of(row));
  }

  /**
   * Only instances on which every method has a gap count, so that the means compare like with like.
   */
  private List<Cell> mean(String label, List<GapRow> members) {
    List<GapRow> complete =
        members.stream()
            .filter(
                row ->
                    methods.stream()
                        .allMatch(
                            method ->
                                row.bound(method)
                                    .filter(bound -> row.gap(bound).isPresent())
                                    .isPresent()))
            .toList();
    return cells(Cell.texts(label + " (" + complete.size() + ")", "", "", ""), complete);
  }

  private List<Cell> cells(List<Cell> start, List<GapRow> members) {
    List<OptionalDouble> gaps =
        methods.stream().map(method -> average(members, method, GapRow::gap)).toList();
    double least = gaps.stream().flatMapToDouble(OptionalDouble::stream).min().orElse(0);
    List<Cell> cells = new ArrayList<>(start);
    for (int m = 0; m < methods.size(); m++) {
      String method = methods.get(m);
      List<Result> results = results(members, method);
      cells.add(
          new Cell(
              gapText(members, method),
              true,
              methods.size() > 1 && gaps.get(m).orElse(Double.NaN) <= least + 1e-6));
      cells.add(
          Cell.number(
              results.stream().mapToDouble(Result::seconds).average(),
              seconds -> Decimals.fixed(seconds, exact ? 4 : 2)));
      if (exact) {
        cells.add(
            Cell.number(
                results.size() == 1 ? results.get(0).lowerBound() : OptionalDouble.empty(),
                Decimals::exact));
        cells.add(Cell.text(results.isEmpty() ? "" : String.valueOf(converged(members, method))));
      }
    }
    if (exact) {
      efforts.forEach(
          (method, effort) -> {
            cells.add(Cell.number(average(members, method, GapRow::leastGap), Decimals::exact));
            cells.add(closed(members, method));
            effort.cells(results(members, method)).forEach(cells::add);
          });
    }
    return cells;
  }

  private String gapText(List<GapRow> members, String method) {
    if (results(members, method).stream().anyMatch(bound -> bound.status() == Status.INFEASIBLE)) {
      return "infeasible";
    }
    if (!exact && members.stream().anyMatch(row -> row.notRun().contains(method))) {
      return "not run";
    }
    OptionalDouble least = average(members, method, GapRow::leastGap);
    String mark =
        converged(members, method)
            ? ""
            : least.isPresent() ? Decimals.fixed(least.getAsDouble(), 2) + ".." : "<";
    return marked(mark, average(members, method, GapRow::gap)).text();
  }

  private Cell closed(List<GapRow> members, String method) {
    return marked(converged(members, method) ? "" : ">", GapRow.closed(members, method));
  }

  private Cell marked(String mark, OptionalDouble percent) {
    return Cell.number(
        percent, value -> exact ? Decimals.exact(value) : mark + Decimals.fixed(value, 2));
  }

  /** Empty unless each of the rows has the figure. */
  private static OptionalDouble average(
      List<GapRow> members, String method, BiFunction<GapRow, Result, OptionalDouble> figure) {
    double[] values =
        members.stream()
            .flatMap(row -> row.bound(method).map(bound -> figure.apply(row, bound)).stream())
            .flatMapToDouble(OptionalDouble::stream)
            .toArray();
    return values.length < members.size()
        ? OptionalDouble.empty()
        : Arrays.stream(values).average();
  }

  private static boolean converged(List<GapRow> members, String method) {
    return results(members, method).stream().allMatch(result -> result.converged().orElse(true));
  }

  private static List<Result> results(List<GapRow> members, String method) {
    return members.stream().flatMap(row -> row.bound(method).stream()).toList();
  }

  private Stream<Result> bounds() {
    return rows.stream().flatMap(row -> row.bounds().stream());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Gaps are in percent of the reference, with the bound rounded up where costs are integers; the least of a row is marked.");
    Set<Boolean> bracketed =
        rows.stream()
            .flatMap(
                row ->
                    row.bounds().stream()
                        .filter(result -> !result.converged().orElse(true))
                        .map(result -> row.leastGap(result).isPresent()))
            .collect(Collectors.toSet());
    if (bracketed.contains(false)) {
      notes.add(
          "A gap after < is from a run that was stopped: the method's own gap is at most that.");
    }
    if (bracketed.contains(true)) {
      notes.add(
          "A gap a..b is from a run that was stopped: b is from its bound, and a from an upper estimate of its LP's value.");
    }
    if (rows.stream().anyMatch(row -> row.bounds().stream().anyMatch(row::lacksScale))) {
      notes.add(
          "A bound under a reference of 0 has no gap in percent, and its instance is in no mean.");
    }
    rows.stream()
        .map(GapRow::reference)
        .map(reference -> "Origin " + reference.origin() + ": " + reference.source() + ".")
        .distinct()
        .forEach(notes::add);
    bounds()
        .flatMap(result -> result.variant().stream())
        .distinct()
        .forEach(variant -> notes.add("Variant: " + variant + "."));
    bounds()
        .flatMap(result -> result.warnings().stream())
        .distinct()
        .forEach(warning -> notes.add("Warning: " + warning + "."));
    List<String> published =
        bounds()
            .filter(result -> result.recipe().asPublished())
            .map(Result::method)
            .distinct()
            .toList();
    if (!published.isEmpty()) {
      notes.add("As published: " + String.join(", ", published) + ".");
    }
    return notes;
  }
}
