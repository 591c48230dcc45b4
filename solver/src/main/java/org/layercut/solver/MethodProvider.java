package org.layercut.solver;

import java.util.List;
import java.util.ServiceLoader;
import org.layercut.instances.Api;

/** A source of methods, found through {@link ServiceLoader}. */
@Api
public interface MethodProvider {
  List<Method> methods();
}
