package org.layercut.model.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.support.Decimals;
import org.layercut.model.Program;
import org.layercut.separation.Row;

/** The CPLEX LP format. Rows are equations or have one finite side. */
final class LpFormat {
  private static final int TERMS_PER_LINE = 6;

  private LpFormat() {}

  static void write(Program program, Writer out) throws IOException {
    int[] priced =
        IntStream.range(0, program.size()).filter(j -> program.costs()[j] != 0).toArray();
    out.write("Minimize\n");
    sum(
        program,
        new Row(
            "cost",
            priced,
            Arrays.stream(priced).mapToDouble(j -> program.costs()[j]).toArray(),
            0,
            0),
        out);
    out.write("\nSubject To\n");
    for (Row row : program.rows()) {
      sum(program, row, out);
      boolean atMost = row.lower() == Double.NEGATIVE_INFINITY;
      out.write(
          (atMost ? " <= " : row.lower() == row.upper() ? " = " : " >= ")
              + Decimals.exact(atMost ? row.upper() : row.lower())
              + "\n");
    }
    out.write("Bounds\n");
    for (int j = 0; j < program.size(); j++) {
      out.write(
          " "
              + bound(program.lower()[j])
              + " <= "
              + program.names()[j]
              + " <= "
              + bound(program.upper()[j])
              + "\n");
    }
    out.write("Generals\n");
    for (int j = 0; j < program.size(); j++) {
      if (program.integer()[j]) {
        out.write(" " + program.names()[j] + "\n");
      }
    }
    out.write("End\n");
  }

  private static String bound(double value) {
    return Double.isFinite(value) ? Decimals.exact(value) : value < 0 ? "-inf" : "+inf";
  }

  private static void sum(Program program, Row row, Writer out) throws IOException {
    // The format has no empty sum.
    out.write(" " + row.family() + ":" + (row.size() == 0 ? " 0 " + program.names()[0] : ""));
    for (int k = 0; k < row.size(); k++) {
      double size = Math.abs(row.coefficient(k));
      out.write(
          (k > 0 && k % TERMS_PER_LINE == 0 ? "\n  " : "")
              + (row.coefficient(k) < 0 ? " - " : " + ")
              + (size == 1 ? "" : Decimals.exact(size) + " ")
              + program.names()[row.column(k)]);
    }
  }
}
