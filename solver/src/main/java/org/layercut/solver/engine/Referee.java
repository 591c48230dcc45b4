package org.layercut.solver.engine;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
            Task task,
            double[] fixed,
            IntPredicate free,
            double[] accepted,
            double bound,
            Run run) {
          if (IntStream.range(0, fixed.length).anyMatch(free)) {
            return false;
          }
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
   * Whether a node that cannot be split holds nothing better than the run has.
   *
   * @param fixed the values of the integer columns that are not free
   * @param free the integer columns whose range has no end
   * @param accepted the node's LP solution if that was feasible; else empty
   * @param bound the node's
   */
  boolean settles(
      Task task, double[] fixed, IntPredicate free, double[] accepted, double bound, Run run);
}
