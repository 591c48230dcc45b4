package org.layercut.solver.layered;

import java.util.List;
import java.util.Map;
import org.layercut.instances.support.Tables;
import org.layercut.separation.Row;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.PathDemands;
import org.layercut.solver.Run;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;

/**
 * Internal. The multipliers of a layered LP by first-order steps, for a search that prices by them.
 */
public final class LayeredDuals {
  /**
   * The first epochs move few columns, on which the LP is infeasible. Long dual steps would then
   * make all other columns look cheap, so they are short at first.
   */
  private static final int FIRST_STEPS = 400;

  /**
   * The balance of the dual steps as a share of the gap, which is how far the duals have to move.
   */
  private static final double FIRST_BALANCE = 0.005;

  private static final double BALANCE = 0.125;

  private final FirstOrder steps;

  /** It starts from the root of a weaker formulation, whose columns are the task's first. */
  public LayeredDuals(Task task, Task weaker, RootBound root, int threads, Run run) {
    steps = new FirstOrder(task, Start.of(weaker, root), run, run.deadline());
    steps.at.passReducedCosts(weaker.program().size());
    double gap = (run.cutoff() - root.value()) / steps.at.unit;
    double scale = Double.isFinite(gap) && gap > 0 ? gap : 1;
    steps.at.balance = FIRST_BALANCE * scale;
    steps.stepTo(FIRST_STEPS, threads);
    steps.at.balance = BALANCE * scale;
  }

  /** Goes on for so many steps in all. */
  public void stepTo(long total, int threads) {
    steps.stepTo(total, threads);
  }

  /** The cost of the primal point, which tends to the LP's value. */
  public double estimate() {
    return steps.at.objective();
  }

  /** Of the rows and cuts. */
  public Map<Row, Double> duals() {
    return Start.of(steps.at).duals();
  }

  /** The graph that the flows run on. */
  public LayeredGraph graph() {
    return steps.at.flows.graph;
  }

  public List<PathDemands.Demand> demands() {
    return steps.at.flows.demands;
  }

  /** By node and demand. */
  public double[][] potentials() {
    return Tables.of(
        graph().nodes(),
        demands().size(),
        (v, p) -> steps.at.unit * steps.at.flows.potentials[v][p]);
  }
}
