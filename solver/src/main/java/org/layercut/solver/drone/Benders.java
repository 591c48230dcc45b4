package org.layercut.solver.drone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.bounding.drone.SortieModel;
import org.layercut.bounding.paths.LabelSearch;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Tables;
import org.layercut.model.Model;
import org.layercut.model.drone.RingStar;
import org.layercut.separation.drone.PartitionCuts;
import org.layercut.solver.Encoding;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.RunObserver;

/**
 * The logic-based decomposition of 4.6, as one tree on the ring-star master. Wherever the master's
 * partition is whole, the dynamic program schedules it, and the cut of 4.6.3 is added.
 *
 * <p>By default a partition is only searched for tours under the cutoff, which is then the cut's
 * value. The published cut and an open model need each one's true best tour; and once a change
 * involves y, the tour has to follow that ring.
 */
final class Benders implements Encoding {
  private final Job<Times> job;
  private final RingStar master;
  private final boolean open;
  private final boolean exact;
  private final boolean onRing;
  private final Map<List<Integer>, Optional<Solution>> scheduled = new ConcurrentHashMap<>();

  Benders(Model model, Job<Times> job) {
    this.job = job;
    double good = Drones.horizon(job);
    double horizon = BranchAndCut.usesHeuristics(job.run()) ? good : Drones.plainHorizon(job);
    master =
        RingStar.addTo(
            model,
            job.data(),
            model.isUntouched() ? horizon : Drones.longestTour(job.data()),
            good);
    open = model.isOpen();
    exact = open || job.run().asPublished();
    onRing = !model.isUntouched("y");
    if (!job.run().boundOnly()) {
      // The columns before v are x and then y.
      int[] choices = IntStream.range(1, onRing ? master.time() : job.data().size()).toArray();
      model.require(new PartitionCuts(choices, master.time(), master.unit(), this::leastTime));
    }
  }

  @Override
  public Optional<Solution> decode(double[] point) {
    Optional<Solution> own = schedule(point);
    return exact ? own : job.run().solution();
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    List<Integer> route = Drones.tourOf(solution).route().nodes();
    return Optional.of(
        IntStream.concat(
            master.ring().columns(route),
            route.stream()
                .skip(route.size() > 2 ? 1 : 2)
                .mapToInt(id -> master.x().column(id - 1))));
  }

  @Override
  public boolean integersDecide() {
    return true;
  }

  @Override
  public int priority(int column) {
    return column < job.data().size() ? 1 : 0;
  }

  @Override
  public List<Link> links(double[] point) {
    return master.ring().links(point);
  }

  /** The value of the cut at a point with whole choices. */
  double leastTime(double[] point) {
    Run run = job.run();
    double own =
        schedule(point).map(tour -> run.check(tour).cost()).orElse(Double.POSITIVE_INFINITY);
    return exact ? own : job.data().whole() ? Math.ceil(run.cutoff()) : run.cutoff();
  }

  /** The best tour of the point's choices, which is searched for once. */
  private Optional<Solution> schedule(double[] point) {
    int n = job.data().size();
    List<Integer> choices =
        IntStream.range(1, onRing ? master.time() : n).filter(j -> point[j] > 0.5).boxed().toList();
    Optional<Solution> tour = scheduled.get(choices);
    if (tour == null) {
      tour = search(point);
      job.run().statistics().count("partitions", 1);
      scheduled.put(choices, tour);
      if (!open) {
        tour.ifPresent(job.run()::offer);
      }
    }
    return tour;
  }

  private Optional<Solution> search(double[] point) {
    Run run = job.run();
    Times times = job.data();
    double never = 2 * Drones.longestTour(times) + 1;
    IntPredicate byTruck = i -> master.x().value(point, i) > 0.5;
    SortieModel model =
        new SortieModel(
            !onRing
                ? times
                : new Times(
                    Tables.of(
                        times.size(),
                        times.size(),
                        (i, j) ->
                            i == j || master.ring().arcs().value(point, i, j) > 0.5
                                ? times.truck()[i][j]
                                : never),
                    times.drone(),
                    times.loops(),
                    times.range(),
                    times.whole()),
            byTruck,
            byTruck.negate());
    List<Solution> found = new ArrayList<>();
    DiagramSearch.Observer observer =
        !exact
            ? new RunObserver(run, model::tour).withoutBounds()
            : new DiagramSearch.Observer() {
              @Override
              public double cutoff() {
                return never;
              }

              @Override
              public void candidate(int[] path) {
                found.add(model.tour(path));
              }

              @Override
              public void bound(double value) {}
            };
    if (LabelSearch.unguided(model, observer, job.deadline()).pass(LabelSearch.widest(model))
        < observer.cutoff()) {
      run.stop("memory");
      job.deadline().check();
    }
    return found.stream().filter(tour -> run.check(tour).feasible()).findFirst();
  }
}
