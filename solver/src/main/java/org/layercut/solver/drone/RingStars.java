package org.layercut.solver.drone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.heuristics.drone.RingRounding;
import org.layercut.heuristics.drone.Split;
import org.layercut.instances.InputException;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Times;
import org.layercut.instances.drone.TourBuilder;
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
   * star's customers. As published, it is flown by those loops.
   */
  static void approximate(Job<Times> job) {
    Run run = job.run();
    Times times = job.data();
    if (run.asPublished() && (!times.loops() || times.hasRange())) {
      throw new InputException("method ring-star as published needs loops=true and no range");
    }
    run.usesModel("ring-star");
    Relaxed relaxed = relaxation(job);
    double[] point = RootBound.unreported(relaxed.task, run).point();
    run.deadline().check();
    List<int[]> stars =
        RingRounding.stars(
            times, (i, j) -> point.length == 0 ? 0 : point[relaxed.columns.assigned()[i][j]]);
    if (run.asPublished()) {
      run.offer(byLoops(stars));
    } else {
      int[] order =
          IntStream.concat(stars.stream().flatMapToInt(Arrays::stream), IntStream.of(0)).toArray();
      run.tryOffer(new Split(times, times.size()).tour(order));
    }
    run.statistics()
        .put(
            "guarantee",
            times.loops() && !times.hasRange()
                ? RingRounding.RATIO + " times the optimum, if the times are proportional metrics"
                : "none: the ratio needs loops and no range");
  }

  private static DroneTour byLoops(List<int[]> stars) {
    TourBuilder tour = new TourBuilder();
    for (int k = 0; k < stars.size(); k++) {
      Arrays.stream(stars.get(k)).skip(1).forEach(tour::loop);
      tour.drive(stars.get((k + 1) % stars.size())[0]);
    }
    return tour.build();
  }
}
