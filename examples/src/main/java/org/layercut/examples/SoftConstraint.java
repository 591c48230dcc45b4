package org.layercut.examples;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.nio.file.Path;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.solver.Layercut;
import org.layercut.solver.LpSolution;
import org.layercut.solver.OpenModel;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/**
 * Reads the LP of a LIFO formulation, and then makes every step to a smaller id beyond the first
 * few cost a fee.
 */
public final class SoftConstraint {
  private SoftConstraint() {}

  /** Takes a TSPPDL file, the number of free steps back, and the fee for each further one. */
  public static void main(String[] args) {
    LifoInstance instance = (LifoInstance) Layercut.read(Path.of(args[0]));
    System.out.println(solve(instance, Integer.parseInt(args[1]), Double.parseDouble(args[2])));
  }

  static Result solve(LifoInstance instance, int free, double fee) {
    try (OpenModel model = Layercut.model(instance, Options.method("tsppdl2"))) {
      LpSolution lp = model.relax();
      System.out.printf("LP %.2f with %d cuts%n", lp.objective(), lp.cuts().size());
      model
          .row("leave", 2)
          .ifPresent(row -> System.out.printf("leaving node 2 has the dual %.2f%n", lp.dual(row)));

      MPSolver solver = model.solver();
      MPVariable excess = solver.makeNumVar(0, MPSolver.infinity(), "excess");
      solver.objective().setCoefficient(excess, fee);
      MPConstraint limit = solver.makeConstraint(-MPSolver.infinity(), free, "steps_back");
      limit.setCoefficient(excess, -1);
      for (int from = 1; from <= instance.stops().size(); from++) {
        for (int to = 1; to < from; to++) {
          model.variable("x", from, to).ifPresent(x -> limit.setCoefficient(x, 1));
        }
      }
      System.out.printf("one more free step is worth %.2f to the LP%n", -model.relax().dual(limit));

      Result result = model.solve();
      System.out.printf("%.0f steps pay the fee%n", excess.solutionValue());
      return result;
    }
  }
}
