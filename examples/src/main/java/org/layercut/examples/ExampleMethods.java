package org.layercut.examples;

import java.util.List;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.pdtsp.FormulationMethod;

/**
 * Puts {@link Mtz} with its cuts, and {@link PositionPath}, into the catalogue. The jar names this
 * class in META-INF/services.
 */
public final class ExampleMethods implements MethodProvider {
  @Override
  public List<Method> methods() {
    return List.of(
        FormulationMethod.of(
            "mtz",
            "Positions as in Miller, Tucker and Zemlin",
            "layercut's examples",
            new Mtz(),
            TwoCycleCuts.FAMILY),
        PositionPath.METHOD);
  }
}
