package org.layercut.solver.pdtsp;

import java.util.stream.IntStream;
import org.layercut.bounding.pdtsp.Prices;
import org.layercut.heuristics.pdtsp.BeamSearch;
import org.layercut.instances.pdtsp.Network;
import org.layercut.solver.Run;

/** The search over (visited set, last node) in one direction, in passes of growing width. */
final class StateSearch {
  private final Job job;
  private final boolean backward;
  private final BeamSearch beam;
  private double dropped = Double.NEGATIVE_INFINITY;
  private boolean spent;

  StateSearch(Job job, Network network, Prices prices, boolean backward) {
    this.job = job;
    this.backward = backward;
    Network own = backward ? network.reversed() : network;
    beam = new BeamSearch(own, prices.completion(own, backward, job.run().deadline()));
  }

  /** One pass. What it had to drop for lack of room bounds the routes that it did not see. */
  void pass(long width, long memory) {
    Run run = job.run();
    run.stage(backward ? "backward search" : "forward search");
    try {
      BeamSearch.Outcome outcome =
          beam.run(
              (int) Math.min(Integer.MAX_VALUE / 2, width), run::cutoff, memory, run.deadline());
      run.statistics().count("states", outcome.states());
      outcome
          .path()
          .ifPresent(
              path ->
                  job.best()
                      .offer(
                          backward
                              ? IntStream.range(0, path.length)
                                  .map(p -> path.length - 1 - path[path.length - 1 - p])
                                  .toArray()
                              : path));
      dropped = Math.max(dropped, outcome.dropped());
      spent = outcome.outOfMemory();
      if (Boolean.getBoolean("dbg")) {
        run.log(
            (backward ? "bw " : "fw ")
                + width
                + " states "
                + outcome.states()
                + " dropped "
                + dropped);
      }
      run.raiseBound(dropped);
    } catch (OutOfMemoryError e) {
      spent = true;
    }
    run.deadline().check();
  }

  /** The best bound of its own passes. */
  double bound() {
    return dropped;
  }

  /** Whether the memory budget allows no wider pass. */
  boolean isSpent() {
    return spent;
  }
}
