package org.layercut.heuristics.route;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.pdtsp.Network;

/** The best feasible path so far, shared by searches on any thread. */
public final class BestPath {
  private final Network network;
  private final Consumer<int[]> listener;
  private volatile int @Nullable [] path;
  private volatile double cost = Double.POSITIVE_INFINITY;

  /** The listener hears of each improvement. */
  public BestPath(Network network, Consumer<int[]> listener) {
    this.network = network;
    this.listener = listener;
  }

  public Network network() {
    return network;
  }

  public Optional<int[]> path() {
    return Optional.ofNullable(path);
  }

  /** Infinite while there is no path. */
  public double cost() {
    return cost;
  }

  /** Keeps a copy if the path is better, and says so. */
  public synchronized boolean offer(int[] candidate) {
    double value = network.cost(candidate);
    if (value >= cost) {
      return false;
    }
    int[] copy = candidate.clone();
    listener.accept(copy);
    path = copy;
    cost = value;
    return true;
  }
}
