package org.layercut.model.export;

import java.nio.file.Path;
import java.util.List;
import org.layercut.instances.InputException;
import org.layercut.instances.io.OutputFile;
import org.layercut.model.Program;

/** Writes a program in the format that a file's extension names, with exact digits. */
public final class ModelFile {
  private ModelFile() {}

  /** Fails before any work is done if the file cannot take a model. */
  public static void requireWritable(Path file) {
    if (!OutputFile.hasExtension(file, ".lp") && !OutputFile.hasExtension(file, ".mps")) {
      throw new InputException(file + ": the name must end in .lp or .mps");
    }
    OutputFile.requireWritable(file);
  }

  public static void write(Program program, List<String> comments, Path file) {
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
}
