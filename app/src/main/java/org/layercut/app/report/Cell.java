package org.layercut.app.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.layercut.instances.support.Decimals;

/**
 * One entry of a {@link Table}.
 *
 * @param numeric whether it is a figure of ours, which is set flush right and needs no guard in CSV
 * @param best whether it is marked as the best of its row
 */
public record Cell(String text, boolean numeric, boolean best) {
  private static final MathContext BRIEF = new MathContext(10);

  public static Cell text(String text) {
    return new Cell(text, false, false);
  }

  public static List<Cell> texts(String... texts) {
    return Arrays.stream(texts).map(Cell::text).toList();
  }

  public static Cell number(String digits) {
    return new Cell(digits, true, false);
  }

  /** An empty cell for a value that is not known. */
  public static Cell number(OptionalDouble value, DoubleFunction<String> digits) {
    return number(value.isPresent() ? digits.apply(value.getAsDouble()) : "");
  }

  /** Ten digits, for people; whole numbers in full. */
  public static String brief(double value) {
    return Decimals.exact(
        Decimals.isWhole(value) ? value : BigDecimal.valueOf(value).round(BRIEF).doubleValue());
  }
}
