package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.layercut.instances.support.Deadline;
import org.layercut.model.backend.LinearProgram;
import org.layercut.solver.Run;

/**
 * Reliability branching: pseudo-costs, and a few dual simplex steps for the columns whose history
 * is short.
 */
final class Branching {
  private static final int RELIABLE = 4;
  private static final int MOST_PROBED = 12;
  private static final int LOOKAHEAD = 5;
  private static final int PROBE_ITERATIONS = 40;

  private final Relaxation relaxation;
  private final PseudoCosts history;
  private final Run run;
  private final Deadline deadline;

  Branching(Relaxation relaxation, PseudoCosts history, Run run, Deadline deadline) {
    this.relaxation = relaxation;
    this.history = history;
    this.run = run;
    this.deadline = deadline;
  }

  /** One of the fractional columns. The probes only guide the choice: nothing is pruned on them. */
  int choose(int[] fractional) {
    double[] point = relaxation.point().clone();
    Arrays.stream(fractional).forEach(j -> point[j] -= Math.floor(point[j]));
    Map<Integer, Double> expected = new HashMap<>();
    for (int j : fractional) {
      expected.put(
          j,
          score(history.estimate(j, 0, point[j]), history.estimate(j, 1, 1 - point[j]), point[j]));
    }
    List<Integer> ranked =
        Arrays.stream(fractional)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -expected.getOrDefault(j, 0.0)))
            .toList();
    Runnable back = relaxation.lp().checkpoint();
    int best = ranked.get(0);
    double bestScore = -1;
    int probed = 0;
    int sinceBest = 0;
    for (int j : ranked) {
      if (probed >= MOST_PROBED || sinceBest++ >= LOOKAHEAD || deadline.expired()) {
        break;
      }
      double score = expected.getOrDefault(j, 0.0);
      if (history.observations(j) < RELIABLE) {
        score = score(probe(j, 0, back), probe(j, 1, back), point[j]);
        probed++;
      }
      if (score > bestScore) {
        best = j;
        bestScore = score;
        sinceBest = 0;
      }
    }
    return best;
  }

  private double probe(int column, int value, Runnable back) {
    WorkingLp lp = relaxation.lp();
    double low = lp.lower()[column];
    double high = lp.upper()[column];
    double target = Math.floor(relaxation.point()[column]) + value;
    lp.setBounds(column, value == 0 ? low : target, value == 0 ? target : high);
    LinearProgram.Outcome outcome = lp.solve(PROBE_ITERATIONS, deadline);
    double room =
        Math.min(run.cutoff() - relaxation.objective(), 1 + Math.abs(relaxation.objective()));
    double gain =
        outcome == LinearProgram.Outcome.INFEASIBLE
            ? room
            : Math.min(room, lp.objective() - relaxation.objective());
    lp.setBounds(column, low, high);
    back.run();
    history.observe(column, value, Math.abs(target - relaxation.point()[column]), gain);
    return gain;
  }

  /** The product rule. Where nothing gains, the most fractional column wins. */
  private double score(double down, double up, double value) {
    double least = 5 * relaxation.lp().dualTolerance() * (1 + value * (1 - value));
    return Math.max(down, least) * Math.max(up, least);
  }
}
