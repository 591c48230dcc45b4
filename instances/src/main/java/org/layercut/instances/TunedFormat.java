package org.layercut.instances;

import java.util.List;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Setting;

/** Internal. A format with settings that no other reads. */
public interface TunedFormat extends InstanceFormat {
  /** The problems that have the first of them try this format before all others. */
  List<Setting<?>> ownSettings();

  /**
   * Whether such a problem can read the file. A table of sites alone suits many, but tells none.
   */
  default boolean suits(TextFile text) {
    return recognises(text);
  }
}
