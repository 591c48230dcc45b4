package org.layercut.solver.pdtsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.bounding.pdtsp.BeamSearch;
import org.layercut.bounding.pdtsp.CompletionBound;
import org.layercut.bounding.pdtsp.Prices;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.route.Routing;

/** The search over (visited set, last node) in one direction, in passes of growing width. */
final class StateSearch {
  /** Keeps the numbers of states, shards included, within an int. */
  private static final int WIDEST = 1 << 27;

  private final Routing routing;
  private final boolean backward;
  private final Network network;
  private final Prices prices;
  private final List<CompletionBound> bounds = new ArrayList<>();
  private double dropped = Double.NEGATIVE_INFINITY;
  private double gain;
  private boolean spent;

  StateSearch(Routing routing, Network network, Prices prices, boolean backward) {
    this.routing = routing;
    this.backward = backward;
    this.network = backward ? network.reversed() : network;
    this.prices = prices;
  }

  /** One pass. What it had to drop for lack of room bounds the routes that it did not see. */
  void pass(long width, long memory, int threads) {
    Run run = routing.run();
    run.stage(backward ? "backward search" : "forward search");
    while (bounds.size() < threads) {
      bounds.add(prices.completion(network, backward, run.deadline()));
    }
    // A thread that runs out of memory ends this pass alone.
    Deadline deadline = run.deadline().within(Double.POSITIVE_INFINITY);
    try {
      BeamSearch.Outcome outcome =
          new BeamSearch(
                  network, bounds.subList(0, threads), jobs -> Threads.runAll(jobs, deadline))
              .run(
                  (int) Math.min(WIDEST / Bits.words(network.size()), width),
                  run::cutoff,
                  memory,
                  deadline);
      run.statistics().count("states", outcome.states());
      outcome.path().map(path -> backward ? mirror(path) : path).ifPresent(routing.best()::offer);
      gain = Double.isFinite(dropped) ? outcome.dropped() - dropped : 0;
      dropped = Math.max(dropped, outcome.dropped());
      spent = outcome.outOfMemory() || width >= WIDEST / Bits.words(network.size());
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

  /**
   * Whether three more gains like the last would close the gap. Without a route there is no
   * telling.
   */
  boolean isPromising() {
    return dropped + 3 * gain >= routing.run().cutoff() || routing.best().path().isEmpty();
  }

  /** Whether two more gains like the last would close the gap. */
  boolean isNearlyDone() {
    return dropped + 2 * gain >= routing.run().cutoff();
  }

  /** Whether the memory budget allows no wider pass. */
  boolean isSpent() {
    return spent;
  }

  private static int[] mirror(int[] path) {
    int last = path.length - 1;
    return IntStream.rangeClosed(0, last).map(p -> last - path[last - p]).toArray();
  }
}
