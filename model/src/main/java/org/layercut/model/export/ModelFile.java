package org.layercut.model.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.layercut.instances.InputException;
import org.layercut.instances.io.OutputFile;
import org.layercut.model.Program;
import org.layercut.model.Rows;
import org.layercut.separation.Row;

/** Writes a program in the format that a file's extension names, with exact digits. */
public final class ModelFile {
  private static final Pattern ILLEGAL = Pattern.compile("[^\\w.]");

  /** What readers would take for a number or a keyword. */
  private static final Pattern MISREAD =
      Pattern.compile(
          "(?i)|[\\d.].*|e\\d.*|inf|infinity|free|end|st|s\\.t\\.|subject|bounds?|gen|generals?|integers?|bin|binary|binaries|semis?|sos|(min|max)(imize|imum)?");

  /** COIN-OR's reader takes 100 characters. */
  private static final int LONGEST_NAME = 90;

  private ModelFile() {}

  /** Fails before any work is done if the file cannot take a model. */
  public static void requireWritable(Path file) {
    if (!OutputFile.hasExtension(file, ".lp") && !OutputFile.hasExtension(file, ".mps")) {
      throw new InputException(file + ": the name must end in .lp or .mps");
    }
    OutputFile.requireWritable(file);
  }

  public static void write(Program given, List<String> comments, Path file) {
    Program program = plain(given);
    requireWritable(file);
    boolean lp = OutputFile.hasExtension(file, ".lp");
    OutputFile.write(
        file,
        out -> {
          for (String comment : comments) {
            out.write((lp ? "\\ " : "* ") + comment.replaceAll("[^ -~]", "?") + "\n");
          }
          if (lp) {
            LpFormat.write(program, out);
          } else {
            MpsFormat.write(program, out);
          }
        });
  }

  /** The same program with legal, distinct names, and rows that are equations or have one side. */
  private static Program plain(Program program) {
    Set<String> taken = new HashSet<>();
    String[] names =
        Arrays.stream(program.names()).map(name -> legal(name, taken)).toArray(String[]::new);
    taken.clear();
    taken.add("cost");
    List<Row> rows = new ArrayList<>();
    for (Row row : program.rows()) {
      boolean low = Double.isFinite(row.lower());
      boolean high = Double.isFinite(row.upper());
      if (low && high && row.lower() != row.upper()) {
        rows.add(
            Rows.between(row, row.lower(), Double.POSITIVE_INFINITY)
                .named(legal(row.family() + "_low", taken)));
        rows.add(
            Rows.between(row, Double.NEGATIVE_INFINITY, row.upper())
                .named(legal(row.family() + "_high", taken)));
      } else if (low || high) {
        rows.add(row.named(legal(row.family(), taken)));
      }
    }
    return new Program(
        program.costs(), program.lower(), program.upper(), program.integer(), names, rows);
  }

  private static String legal(String name, Set<String> taken) {
    String stem = ILLEGAL.matcher(name).replaceAll("_");
    stem = stem.substring(0, Math.min(LONGEST_NAME, stem.length()));
    stem = MISREAD.matcher(stem).matches() ? "_" + stem : stem;
    String free = stem;
    for (int copy = 2; !taken.add(free); copy++) {
      free = stem + "." + copy;
    }
    return free;
  }
}
