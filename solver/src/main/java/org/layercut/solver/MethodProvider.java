package org.layercut.solver;

import java.util.List;

/** A source of methods, found through {@link java.util.ServiceLoader}. */
public interface MethodProvider {
  List<Method> methods();
}
