package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.layercut.instances.support.Ints;
import org.layercut.separation.Row;

/**
 * Takes idle cuts and columns out of a {@link WorkingLp}. Pricing and the cut pool bring them back.
 */
final class Ageing {
  private static final int ROW_AGE = 2;
  private static final int COLUMN_AGE = 10;
  private static final int COLUMNS_PER_ROW = 3;
  private static final int FEWEST_ROWS = 10;

  /** Where deleting rows costs the basis, it has to wait until this many have gone idle. */
  private static final int FEWEST_ROWS_TO_REBUILD = 200;

  private final WorkingLp lp;
  private final int ownRows;
  private final Map<Row, Integer> rowLastUsed = new HashMap<>();
  private final int[] columnLastUsed;
  private int now;

  /**
   * The rows that the LP has now are the model's own, and stay: bringing them back one by one costs
   * more than they do.
   */
  Ageing(WorkingLp lp, int columns) {
    this.lp = lp;
    ownRows = lp.rows().size();
    columnLastUsed = new int[columns];
  }

  /** Notes what the last solution used, and returns the cuts that it removed. */
  List<Row> tidy(double[] point, DualBound duals) {
    now++;
    List<Row> rows = lp.rows();
    IntPredicate slack = lp.slackRows(point);
    Ints idle = new Ints();
    for (int r = ownRows; r < rows.size(); r++) {
      Row row = rows.get(r);
      if (!slack.test(r)) {
        rowLastUsed.put(row, now);
      } else if (now - rowLastUsed.computeIfAbsent(row, key -> now) >= ROW_AGE) {
        idle.add(r);
      }
    }
    List<Row> removed = List.of();
    if (idle.size()
        >= (lp.keepsBasis() ? FEWEST_ROWS : Math.max(FEWEST_ROWS_TO_REBUILD, rows.size() / 2))) {
      removed = Arrays.stream(idle.toArray()).mapToObj(rows::get).toList();
      removed.forEach(rowLastUsed::remove);
      lp.deleteRows(idle.toArray());
    }
    if (lp.keepsBasis()) {
      tidyColumns(point, duals);
    }
    return removed;
  }

  /** Keeps the columns with the least reduced costs, and those in recent use. */
  private void tidyColumns(double[] point, DualBound duals) {
    int[] columns = lp.columns();
    for (int j : columns) {
      if (point[j] > 0 || duals.reducedCost(j) <= lp.dualTolerance()) {
        columnLastUsed[j] = now + COLUMN_AGE;
      }
    }
    int wanted = COLUMNS_PER_ROW * lp.rows().size();
    if (columns.length > wanted + wanted / 2) {
      double[] prices =
          Arrays.stream(columns)
              .mapToDouble(j -> lp.upper()[j] == 0 ? Double.MAX_VALUE : duals.reducedCost(j))
              .sorted()
              .toArray();
      lp.deleteColumns(
          j ->
              columnLastUsed[j] < now
                  && (lp.upper()[j] == 0 || duals.reducedCost(j) >= prices[wanted]));
    }
  }
}
