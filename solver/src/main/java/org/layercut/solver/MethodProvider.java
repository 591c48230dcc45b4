package org.layercut.solver;

import java.util.List;
import java.util.ServiceLoader;
import org.layercut.instances.Api;

/** A source of methods, found through {@link ServiceLoader}. */
@Api
public interface MethodProvider {
  /**
   * The methods, each with a name that is new for its problems. It is called for every run, so it
   * should do no work. Name the class in {@code
   * META-INF/services/org.layercut.solver.MethodProvider}.
   */
  List<Method> methods();
}
