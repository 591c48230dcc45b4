package org.layercut.solver.lifo;

import org.layercut.bounding.lifo.NestingProgram;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Instance;
import org.layercut.model.lifo.StackTree;
import org.layercut.model.lifo.Tsppdl3;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;

/**
 * The method {@code auto}: the program over sets for few requests, else branch-and-cut on the
 * strongest formulation whose LP is quick enough.
 */
record LifoAuto(MilpMethod tree, MilpMethod arcs) {
  private static final int MOST_FOR_SETS = 13;
  private static final int MOST_FOR_TREE = 45;

  /** From here on the tree's root takes so long that the arcs' bound comes first. */
  private static final int MOST_WITHOUT_FIRST_BOUND = 26;

  private static final int ROUNDS_BESIDE_TREE = 14;
  private static final int ROUNDS_WHEN_LARGE = 20;

  void solve(Instance instance, Run run) {
    LifoJob job = LifoJob.start(instance, run).bounded();
    int n = job.requests().count();
    if (n <= MOST_FOR_SETS && !job.requests().network().capacitated()) {
      solveBySets(job);
      return;
    }
    run.stage("heuristics");
    Annealer<int[]> annealer = job.annealer(run.random(0));
    annealer.rounds(2);
    if (n > MOST_WITHOUT_FIRST_BOUND && n <= MOST_FOR_TREE) {
      annealer.rounds(ROUNDS_BESIDE_TREE / 2);
      run.stage("LP of tsppdl3-full");
      RootBound.estimate(arcs.task(job.prepare(new Tsppdl3()), run), false, run, run.deadline());
    }
    Task task =
        n <= MOST_FOR_TREE
            ? tree.task(job.prepare(new StackTree()), run)
            : arcs.task(job.prepare(new Tsppdl3()), run);
    Formulations.searchBeside(
        task,
        () -> annealer.rounds(n <= MOST_FOR_TREE ? ROUNDS_BESIDE_TREE : ROUNDS_WHEN_LARGE),
        run);
  }

  static void solveBySets(LifoJob job) {
    NestingProgram program = new NestingProgram(job.requests());
    job.run().stage("program over sets");
    job.annealer(job.run().random(0)).rounds(BranchAndCut.usesHeuristics(job.run()) ? 1 : 0);
    job.routes().best().offer(program.solve(job.run().deadline()));
    job.run().raiseBound(Double.POSITIVE_INFINITY);
  }
}
