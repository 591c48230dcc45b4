package org.layercut.examples.cmst;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Annealer;
import org.layercut.heuristics.search.Landscape;
import org.layercut.instances.ArcSet;
import org.layercut.instances.Verdict;
import org.layercut.solver.Job;

/** Trees as arrays of parents. A move gives one node another parent. */
record Rehanging(Cmst cmst, SplittableRandom random) implements Landscape<int[]> {
  static Runnable start(Job<Cmst> job, SplittableRandom random) {
    return new Annealer<>(
            new Rehanging(job.data(), random),
            200L * job.data().size(),
            parents -> job.run().offer(ArcSet.ofParents(parents)),
            random,
            job.deadline())
        ::nextRound;
  }

  @Override
  public int[] construct() {
    return IntStream.range(0, cmst.size()).map(v -> v == 0 ? -1 : 0).toArray();
  }

  @Override
  public double cost(int[] parents) {
    Verdict verdict = cmst.check(ArcSet.ofParents(parents));
    return verdict.feasible() ? verdict.cost() : Double.POSITIVE_INFINITY;
  }

  @Override
  public int[] shake(int[] parents) {
    int[] next = parents.clone();
    next[random.nextInt(next.length)] = random.nextInt(next.length);
    return next;
  }

  @Override
  public double temperature(int[] parents) {
    return 0.2 * cost(parents) / parents.length;
  }
}
