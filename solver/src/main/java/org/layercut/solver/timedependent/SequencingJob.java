package org.layercut.solver.timedependent;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.layercut.heuristics.search.Annealer;
import org.layercut.heuristics.timedependent.IteratedVnd;
import org.layercut.instances.Instance;
import org.layercut.instances.Route;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Bits;
import org.layercut.instances.timedependent.Sequencing;
import org.layercut.instances.timedependent.TimeDependentInstance;
import org.layercut.model.Model;
import org.layercut.model.timedependent.TimeSpace;
import org.layercut.solver.Run;

/** A preprocessed time-dependent instance in a run. */
record SequencingJob(PdtspInstance stops, Sequencing sequencing, Run run) {
  private static final int FIRST_STEPS_PER_NODE = 2;
  private static final int WARM_UP_ROUNDS = 4;

  static SequencingJob start(Instance instance, Run run) {
    TimeDependentInstance own = (TimeDependentInstance) instance;
    return new SequencingJob(own.stops(), new Sequencing(own, run.deadline()), run);
  }

  /**
   * For exact methods: reports what preprocessing proves, which ends the run if it is
   * infeasibility.
   */
  SequencingJob bounded() {
    int n = sequencing.size();
    double sum = 0;
    for (int v = 0; v < n - 1 && sequencing.weights().isPresent(); v++) {
      int i = v;
      double least =
          Arrays.stream(Bits.members(sequencing.network().heads(i)))
              .mapToDouble(j -> sequencing.network().costs()[i][j])
              .min()
              .orElse(0);
      sum += Math.min(least, least * sequencing.weights().get().at(0, n - 1));
    }
    if (sequencing.infeasible()) {
      run.raiseBound(Double.POSITIVE_INFINITY);
    } else if (sequencing.weights().isPresent()) {
      run.raiseBound(sum - n * Math.ulp(n * sequencing.largestCost()));
    }
    run.deadline().check();
    return this;
  }

  Annealer<int[]> annealer(SplittableRandom random) {
    IteratedVnd moves = new IteratedVnd(sequencing, random, run.deadline());
    Annealer<int[]> annealer =
        new Annealer<>(
            moves,
            (long) FIRST_STEPS_PER_NODE * sequencing.size(),
            path -> {
              if (moves.isFeasible(path)) {
                run.offer(stops.route(path));
              }
            },
            random,
            run.deadline());
    best().ifPresent(annealer::offer);
    return annealer;
  }

  Optional<int[]> best() {
    return run.solution().map(solution -> stops.path((Route) solution));
  }

  void warmUp() {
    bounded().annealer(run.random(0)).rounds(WARM_UP_ROUNDS);
  }

  TimeSpace formulate(Model model) {
    return TimeSpace.addTo(model, sequencing, !Precedences.of(stops).customerPairs().isEmpty());
  }
}
