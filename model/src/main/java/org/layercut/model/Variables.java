package org.layercut.model;

import java.util.Arrays;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.MemoryBudget;

/**
 * The variables of one symbol, by their subscripts. Subscripts are members of the {@link Index}es
 * that the symbol was declared over, not their labels. Where there is no variable, also outside
 * those sets, the value is 0, so sums need no special cases.
 */
@Api
public final class Variables {
  private final String symbol;
  private final int[] spans;
  private final int[] columns;

  Variables(String symbol, Index[] indices) {
    this.symbol = symbol;
    spans = Arrays.stream(indices).mapToInt(Index::span).toArray();
    double size = Arrays.stream(spans).asDoubleStream().reduce(1, (a, b) -> a * b);
    MemoryBudget.require("the table of the variables " + symbol, size * Integer.BYTES);
    if (size >= Integer.MAX_VALUE) {
      throw new InputException(
          "the variables " + symbol + " have more than 2^31 combinations of subscripts");
    }
    columns = new int[(int) size];
    Arrays.fill(columns, -1);
  }

  /**
   * One variable.
   *
   * @param subscripts one for each index
   * @return the variable, or 0 if there is none
   * @throws IllegalArgumentException if the number of subscripts is wrong
   */
  public Expression at(int... subscripts) {
    return Expression.column(column(subscripts));
  }

  /** The variable's place in a point and in a cut, or -1 if there is none. */
  public int column(int... subscripts) {
    int place = place(subscripts);
    return place < 0 ? -1 : columns[place];
  }

  /** The variable's value at a point, which has one entry per column of the model. */
  public double value(double[] point, int... subscripts) {
    int column = column(subscripts);
    return column < 0 ? 0 : point[column];
  }

  void put(int[] subscripts, int column) {
    columns[place(subscripts)] = column;
  }

  private int place(int[] subscripts) {
    if (subscripts.length != spans.length) {
      throw new IllegalArgumentException(
          symbol + " has " + spans.length + " subscripts, not " + subscripts.length);
    }
    int place = 0;
    for (int k = 0; k < spans.length; k++) {
      if (subscripts[k] < 0 || subscripts[k] >= spans[k]) {
        return -1;
      }
      place = place * spans[k] + subscripts[k];
    }
    return place;
  }
}
