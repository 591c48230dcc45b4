package org.layercut.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

/** The LP-gap table: a row per instance, gap and seconds per method, and means per group. */
public final class GapReport {
  private final List<GapRow> rows;
  private final List<String> methods;
  private final boolean exact;

  /** With {@code exact}, for programs: all digits, and columns in place of marks. */
  public GapReport(List<GapRow> rows, boolean exact) {
    this.rows = rows;
    this.exact = exact;
    methods =
        rows.stream().flatMap(row -> row.bounds().stream()).map(Result::method).distinct().toList();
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
        methods.stream()
            .map(
                method ->
                    members.stream()
                        .flatMapToDouble(
                            row ->
                                row.bound(method).stream()
                                    .flatMapToDouble(bound -> row.gap(bound).stream()))
                        .average())
            .toList();
    double least = gaps.stream().flatMapToDouble(OptionalDouble::stream).min().orElse(0);
    List<Cell> cells = new ArrayList<>(start);
    for (int m = 0; m < methods.size(); m++) {
      String method = methods.get(m);
      List<Result> results = members.stream().flatMap(row -> row.bound(method).stream()).toList();
      boolean converged = results.stream().allMatch(result -> result.converged().orElse(true));
      Cell gap =
          Cell.number(
              gaps.get(m),
              value ->
                  exact
                      ? Decimals.exact(value)
                      : (converged ? "" : "<") + Decimals.fixed(value, 2));
      boolean infeasible =
          results.stream().anyMatch(result -> result.status() == Status.INFEASIBLE);
      cells.add(
          new Cell(
              infeasible ? "infeasible" : gap.text(),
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
        cells.add(Cell.text(results.isEmpty() ? "" : String.valueOf(converged)));
      }
    }
    return cells;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Gaps are in percent of the reference, with the bound rounded up where costs are integers; the least of a row is marked.");
    if (rows.stream()
        .flatMap(row -> row.bounds().stream())
        .anyMatch(result -> !result.converged().orElse(true))) {
      notes.add(
          "A gap after < is from a run that was stopped: the method's own gap is at most that.");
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
    rows.stream()
        .flatMap(row -> row.bounds().stream())
        .flatMap(result -> result.variant().stream())
        .distinct()
        .forEach(variant -> notes.add("Variant: " + variant + "."));
    List<String> published =
        rows.stream()
            .flatMap(row -> row.bounds().stream())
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
