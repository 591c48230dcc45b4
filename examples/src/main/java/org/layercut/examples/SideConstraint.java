package org.layercut.examples;

import com.google.ortools.linearsolver.MPConstraint;
import java.nio.file.Path;
import org.layercut.instances.Instance;
import org.layercut.solver.Layercut;
import org.layercut.solver.OpenModel;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/** Adds a row to a formulation's MPSolver model: two nodes have to be neighbours on the route. */
public final class SideConstraint {
  private SideConstraint() {}

  /** Takes a file and the ids of the two nodes. */
  public static void main(String[] args) {
    System.out.println(
        withNeighbours(
            Layercut.read(Path.of(args[0])), Integer.parseInt(args[1]), Integer.parseInt(args[2])));
  }

  static Result withNeighbours(Instance instance, int a, int b) {
    try (OpenModel model = Layercut.model(instance, Options.method("cutr-star"))) {
      MPConstraint row = model.solver().makeConstraint(1, 1, "neighbours");
      model.variable("x", a, b).ifPresent(x -> row.setCoefficient(x, 1));
      model.variable("x", b, a).ifPresent(x -> row.setCoefficient(x, 1));
      return model.solve();
    }
  }
}
