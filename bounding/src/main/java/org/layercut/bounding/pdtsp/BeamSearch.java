package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;

/**
 * Dynamic programming over states (visited set, last node), layer by layer, keeping in each layer
 * the states with the least cost plus completion bound. With nothing dropped it is exact.
 *
 * <p>Threads share a layer by shards. A set's shard is the sum of its nodes' keys, so each thread
 * expands its own sets, and then gathers the candidates that the others made for it, without a
 * lock.
 */
public final class BeamSearch {
  /**
   * What one pass found.
   *
   * @param path the best path under the cutoff
   * @param dropped the least estimate of a dropped state; infinite if none was dropped for lack of
   *     room
   * @param states how many states were kept in all layers
   * @param outOfMemory whether the memory budget, not the width, limited a layer
   */
  public record Outcome(Optional<int[]> path, double dropped, long states, boolean outOfMemory) {}

  /** The last node and the parent of every state, which are kept to trace the path. */
  private record Trail(int[] last, int[] parent) {}

  /** Hears of each layer's shards, and of the least rank that was dropped up to it. */
  interface Listener {
    void accept(int depth, StateLayer[] shards, double dropped);
  }

  private static final int BYTES_PER_TRAIL = 8;

  private final Network network;
  private final List<Expander> expanders;
  private final Consumer<List<Runnable>> together;

  /** A search on the caller's thread. */
  public BeamSearch(Network network, CompletionBound bound) {
    this(network, List.of(bound), jobs -> jobs.forEach(Runnable::run));
  }

  /** A search with one thread per ranking; {@code together} runs their jobs and waits for all. */
  public BeamSearch(
      Network network, List<? extends Ranking> rankings, Consumer<List<Runnable>> together) {
    this(network, new Twins(network), rankings, together);
  }

  BeamSearch(
      Network network,
      Twins twins,
      List<? extends Ranking> rankings,
      Consumer<List<Runnable>> together) {
    this.network = network;
    this.together = together;
    expanders = Expander.forShards(network, twins, rankings);
  }

  /** States whose estimate reaches the cutoff are discarded. Throws {@link Deadline.Expired}. */
  public Outcome run(int width, DoubleSupplier cutoff, long memory, Deadline deadline) {
    Trail[][] trails = new Trail[network.size()][];
    Outcome outcome =
        sweep(
            width,
            cutoff,
            memory,
            BYTES_PER_TRAIL,
            deadline,
            (depth, shards, dropped) ->
                trails[depth] =
                    Arrays.stream(shards)
                        .map(shard -> new Trail(shard.last(), shard.parent()))
                        .toArray(Trail[]::new));
    return trails[network.end()] == null
        ? outcome
        : new Outcome(
            Optional.of(trace(trails)), outcome.dropped, outcome.states, outcome.outOfMemory);
  }

  /**
   * A pass without a path. The listener keeps so many bytes of each state, and hears of no empty
   * layer.
   */
  Outcome sweep(
      int width,
      DoubleSupplier cutoff,
      long memory,
      int bytesKept,
      Deadline deadline,
      Listener listener) {
    int n = network.size();
    int shards = expanders.size();
    StateLayer[] layer = new StateLayer[shards];
    Arrays.setAll(layer, shard -> shard == 0 ? StateLayer.start(network) : StateLayer.EMPTY);
    double dropped = Double.POSITIVE_INFINITY;
    long states = 0;
    boolean outOfMemory = false;
    for (int depth = 1; depth < n; depth++) {
      // A layer leaves room for the history of some more like it.
      long room =
          (memory - states * bytesKept)
              / (StateLayer.bytesPerState(n) + Math.min(n - depth, 16L) * bytesKept);
      double lost =
          advance(
              layer,
              depth,
              (int) Math.max(1, Math.min(width, room) / shards / shards),
              cutoff,
              deadline);
      dropped = Math.min(dropped, lost);
      outOfMemory |= room < width && lost < Double.POSITIVE_INFINITY;

      long size = Arrays.stream(layer).mapToLong(shard -> shard.last().length).sum();
      if (size == 0) {
        break;
      }
      listener.accept(depth, layer, dropped);
      states += size;
    }
    return new Outcome(Optional.empty(), dropped, states, outOfMemory);
  }

  /**
   * Replaces the layer's shards by the next layer's, and returns the least estimate that found no
   * room.
   */
  private double advance(
      StateLayer[] layer, int depth, int width, DoubleSupplier cutoff, Deadline deadline) {
    Candidates[][] sent = new Candidates[layer.length][layer.length];
    eachShard(
        from -> {
          Arrays.setAll(sent[from], to -> new Candidates(width));
          expanders.get(from).expand(layer[from], depth, cutoff, sent[from], deadline);
        });
    List<StateLayer> previous = List.of(layer);
    eachShard(
        to ->
            layer[to] =
                StateLayer.next(
                    previous, Arrays.stream(sent).map(row -> row[to]).toList(), network, deadline));
    return Arrays.stream(sent)
        .flatMap(Arrays::stream)
        .mapToDouble(Candidates::dropped)
        .min()
        .orElseThrow();
  }

  private void eachShard(IntConsumer job) {
    together.accept(
        IntStream.range(0, expanders.size())
            .<Runnable>mapToObj(shard -> () -> job.accept(shard))
            .toList());
  }

  private int[] trace(Trail[][] trails) {
    int shards = expanders.size();
    int[] path = new int[trails.length];
    int state =
        IntStream.range(0, shards)
            .filter(shard -> trails[path.length - 1][shard].last.length > 0)
            .findFirst()
            .orElseThrow();
    for (int depth = path.length - 1; depth > 0; depth--) {
      Trail trail = trails[depth][state % shards];
      path[depth] = trail.last[state / shards];
      state = trail.parent[state / shards];
    }
    return path;
  }
}
