package org.layercut.solver.pdtsp;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.solver.Formulation;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.Task;
import org.layercut.solver.route.Routing;

/**
 * Branch-and-cut on the few arcs that a route near the bound can use. On a large graph with a tight
 * bound, heuristics stay far above the optimum, and so remove few arcs. Each tree aims at a cost
 * instead: it finds the best route under it, or raises the bound to it.
 */
final class SparseTrees {
  private static final int FIRST_ARCS_PER_NODE = 5;

  /** A tree that has more than this share of the arcs saves too little. */
  private static final double LARGEST_SHARE = 1.0 / 3;

  /** A tree that needs more nodes shows that the bound is not tight. */
  private static final int MOST_NODES = 400;

  private SparseTrees() {}

  /** The arc bounds are by tail and head, for the job's network. */
  static void search(Job<Routing> job, Formulation<Routing> formulation, double[][] arcBounds) {
    Run run = job.run();
    Network network = job.data().network();
    double[] sorted =
        IntStream.range(0, network.size())
            .boxed()
            .flatMapToDouble(
                i ->
                    Arrays.stream(Bits.members(network.heads(i))).mapToDouble(j -> arcBounds[i][j]))
            .sorted()
            .toArray();
    AtomicBoolean finished = new AtomicBoolean(true);
    for (int arcs = FIRST_ARCS_PER_NODE * network.size();
        finished.get() && arcs < sorted.length;
        arcs *= 2) {
      double aim = Math.max(run.bound(), sorted[arcs]);
      double limit = Math.nextUp(network.hasIntegerCosts() ? Math.ceil(aim) : aim);
      Network sparse = network.below(arcBounds, limit);
      if (limit >= run.cutoff() || sparse.arcCount() > LARGEST_SHARE * sorted.length) {
        return;
      }

      run.below(
          limit,
          () -> {
            if (sparse.infeasible()) {
              run.raiseBound(limit);
            } else {
              finished.set(solve(formulation.task(Formulated.on(job, sparse)), run));
            }
          });
    }
  }

  private static boolean solve(Task task, Run run) {
    int threads = run.options().threads();
    Deadline own = run.deadline().within(Double.POSITIVE_INFINITY);
    BranchAndCut tree = new BranchAndCut(task, Formulations.lpBackend(run), threads, run, own);
    Runnable watch =
        () -> {
          if (tree.nodes() > MOST_NODES) {
            own.cancel();
          }
        };
    try {
      Threads.runEach(
          threads,
          id -> {
            run.stage("sparse branch-and-cut");
            tree.work(id, watch);
          },
          own);
      return true;
    } catch (Deadline.Expired e) {
      run.deadline().check();
      return false;
    }
  }
}
