package org.layercut.solver.pdtsp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.Optional;
import org.layercut.instances.Api;
import org.layercut.instances.Instance;
import org.layercut.solver.Layercut;
import org.layercut.solver.LpSolution;
import org.layercut.solver.OpenModel;
import org.layercut.solver.Options;
import org.layercut.solver.Result;

/**
 * An {@link OpenModel} of the m-PDTSP, SOP or TSP, seen through its arcs. {@link Layercut#model}
 * gives the whole of it, for every problem. For one thread; close it to free native memory.
 */
@Api
public final class FormulationModel implements AutoCloseable {
  /** An arc, by the ids of its nodes, with its value in an LP solution. */
  public record ArcValue(int from, int to, double value) {}

  private final OpenModel model;
  private List<ArcValue> fractional = List.of();

  private FormulationModel(OpenModel model) {
    this.model = model;
  }

  /** Builds the formulation that the options name. Their time limit applies to each later call. */
  public static FormulationModel of(Instance instance, Options options) {
    return new FormulationModel(Layercut.model(instance, options));
  }

  /** The model. Variables have the names of an exported file. */
  public MPSolver solver() {
    return model.solver();
  }

  /** The variable x of an arc, by the ids of its nodes; none if no feasible route has that arc. */
  public Optional<MPVariable> arc(int from, int to) {
    return model.variable("x", from, to);
  }

  /** The best route that satisfies the model as it is now. */
  public Result solve() {
    return model.solve();
  }

  /** The LP relaxation of the model as it is now, with all its cuts. */
  public Result bound() {
    LpSolution lp = model.relax();
    fractional =
        lp.links().stream()
            .map(link -> new ArcValue(link.from(), link.to(), link.value()))
            .toList();
    return lp.result();
  }

  /** The arcs with a positive value in the LP solution of the last {@link #bound}. */
  public List<ArcValue> fractionalArcs() {
    return fractional;
  }

  @Override
  public synchronized void close() {
    model.close();
  }
}
