package org.layercut.model.export;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntUnaryOperator;
import org.layercut.instances.support.Decimals;
import org.layercut.model.Program;
import org.layercut.model.backend.Sparse;
import org.layercut.separation.Row;

/** The free MPS format. Rows are equations or have one finite side. */
final class MpsFormat {
  private MpsFormat() {}

  static void write(Program program, Writer out) throws IOException {
    // COIN-OR's reader guesses at fixed columns unless it is told FREE.
    out.write("NAME layercut FREE\nROWS\n N cost\n");
    for (Row row : program.rows()) {
      out.write(
          (row.lower() == row.upper()
                  ? " E "
                  : row.lower() == Double.NEGATIVE_INFINITY ? " L " : " G ")
              + row.family()
              + "\n");
    }
    columns(program, out);
    out.write("RHS\n");
    for (Row row : program.rows()) {
      double side = row.lower() == Double.NEGATIVE_INFINITY ? row.upper() : row.lower();
      if (side != 0) {
        entry(out, "rhs", row.family(), side);
      }
    }
    out.write("BOUNDS\n");
    for (int j = 0; j < program.size(); j++) {
      String name = program.names()[j];
      if (Double.isInfinite(program.lower()[j])) {
        out.write(
            (Double.isInfinite(program.upper()[j]) ? " FR" : " MI") + " bounds " + name + "\n");
      } else if (program.lower()[j] != 0) {
        entry(out, "LO bounds", name, program.lower()[j]);
      }
      if (Double.isFinite(program.upper()[j])) {
        entry(out, "UP bounds", name, program.upper()[j]);
      } else if (Double.isFinite(program.lower()[j])) {
        // Without it, readers take an integer column for a binary one.
        out.write(" PL bounds " + name + "\n");
      }
    }
    out.write("ENDATA\n");
  }

  private static void columns(Program program, Writer out) throws IOException {
    Sparse byColumn = Sparse.columnsOf(program.rows(), IntUnaryOperator.identity(), program.size());
    out.write("COLUMNS\n");
    boolean integer = false;
    for (int j = 0; j <= program.size(); j++) {
      if (integer != (j < program.size() && program.integer()[j])) {
        integer = !integer;
        out.write(" marker 'MARKER' " + (integer ? "'INTORG'" : "'INTEND'") + "\n");
      }
      if (j < program.size()) {
        entry(out, program.names()[j], "cost", program.costs()[j]);
        for (int k = byColumn.starts()[j]; k < byColumn.starts()[j + 1]; k++) {
          entry(
              out,
              program.names()[j],
              program.rows().get(byColumn.indices()[k]).family(),
              byColumn.values()[k]);
        }
      }
    }
  }

  private static void entry(Writer out, String first, String second, double value)
      throws IOException {
    out.write(" " + first + " " + second + " " + Decimals.exact(value) + "\n");
  }
}
