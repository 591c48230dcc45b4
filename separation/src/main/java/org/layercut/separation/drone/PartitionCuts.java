package org.layercut.separation.drone;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tolerance;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;

/**
 * The logic-based cut of Tang 2021, 4.6.3: the time is at least that of the best schedule of the
 * present choices, and nothing is asked once one of them differs. It waits until they are whole.
 *
 * @param choices binary columns
 * @param time the column of the time
 * @param unit a violation counts from a small share of this
 * @param schedule at a point with whole choices, a time that no tour with them beats; infinite if
 *     there is none
 */
public record PartitionCuts(
    int[] choices, int time, double unit, ToDoubleFunction<double[]> schedule)
    implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "benders",
          "A partition that has been scheduled gives nothing better",
          "Tang 2021, 4.6.3");

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    if (Arrays.stream(choices).anyMatch(x -> Math.abs(point[x] - Math.rint(point[x])) > 1e-6)) {
      return;
    }
    double least = schedule.applyAsDouble(point);
    boolean possible = Double.isFinite(least);
    double value = possible ? least : 1;
    RowSum row = new RowSum().add(possible ? 1 : 0, time);
    Arrays.stream(choices).forEach(x -> row.add(point[x] > 0.5 ? -value : value, x));
    double side = value * (double) (1 - Arrays.stream(choices).filter(x -> point[x] > 0.5).count());
    Row cut =
        row.atLeast(
            FAMILY, Decimals.isWhole(value) ? side : side - Tolerance.roundOff(1, Math.abs(side)));
    if (cut.lower() - cut.activity(point) > 1e-7 * (possible ? Math.max(value, unit) : 1)) {
      round.add(cut);
    }
  }
}
