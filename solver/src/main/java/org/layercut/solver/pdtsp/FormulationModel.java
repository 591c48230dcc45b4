package org.layercut.solver.pdtsp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Deadline;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.separation.Row;
import org.layercut.solver.Layercut;
import org.layercut.solver.Method;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.Task;

/**
 * A formulation's MPSolver model, open for side constraints. {@link #solve} and {@link #bound} run
 * layercut's own engines on it, with the cut families that MPSolver has no place for. For one
 * thread; close it to free native memory.
 *
 * <p>Added variables must be binary, or continuous with finite bounds. The objective must stay the
 * route's cost.
 */
@Api
public final class FormulationModel implements AutoCloseable {
  /** An arc, by the ids of its nodes, with its value in an LP solution. */
  public record ArcValue(int from, int to, double value) {}

  private static final double TOLERANCE = 1e-6;

  private final PdtspInstance instance;
  private final Options options;
  private final FormulationMethod method;
  private final Network network;
  private final Model model;
  private final ArcVariables x;
  private final Map<List<Integer>, MPVariable> arcs = new HashMap<>();
  private final double[] costs;
  private final int ownRows;
  private volatile double[] point = new double[0];
  private boolean closed;

  private FormulationModel(PdtspInstance instance, Options options, FormulationMethod method) {
    this.instance = instance;
    this.options = options;
    this.method = method;
    network = Network.of(instance, Deadline.none());
    model = new Model(Deadline.none());
    x = method.addTo(model, network);
    costs = model.compile().costs();
    ownRows = model.solver().numConstraints();
    for (int arc = 0; arc < x.graph().arcs(); arc++) {
      arcs.put(
          List.of(network.id(x.graph().tail(arc)), network.id(x.graph().head(arc))),
          model.variable(x.of(arc)));
    }
  }

  /** Builds the formulation that the options name. Their time limit applies to each later call. */
  public static FormulationModel of(Instance instance, Options options) {
    if (Layercut.method(instance.problem(), options, true) instanceof FormulationMethod method) {
      return new FormulationModel((PdtspInstance) instance, options, method);
    }
    throw new InputException("method " + options.methodName() + " is no formulation");
  }

  /** The model. Variables have the names of an exported file. */
  public MPSolver solver() {
    if (closed) {
      throw new IllegalStateException("the model is closed");
    }
    return model.solver();
  }

  /** The variable x of an arc, by the ids of its nodes; none if no feasible route has that arc. */
  public Optional<MPVariable> arc(int from, int to) {
    return Optional.ofNullable(arcs.get(List.of(from, to)));
  }

  /**
   * The best route that satisfies the model as it is now. Heuristics stay off, since they cannot
   * see added rows.
   */
  public Result solve() {
    return Layercut.solve(
        instance, with(Formulations::search), options.with(BranchAndCut.HEURISTICS.key(), "false"));
  }

  /** The LP relaxation of the model as it is now, with all its cuts. */
  public Result bound() {
    point = new double[0];
    return Layercut.bound(
        instance, with((task, run) -> point = Formulations.bound(task, run)), options);
  }

  /** The arcs with a positive value in the LP solution of the last {@link #bound}. */
  public List<ArcValue> fractionalArcs() {
    double[] values = point;
    return IntStream.range(0, values.length == 0 ? 0 : x.graph().arcs())
        .filter(arc -> values[x.of(arc)] > TOLERANCE)
        .mapToObj(
            arc ->
                new ArcValue(
                    network.id(x.graph().tail(arc)),
                    network.id(x.graph().head(arc)),
                    values[x.of(arc)]))
        .toList();
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      model.close();
    }
    closed = true;
  }

  private Method with(BiConsumer<Task, Run> engine) {
    return new Method() {
      @Override
      public Info info() {
        return method.info();
      }

      @Override
      public void solve(Instance unused, Run run) {
        if (run.solution().isPresent()) {
          throw new InputException(
              "a start solution cannot be checked against side constraints; leave it out");
        }
        bound(unused, run);
      }

      @Override
      public void bound(Instance unused, Run run) {
        if (network.infeasible()) {
          run.raiseBound(Double.POSITIVE_INFINITY);
        } else {
          engine.accept(task(run), run);
        }
      }
    };
  }

  private synchronized Task task(Run run) {
    if (solver().objective().maximization() || solver().objective().offset() != 0) {
      throw new InputException("the objective must stay the route's cost");
    }
    Encoding routes = new ArcEncoding(Job.on(instance, network, run), x);
    Task task = method.task(model, routes, run);
    Program program = task.program();
    IntStream.range(0, program.size()).forEach(column -> requireSupported(program, column));
    List<Row> added = program.rows().subList(ownRows, program.rows().size());
    return new Task(
        program,
        task.cutSources(),
        task.enabled(),
        new Encoding() {
          @Override
          public Optional<Solution> decode(double[] values) {
            return added.stream().allMatch(row -> row.violation(values) <= TOLERANCE)
                ? routes.decode(values)
                : Optional.empty();
          }

          @Override
          public boolean allWhole() {
            return program.size() == costs.length;
          }

          @Override
          public int[] encode(Solution solution) {
            return routes.encode(solution);
          }
        });
  }

  private void requireSupported(Program program, int column) {
    if (program.costs()[column] != (column < costs.length ? costs[column] : 0)) {
      throw new InputException(
          "the objective must stay the route's cost, but that of "
              + program.names()[column]
              + " has changed");
    }
    DoubleStream bounds = DoubleStream.of(program.lower()[column], program.upper()[column]);
    if (!bounds.allMatch(
            bound -> program.integer()[column] ? bound == 0 || bound == 1 : Double.isFinite(bound))
        || program.lower()[column] > program.upper()[column]) {
      throw new InputException(
          "variable "
              + program.names()[column]
              + " must be binary, or continuous with finite bounds");
    }
  }
}
