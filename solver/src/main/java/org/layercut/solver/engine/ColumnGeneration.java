package org.layercut.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;
import org.layercut.model.Model;
import org.layercut.model.backend.Backend;
import org.layercut.model.backend.LinearProgram;
import org.layercut.model.backend.SimplexProgram;
import org.layercut.model.backend.Sparse;
import org.layercut.separation.Row;

/**
 * A restricted master LP, and the loop that adds columns to it until none prices out. Its rows are
 * equations, followed by any cuts. Costs and duals are in the caller's own units.
 *
 * @param <C> what a column stands for
 */
public final class ColumnGeneration<C> implements AutoCloseable {
  /** A variable from 0 on, with its entries in the present rows. */
  public record Column<C>(C item, double cost, int[] rows, double[] entries) {}

  /** Looks for columns under the master's duals. */
  public interface Pricing<C> {
    /**
     * The columns to add; none ends the loop. {@code solved} says whether the LP reached its
     * optimum.
     */
    List<Column<C>> entering(boolean solved);
  }

  private final LinearProgram lp;
  private final double unit;
  private final int equations;
  private final List<C> items = new ArrayList<>();

  /**
   * An LP without columns, whose equations have these right sides and whose costs are of about this
   * size.
   */
  public ColumnGeneration(Backend backend, double[] sides, double typicalCost) {
    lp = backend.newLp();
    unit = Model.unit(typicalCost);
    equations = sides.length;
    lp.addRows(
        Arrays.stream(sides)
            .mapToObj(side -> new Row("master", new int[0], null, side, side))
            .toList());
  }

  public void run(Pricing<C> pricing, Deadline deadline) {
    while (true) {
      List<Column<C>> entering =
          pricing.entering(lp.solve(Integer.MAX_VALUE, deadline) == LinearProgram.Outcome.OPTIMAL);
      if (entering.isEmpty()) {
        return;
      }
      add(entering);
    }
  }

  public void add(List<Column<C>> columns) {
    int[] starts = new int[columns.size() + 1];
    for (int k = 0; k < columns.size(); k++) {
      starts[k + 1] = starts[k] + columns.get(k).rows.length;
    }
    lp.addColumns(
        columns.stream().mapToDouble(column -> column.cost / unit).toArray(),
        new double[columns.size()],
        columns.stream().mapToDouble(column -> Double.POSITIVE_INFINITY).toArray(),
        new Sparse(
            starts,
            columns.stream().flatMapToInt(column -> Arrays.stream(column.rows)).toArray(),
            columns.stream().flatMapToDouble(column -> Arrays.stream(column.entries)).toArray()));
    columns.forEach(column -> items.add(column.item));
  }

  public void addCuts(List<Row> cuts) {
    lp.addRows(cuts);
  }

  /** What the columns stand for, in their order. */
  public List<C> items() {
    return Collections.unmodifiableList(items);
  }

  public double objective() {
    return lp.objective() * unit;
  }

  public double[] values() {
    return lp.values();
  }

  public double[] duals() {
    return Arrays.stream(lp.duals()).map(y -> y * unit).toArray();
  }

  /**
   * The cuts, by their order, whose slack is basic. None where deleting them would cost the basis.
   */
  public int[] slackCuts() {
    byte[] basis = basis();
    int first = items.size() + equations;
    return IntStream.range(first, basis.length)
        .filter(k -> basis[k] == SimplexProgram.BASIC)
        .map(k -> k - first)
        .toArray();
  }

  public void deleteCuts(int[] cuts) {
    lp.deleteRows(Arrays.stream(cuts).map(cut -> equations + cut).toArray());
  }

  /**
   * Of the columns from {@code first} on that are not basic, keeps so many of the least reduced
   * cost.
   */
  public void keepCheapest(int first, long count, ToDoubleFunction<C> reducedCost) {
    if (lp instanceof SimplexProgram simplex) {
      byte[] basis = basis();
      double[] reduced = items.stream().mapToDouble(reducedCost).toArray();
      int[] dear =
          Arrays.stream(
                  Ints.sortedBy(
                      IntStream.range(first, items.size())
                          .filter(k -> basis[k] != SimplexProgram.BASIC),
                      k -> reduced[k]))
              .skip(count)
              .sorted()
              .toArray();
      if (dear.length > 0) {
        simplex.deleteColumns(dear);
      }
      for (int k = dear.length - 1; k >= 0; k--) {
        items.remove(dear[k]);
      }
    }
  }

  @Override
  public void close() {
    lp.close();
  }

  private byte[] basis() {
    return lp instanceof SimplexProgram simplex ? simplex.basis() : new byte[0];
  }
}
