package org.layercut.solver.drone;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.layercut.bounding.drone.SortieModel;
import org.layercut.bounding.paths.LabelSearch;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.model.Model;
import org.layercut.model.drone.RingStar;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.engine.RunObserver;

/**
 * The logic-based decomposition of 4.6, as one tree on the ring-star master. Wherever the master's
 * partition is whole, the dynamic program schedules it, and the cut of 4.6.3 is added.
 */
record Benders(DroneJob job, RingStar master, Set<BitSet> scheduled)
    implements Separator, Encoding {
  static final CutFamily FAMILY =
      new CutFamily(
          "benders",
          "A partition that has been scheduled gives nothing better",
          "Tang 2021, 4.6.3");

  static Encoding addTo(Model model, DroneJob job) {
    Benders benders =
        new Benders(
            job, RingStar.addTo(model, job.times(), job.horizon()), ConcurrentHashMap.newKeySet());
    if (!job.run().boundOnly()) {
      job.run().offer(job.reference());
      model.require(benders);
    }
    return benders;
  }

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    int[] x = master.onRing();
    if (IntStream.range(1, x.length)
        .anyMatch(i -> Math.abs(point[x[i]] - Math.rint(point[x[i]])) > 1e-6)) {
      return;
    }
    BitSet byTruck = schedule(point);
    // Nothing in this partition is under the cutoff now.
    double value =
        (job.times().whole() ? Math.ceil(job.run().cutoff()) : job.run().cutoff()) / master.unit();
    RowSum row = new RowSum().add(1, master.time());
    IntStream.range(1, x.length).forEach(i -> row.add(byTruck.get(i) ? -value : value, x[i]));
    Row cut = row.atLeast(FAMILY, value * (1 - byTruck.cardinality()));
    if (cut.violation(point) > 1e-7) {
      round.add(cut);
    }
  }

  @Override
  public Optional<Solution> decode(double[] point) {
    schedule(point);
    return job.run().solution();
  }

  @Override
  public int[] encode(Solution solution) {
    List<Integer> route = DroneJob.tourOf(solution).route().nodes();
    return IntStream.concat(
            master.ring().columns(route),
            route.stream().skip(route.size() > 2 ? 1 : 2).mapToInt(id -> master.onRing()[id - 1]))
        .toArray();
  }

  @Override
  public boolean onesDetermine() {
    return false;
  }

  @Override
  public int priority(int column) {
    return column <= master.onRing()[master.onRing().length - 1] ? 1 : 0;
  }

  @Override
  public List<Link> links(double[] point) {
    return DroneJob.links(master.ring(), point);
  }

  /** Finds the best tour of a partition, once, and returns the truck's customers. */
  private BitSet schedule(double[] point) {
    BitSet byTruck = new BitSet();
    IntStream.range(1, master.onRing().length)
        .filter(i -> point[master.onRing()[i]] > 0.5)
        .forEach(byTruck::set);
    if (!scheduled.contains(byTruck)) {
      SortieModel model = new SortieModel(job.times(), byTruck::get, i -> !byTruck.get(i));
      Run run = job.run();
      if (LabelSearch.unguided(
                  model, new RunObserver(run, model::tour).withoutBounds(), run.deadline())
              .pass(LabelSearch.widest(model))
          < run.cutoff()) {
        throw new OutOfMemoryError("a partition's states pass the memory budget");
      }
      run.statistics().count("partitions", 1);
      scheduled.add(byTruck);
    }
    return byTruck;
  }
}
