package org.layercut.instances.io;

import java.util.Optional;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.support.Settings;

/** One file format of instances. */
public interface InstanceFormat {
  /** The value of {@code --input-format}. */
  String name();

  String description();

  /**
   * Whether the file starts like this format, so that this reader's messages are the helpful ones.
   */
  boolean recognises(TextFile text);

  /** Reads the file as the given problem, or else as the one that it describes. */
  Instance read(TextFile text, Optional<Problem> problem, Settings settings);
}
