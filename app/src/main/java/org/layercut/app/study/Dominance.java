package org.layercut.app.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.app.report.Cell;
import org.layercut.app.report.RoundOff;
import org.layercut.app.report.Table;

/** Which bound is at least as strong as which on the data. Only converged runs count. */
final class Dominance {

  private Dominance() {}

  static Table table(Study study) {
    List<Column> columns = study.columns(true);
    int size = columns.size();
    int[][] stronger = new int[size][size];
    for (Subject subject : study.subjects()) {
      double[] bounds =
          columns.stream()
              .mapToDouble(
                  column ->
                      subject.runs(column).stream()
                          .filter(StoredRun::solved)
                          .mapToDouble(StoredRun::bound)
                          .max()
                          .orElse(Double.NaN))
              .toArray();
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          stronger[a][b] += RoundOff.isAbove(bounds[a], bounds[b]) ? 1 : 0;
        }
      }
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      int a = k;
      IntPredicate dominates = b -> stronger[a][b] > 0 && stronger[b][a] == 0;
      List<Cell> cells = new ArrayList<>(Cell.texts(columns.get(a).label()));
      IntStream.range(0, size)
          .forEach(
              b ->
                  cells.add(
                      new Cell(
                          a == b ? "" : String.valueOf(stronger[a][b]), true, dominates.test(b))));
      rows.add(cells);
    }
    return new Table(
        "Dominance of the bounds",
        Stream.concat(Stream.of("stronger than"), columns.stream().map(Column::label)).toList(),
        rows,
        List.of(
            "The instances on which the row's converged bound is above the column's. Marked where the row dominates: it is sometimes above and never below."));
  }
}
