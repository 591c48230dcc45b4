package org.layercut.solver.engine;

import org.layercut.instances.Verdict;
import org.layercut.solver.Run;

/** Decides what a point with whole integer columns is worth. */
public interface Referee {
  /** For a model that is the problem itself: a solution costs what the checker says. */
  Referee CHECKER =
      new Referee() {
        @Override
        public boolean offer(Task task, double[] point, Run run) {
          return task.decode(point).map(run::tryOffer).filter(Verdict::feasible).isPresent();
        }

        @Override
        public boolean settles(
            Task task, double[] fixed, double[] accepted, double bound, Run run) {
          if (task.encoding().integersDecide()) {
            offer(task, fixed, run);
            return true;
          }
          return accepted.length > 0;
        }
      };

  /** Reports the point's solution to the run if it is feasible, and says whether it is. */
  boolean offer(Task task, double[] point, Run run);

  /**
   * Whether a node in which all integer columns are fixed holds nothing better than the run has.
   *
   * @param fixed the values of those columns
   * @param accepted the node's LP solution if that was feasible; else empty
   * @param bound the node's
   */
  boolean settles(Task task, double[] fixed, double[] accepted, double bound, Run run);
}
