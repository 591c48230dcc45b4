package org.layercut.instances.inventory;

import java.util.stream.Collectors;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.io.TextFile;

/**
 * The files of Archetti, Bertazzi, Laporte and Speranza 2007, recognised only to say why they are
 * not read.
 */
final class ArchettiFormat implements InstanceFormat {
  @Override
  public String name() {
    return "archetti";
  }

  @Override
  public String description() {
    return "Inventory routing with stock limits: recognised and refused";
  }

  /** A header of three or four numbers, the supplier's six, and a client's eight. */
  @Override
  public boolean recognises(TextFile text) {
    return text.numericStart(3).stream()
        .map(words -> String.valueOf(words.length))
        .collect(Collectors.joining(" "))
        .matches("[34] 6 8");
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    throw text.error(
        1,
        "Archetti's files describe another problem, with stock limits at the clients and a supplier's own stock; irp and cirp have neither");
  }
}
