package org.layercut.instances.io;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** What {@code Instances} needs to read, write and generate the problems of one paper. */
public interface Family {
  /** Reads a file of another family's format, as the given problem of that family. */
  interface Source {
    Instance read(Optional<Problem> problem);
  }

  Set<Problem> problems();

  /** In the order in which they are tried on a file. */
  List<InstanceFormat> formats();

  /** The keys that define an instance. */
  List<Setting<?>> settings();

  List<Setting<?>> generatorSettings();

  Instance generate(Problem problem, Settings settings, long seed);

  /** As JSON, or in the literature's text format where there is one. */
  String write(Instance instance, boolean json);

  /** Whether the settings ask for one of these problems, whatever the file describes. */
  default boolean isImpliedBy(Settings settings) {
    return false;
  }

  /** Derives an instance from another family's; nothing if that makes no sense. */
  default Optional<Instance> derive(
      Source source, TextFile text, Optional<Problem> problem, Settings settings) {
    return Optional.empty();
  }

  /** Reads the {@code solution} object of a JSON result. */
  default Solution solution(Instance instance, JsonValue fields) {
    return new Route(fields.get("route").ids());
  }
}
