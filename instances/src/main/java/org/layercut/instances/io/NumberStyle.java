package org.layercut.instances.io;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;

/** Tells from all the cells of a table whether its points and commas mark decimals or thousands. */
public final class NumberStyle {
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final TextFile file;
  private final char separator;
  private boolean decimalCommas;
  private boolean decimalPoints;

  /** Whether some number has a comma, or a point, that cannot be a thousands separator. */
  private boolean sureCommas;

  private boolean surePoints;

  /** By mark, the first number that was read and might be grouped by it. */
  private final Map<Character, TextFile.Line> grouped = new TreeMap<>();

  public NumberStyle(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /** The value of a cell, with either decimal mark; NaN if it is no number. */
  public static double value(String cell) {
    return Decimals.parse(cell.replace(',', '.'));
  }

  /** Takes in a cell of the table, and returns its {@link #value}. */
  public double see(String cell) {
    double value = value(cell);
    if (!Double.isNaN(value)) {
      boolean comma = cell.indexOf(',') >= 0;
      boolean point = cell.indexOf('.') >= 0;
      decimalCommas |= comma;
      decimalPoints |= point;
      sureCommas = sureCommas || (comma && !mayBeGrouped(cell));
      surePoints = surePoints || (point && !mayBeGrouped(cell));
    }
    return value;
  }

  /** Notes that a number is part of the instance. */
  public void use(String cell, int line) {
    if (mayBeGrouped(cell)) {
      grouped.putIfAbsent(cell.charAt(cell.length() - 4), new TextFile.Line(line, cell));
    }
  }

  /**
   * Once all cells are seen: refuses a number in use that has two readings, or warns of the less
   * likely one.
   */
  public void settle() {
    grouped.forEach(
        (mark, cell) -> {
          String doubt =
              Names.quote(cell.text()) + " may hold a decimal mark or a thousands separator";
          if (mark == ',' ? separator == ',' : decimalCommas) {
            throw file.error(cell.number(), doubt + "; save it without grouping");
          }
          if (mark == ','
              ? !sureCommas && (separator == '\t' || decimalPoints)
              : !surePoints && separator == ';') {
            file.warn(
                cell.number(),
                doubt + ", and is read as the former; if it is grouped, save it without grouping");
          }
        });
  }

  private static boolean mayBeGrouped(String cell) {
    int mark = cell.length() - 4;
    return mark > 0 && mark <= 4 && cell.charAt(mark) < '0' && GROUPED.matcher(cell).matches();
  }
}
