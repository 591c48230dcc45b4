package org.layercut.solver.lifo;

import org.layercut.bounding.lifo.NestingProgram;
import org.layercut.heuristics.search.Annealer;
import org.layercut.solver.Formulation;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;

/**
 * The method {@code auto}: the program over sets for few requests, else branch-and-cut on the
 * strongest formulation whose LP is quick enough.
 */
record LifoAuto(Formulation<Stacking> tree, Formulation<Stacking> arcs) {
  private static final int MOST_FOR_SETS = 13;
  private static final int MOST_FOR_TREE = 45;

  /** From here on the tree's root takes so long that the arcs' bound comes first. */
  private static final int MOST_WITHOUT_FIRST_BOUND = 26;

  private static final int ROUNDS_BESIDE_TREE = 14;
  private static final int ROUNDS_WHEN_LARGE = 20;

  void solve(Job<Stacking> job) {
    Run run = job.bounded().run();
    int n = job.data().requests().count();
    if (n <= MOST_FOR_SETS && !job.data().requests().network().capacitated()) {
      solveBySets(job);
      return;
    }
    run.stage("heuristics");
    Annealer<int[]> annealer = job.data().annealer(run.random(0));
    annealer.rounds(2);
    if (n > MOST_WITHOUT_FIRST_BOUND && n <= MOST_FOR_TREE) {
      annealer.rounds(ROUNDS_BESIDE_TREE / 2);
      run.stage("LP of tsppdl3-full");
      RootBound.estimate(arcs.task(job), false, run, run.deadline());
    }
    Task task = n <= MOST_FOR_TREE ? tree.task(job) : arcs.task(job);
    Formulations.searchBeside(
        task,
        () -> annealer.rounds(n <= MOST_FOR_TREE ? ROUNDS_BESIDE_TREE : ROUNDS_WHEN_LARGE),
        run);
  }

  static void solveBySets(Job<Stacking> job) {
    NestingProgram program = new NestingProgram(job.data().requests());
    job.run().stage("program over sets");
    job.data().annealer(job.run().random(0)).rounds(BranchAndCut.usesHeuristics(job.run()) ? 1 : 0);
    job.data().routes().best().offer(program.solve(job.run().deadline()));
    job.run().raiseBound(Double.POSITIVE_INFINITY);
  }
}
