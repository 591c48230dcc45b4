package org.layercut.solver;

import java.util.List;
import java.util.ServiceLoader;

/** A source of methods, found through {@link ServiceLoader}. */
public interface MethodProvider {
  List<Method> methods();
}
