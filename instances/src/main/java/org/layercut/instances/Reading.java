package org.layercut.instances;

import java.nio.file.Path;
import java.util.Map;
import org.layercut.instances.io.TextFile;

/** Internal. An instance with the name of the format that it was read in. */
public record Reading(Instance instance, String format) {
  /** See {@link Instances#read(Path, ReadOptions)}. */
  public static Reading of(Path file, ReadOptions options) {
    Providers providers = Providers.load();
    options.settings().requireKnown(providers.gather(ProblemProvider::settings));
    try {
      Reading reading = new InstanceReader(providers, TextFile.read(file), options).read();
      ProblemType type = reading.instance.type();
      options.settings().allowOnly("problem " + type.id(), providers.of(type).settings());
      return reading;
    } catch (OutOfMemoryError e) {
      throw new InputException(file + ": does not fit the Java heap; raise it with -Xmx", e);
    }
  }

  /** Counts by name; none for the problem of another jar. */
  public Map<String, Object> sizes() {
    return instance instanceof BuiltInInstance own ? own.sizes() : Map.of();
  }
}
