package org.layercut.solver.pdtsp;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.bounding.pdtsp.BeamSearch;
import org.layercut.bounding.pdtsp.CompletionBound;
import org.layercut.bounding.pdtsp.Perimeter;
import org.layercut.bounding.pdtsp.Prices;
import org.layercut.bounding.pdtsp.Ranking;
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
  private double dropped = Double.NEGATIVE_INFINITY;
  private double gain;
  private long states;
  private boolean spent;

  StateSearch(Routing routing, Network network, Prices prices, boolean backward) {
    this.routing = routing;
    this.backward = backward;
    this.network = backward ? network.reversed() : network;
    this.prices = prices;
  }

  /** The search in the same direction with other prices. */
  StateSearch with(Network fewer, Prices better) {
    return new StateSearch(routing, fewer, better, backward);
  }

  /** One pass. What it had to drop for lack of room bounds the routes that it did not see. */
  void pass(long width, long memory, int threads) {
    pass(width, memory, threads, false);
  }

  private void pass(long width, long memory, int threads, boolean bothWays) {
    Run run = routing.run();
    run.stage(bothWays ? "two-way search" : backward ? "backward search" : "forward search");
    // A thread that runs out of memory ends this pass alone.
    Deadline deadline = run.deadline().within(Double.POSITIVE_INFINITY);
    Consumer<List<Runnable>> together = jobs -> Threads.runAll(jobs, deadline);
    int most = (int) Math.min(WIDEST / Bits.words(network.size()), width);
    spent = most < width;
    states = 0;
    try {
      List<CompletionBound> bounds = bounds(network, backward, threads);
      List<? extends Ranking> rankings = bounds;
      long left = memory;
      if (bothWays) {
        Perimeter perimeter =
            new Perimeter(
                network,
                bounds(network.reversed(), !backward, threads),
                together,
                most,
                run::cutoff,
                memory / 3 * 2,
                deadline);
        rankings = bounds.stream().map(perimeter::sharpen).toList();
        states += perimeter.states();
        left -= perimeter.bytes();
        spent |= perimeter.outOfMemory();
      }
      BeamSearch.Outcome outcome =
          new BeamSearch(network, rankings, together).run(most, run::cutoff, left, deadline);
      states += outcome.states();
      run.statistics().count("states", states);
      outcome.path().map(path -> backward ? mirror(path) : path).ifPresent(routing.best()::offer);
      gain = Double.isFinite(dropped) ? outcome.dropped() - dropped : 0;
      dropped = Math.max(dropped, outcome.dropped());
      spent |= outcome.outOfMemory();
      run.raiseBound(dropped);
    } catch (OutOfMemoryError e) {
      spent = true;
    }
    run.deadline().check();
  }

  /** A pass that is bounded by the {@link Perimeter} of one from the other end. */
  void passBothWays(long width, long memory, int threads) {
    pass(width, memory, threads, true);
  }

  /** The best bound of its own passes. */
  double bound() {
    return dropped;
  }

  /** How many states the last pass kept. */
  long states() {
    return states;
  }

  /**
   * Whether so many more gains like the last would close the gap. Without a route there is no
   * telling.
   */
  boolean closesIn(int passes) {
    return dropped + passes * gain >= routing.run().cutoff() || routing.best().path().isEmpty();
  }

  /** Whether the memory budget allows no wider pass. */
  boolean isSpent() {
    return spent;
  }

  private List<CompletionBound> bounds(Network on, boolean reversed, int threads) {
    return Stream.generate(() -> prices.completion(on, reversed)).limit(threads).toList();
  }

  private static int[] mirror(int[] path) {
    int last = path.length - 1;
    return IntStream.rangeClosed(0, last).map(p -> last - path[last - p]).toArray();
  }
}
