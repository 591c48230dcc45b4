package org.layercut.solver.drone;

import java.util.List;
import org.layercut.heuristics.drone.RingRounding;
import org.layercut.heuristics.drone.Split;
import org.layercut.instances.drone.Times;
import org.layercut.model.Model;
import org.layercut.model.drone.RingStar;
import org.layercut.solver.Encoding;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.engine.RootBound;
import org.layercut.solver.engine.Task;

/** The LP of the ring-star relaxation, and the approximation of 4.4.2 that rounds it. */
final class RingStars {
  /** The model in arrays, with its columns. */
  record Relaxed(Task task, RingStar columns) {}

  private RingStars() {}

  static Relaxed relaxation(Job<Times> job) {
    try (Model model = new Model(job.run().deadline())) {
      double horizon = Drones.horizon(job);
      RingStar columns = RingStar.addTo(model, job.data(), horizon, horizon);
      return new Relaxed(Formulations.task(model, Encoding.NONE, List.of(), job.run()), columns);
    }
  }

  /**
   * The ring with its stars is flown by the best split, which takes no longer than a loop to each
   * star's customers.
   */
  static void approximate(Job<Times> job) {
    Run run = job.run();
    Times times = job.data();
    Relaxed relaxed = relaxation(job);
    double[] point = RootBound.unreported(relaxed.task, run).point();
    run.deadline().check();
    int[] order =
        RingRounding.order(
            times, (i, j) -> point.length == 0 ? 0 : point[relaxed.columns.assigned()[i][j]]);
    job.run().tryOffer(new Split(times, times.size()).tour(order));
    run.statistics()
        .put(
            "guarantee",
            times.loops() && !times.hasRange()
                ? RingRounding.RATIO + " times the optimum, if the times are proportional metrics"
                : "none: the ratio needs loops and no range");
  }
}
